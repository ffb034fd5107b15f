using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Plans every job that ends in angles: solve, choose, and mark bad input.</summary>
internal sealed class Extraction
{
    private readonly Planner planner;
    private readonly Job job;
    private readonly AngleMath math;
    private readonly Problem problem;
    private readonly Value[]? previous;

    public Extraction(Planner planner)
    {
        (this.planner, job, math) = (planner, planner.Job, planner.AngleMath);
        problem = new Problem(planner);
        previous = job.Options.Continuous
            ? [.. job.Outputs[0].Indexed.Select(slot => math.Graph.Input($"previous{slot.Index}"))]
            : planner.Near?.Values;
    }

    public Plan Plan(int order)
    {
        Outcome best = Solve(order);
        for (int other = 1; job.ChoosesOrder && other < job.Orders.Count; other++)
        {
            best = Better(best, Solve(other));
        }

        Mask valid = best.Valid;
        return planner.Finish(best.Results) with
        {
            Solved = (valid & best.Solved).Named("solved"),
            HasSecond = best.HasSecond,
            Locked = valid & best.Locked,
            OrderIndex = best.OrderIndex,
            Carried = job.Options.Continuous ? previous! : [],
        };
    }

    private Outcome Better(Outcome best, Outcome next)
    {
        Mask wins = (next.Valid & (!best.Valid | next.Rank.Beats(math, best.Rank))).Named("isCheaper");
        Value violation = Select(wins, next.Rank.Violation, best.Rank.Violation).Named("leastViolation");
        Value cost = Select(wins, next.Rank.Cost, best.Rank.Cost).Named("leastCost");
        return new Outcome(
            [.. best.Results.Select((numbers, i) => math.Either("cheapest", wins, next.Results[i], numbers))],
            new Candidate([], violation, [cost]),
            best.Valid | next.Valid,
            Mask.Select(wins, next.Solved, best.Solved),
            Mask.Select(wins, next.HasSecond, best.HasSecond),
            Mask.Select(wins, next.Locked, best.Locked),
            Select(wins, next.OrderIndex, best.OrderIndex).Named("cheapestOrder"));
    }

    private Outcome Solve(int order)
    {
        AxisChain chain = planner.ChainOf(order);
        Solved solved = problem.Solve(chain);
        Mask valid = (solved.Valid & chain.IsUsable).Named("valid");
        Solutions solutions = Refinement.Apply(math, chain, solved.Solutions, job);
        Port? earlier = job.Options.Continuous ? job.Outputs[0] : job.Near;
        Value[]? near = previous is null ? null : planner.Angles(earlier!, previous, chain, order);
        (Candidate Best, Value[] Other, Mask HasOther) Choose(Solutions among) =>
            new SolutionPicker(math, chain, among, job.Options, Counts.Limits(job, order)).Choose(near);

        (Candidate best, Value[] other, Mask hasOther) = Choose(solutions);
        Value[] angles = best.Angles;
        if (job.NeedsTheClosestWithinLimits())
        {
            Value[] atStops = Choose(ClosestWithinLimits.Find(math, chain, job.Limits, solved)).Best.Angles;
            (angles, other) =
                (math.Either("closest", best.Fits, angles, atStops), math.Either("closest", best.Fits, other, atStops));
        }

        math.Graph.Step("Bad input gives NaN.");
        bool tidies = math.Arithmetic.Narrows || job.Limits.Count > 0;
        Value[] Held(Port port, Value[] chosen) =>
            Counts.FromAngles(
                math, port, Planner.Scatter(port, BadInput.OrNaN(math, valid, chosen, tidies), chain, order));
        List<Value[]> results = [.. job.Outputs.Select((port, i) => Held(port, i == 0 ? angles : other))];
        if (job.Remainder is { } remainder)
        {
            results.Add(Remainder(solved.Rotation!.ToQuaternion(), chain.Quaternion(math, angles), valid, remainder));
        }

        // Any order that reaches the pose ranks above all that do not.
        Value shortfall = best.Violation + Select(solutions.Reachable, 0, solutions.Miss + 1);
        return new Outcome(
            [.. results],
            best with { Violation = shortfall.Named("shortfall") },
            valid,
            solved.Rigid & solutions.Reachable & best.Fits,
            hasOther,
            solutions.Locked & solutions.Reachable,
            order);
    }

    /// <summary>
    /// What the angles leave of the rotation. It is the short way round, so that none left is the identity.
    /// </summary>
    private Value[] Remainder(Quat whole, Quat reached, Mask valid, Port port)
    {
        math.Graph.Step("What the angles leave over.");
        Quat left = (whole * reached.Conjugate).Named("left");
        Mask isLongWay = (left.W < 0).Named("isLongWay");
        var shortWay =
            new GivenRotation(Quat.Of(i => NegateIf(isLongWay, left.Items[i])).Named("swing"), null) { Valid = valid };
        return new RotationOutput(math, job).Numbers(shortWay, port);
    }

    private sealed record Outcome(
        Value[][] Results, Candidate Rank, Mask Valid, Mask Solved, Mask HasSecond, Mask Locked, Value OrderIndex);
}
