using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>The angles that a conversion starts from.</summary>
internal sealed class IncomingAngles
{
    private readonly Job job;
    private readonly AngleMath math;
    private readonly AxisChain chain;
    private readonly Value[] angles;

    public IncomingAngles(Planner planner)
    {
        (job, math, chain) = (planner.Job, planner.AngleMath, ChainOf(planner.Job));
        angles = planner.Angles(planner.Inputs[0].Port, planner.Inputs[0].Values, chain, 0);
    }

    public Mask AreFinite => Mask.All(angles.Select(math.IsFinite));

    /// <summary>Whether the angles can be copied to a chain, with no trigonometry.</summary>
    public static bool CanBeCopied(Job job, AxisChain to) =>
        SeenFrom(job, to) is var (from, _) && TrivialConversion.Places(from, to) is not null;

    /// <summary>The solutions, where they are copies; else null.</summary>
    public Solutions? CopiedTo(AxisChain to) => SeenFrom(job, to) is var (from, signs)
        ? TrivialConversion.Solve(math, from, [.. angles.Select((angle, place) => angle * signs[place])], to)
        : null;

    public GivenRotation Compose(bool asMatrix)
    {
        AngleMath inTheirUnit = math.InUnit(job.FromOptions!.Degrees);
        GivenRotation composed = asMatrix
            ? new GivenRotation(null, chain.Matrix(inTheirUnit, angles))
            : new GivenRotation(chain.Quaternion(inTheirUnit, angles), null);
        return (IsTransposed(job) ? composed.Inverse() : composed) with { Valid = AreFinite };
    }

    private static AxisChain ChainOf(Job job) => AxisChain.Of(job.From!, job.FromOptions!);

    // Where both sides are passive, that cancels.
    private static bool IsTransposed(Job job) => job.FromOptions!.Passive != job.Options.Passive;

    /// <summary>
    /// The incoming axes in the result's system, each turned to agree with the result's, and the sign that this gives
    /// its angle. Null where the conversion does more than rename axes.
    /// </summary>
    private static (AxisChain Chain, int[] Signs)? SeenFrom(Job job, AxisChain to)
    {
        bool onlyRenames = job.FromOptions!.Degrees == job.Options.Degrees
            && !IsTransposed(job)
            && !job.HasReferences
            && job.Remainder is null
            && job.Basis?.World == job.Basis?.Body;
        if (!onlyRenames)
        {
            return null;
        }

        AxisMap map = job.Basis?.World.Proper ?? AxisMap.Identity;
        Vec[] axes = [.. ChainOf(job).Axes.Select(map.Apply)];
        int[] signs = [.. axes.Select(axis => to.Axes.Contains(axis) ? 1 : -1)];
        return (new AxisChain(axes.Select((axis, place) => axis * signs[place]), new Options()), signs);
    }
}
