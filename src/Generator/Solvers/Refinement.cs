using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>What <c>Precise</c> and <c>Resolution</c> do to any solver's solutions before one is chosen.</summary>
internal static class Refinement
{
    // A step above this hides whatever twofold numbers would gain.
    private const double VisibleStep = 1e-9;

    public static Solutions Apply(AngleMath math, AxisChain chain, Solutions solutions, Job job)
    {
        if (math.IsPrecise)
        {
            bool doublesSuffice = math.StoresSingles || math.Step?.Size > VisibleStep;
            solutions = doublesSuffice ? Rounded(math, solutions) : Recomputed(math, solutions);
        }

        return math.Step is { } step ? new RoundedLock(math, step, chain, job).Apply(solutions) : solutions;
    }

    private static Solutions Rounded(AngleMath math, Solutions solutions) =>
        new LastRounding(math).Apply(solutions, angle => new Twofold(angle, 0));

    private static Solutions Recomputed(AngleMath math, Solutions solutions)
    {
        var twofold = new TwofoldGraph(math, math.Graph);
        twofold.Prepare(solutions.Values);
        Solutions decided = solutions.WithDecisions(value => twofold.Of(value).High);
        return new LastRounding(math).Apply(decided, twofold.Of);
    }
}
