using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Picks among both solutions and all whole turns, by nearness, limits and preference. All is in product order.</summary>
internal sealed class SolutionPicker
{
    private readonly AngleMath math;
    private readonly AxisChain chain;
    private readonly Solutions solutions;
    private readonly Options options;
    private readonly JointRange?[] travels;

    public SolutionPicker(AngleMath math, AxisChain chain, Solutions solutions, Options options, IEnumerable<Limit> limits)
    {
        (this.math, this.chain, this.solutions, this.options) = (math, chain, solutions, options);
        travels = new JointRange?[chain.Count];
        foreach (Limit limit in limits)
        {
            travels[chain.Written(limit.Index)] = new JointRange(limit, math.Arithmetic, solutions.Noise);
        }
    }

    private bool IsLimited => travels.Any(travel => travel is not null);

    /// <summary>The best candidate, the other one, and whether the other is a second allowed solution.</summary>
    public (Candidate Best, Value[] Other, Mask HasOther) Choose(Value[]? previous)
    {
        Value[]? targets = null;
        Value[] resting = new Value[chain.Count];
        if (previous is not null)
        {
            // Where there is no previous angle, the ordinary choice stands in, and a free angle is zero.
            var fallback = new Routine("known", r =>
            {
                Value angle = r.Number("previous");
                Mask known = math.IsFinite(angle).Named("isKnown");
                return [Select(known, angle, r.Number("ordinary")).Named("target"), Select(known, angle, 0).Named("resting")];
            });
            Value[][] rows = math.Graph.Map(fallback, previous.Zip(Choose(null).Best.Angles, (angle, ordinary) => new[] { angle, ordinary }));
            targets = [.. rows.Select((row, place) => row[0].Named("target" + place))];
            resting = [.. rows.Select(row => row[1].Named("resting"))];
        }

        Candidate first = Place(WithFreeAngles(resting), targets, "near");
        Candidate second = solutions.HasSecond.IsFalse ? first : Place(solutions.Second, targets, "nearOther");
        Mask swap = (solutions.HasSecond & second.Beats(math, first)).Named("takeOther");
        Mask both = solutions.HasSecond & first.Fits & second.Fits;
        Value[] best = math.Either("best", swap, second.Angles, first.Angles);
        Value[] other = math.Either("runnerUp", both & !swap, second.Angles, first.Angles);
        other = IsLimited ? math.Either("runnerUp", both, other, best) : other;
        return (
            new Candidate(Finish(best), Select(swap, second.Violation, first.Violation), [Select(swap, second.Cost, first.Cost)]),
            Finish(other),
            both);

        Value[] Finish(Value[] angles) => previous is null ? ReportedRange.Apply(math, angles, [.. travels.Select(travel => travel is null)], solutions, options.Positive) : angles;
    }

    /// <summary>The first solution with each free angle as near its resting value as the limits allow.</summary>
    private Value[] WithFreeAngles(Value[] resting)
    {
        Value Wanted(int place) => travels[place]?.Clamp(resting[place]) ?? resting[place];
        if (solutions.Outer is not { } outer)
        {
            return [.. solutions.First.Select((angle, place) => angle + Select(solutions.Free[place], Wanted(place), 0))];
        }

        // What the free joint turns, the other outer one turns back, or on if their axes are opposed.
        int free = chain.FreePlace;
        Value turn = Select(solutions.Free[free], Share(Wanted(free), NegateIf(!outer.Aligned, solutions.First[2 - free]), outer.Aligned), 0).Named("freeAngle");
        Value opposed = (!outer.Aligned).Value;
        Value[] Shares(double other) => [free == 0 ? 1 : other, 0, free == 0 ? other : 1];
        return turn.Is(0) ? solutions.First : math.Each(
            "shifted",
            r => MultiplyAdd(r.Number("turn"), Select(r.Condition("opposed"), r.Number("ifOpposed"), r.Number("ifAligned")), r.Number("angle")),
            [turn, turn, turn],
            [opposed, opposed, opposed],
            Shares(1),
            Shares(-1),
            solutions.First);
    }

    /// <summary>At lock: the free angle nearest to the wanted one that lets the other joint make up the total within its travel.</summary>
    private Value Share(Value wanted, Value total, Mask aligned)
    {
        if (travels[2 - chain.FreePlace] is not { CoversATurn: false } kept)
        {
            return wanted;
        }

        // A singular matrix may leave the total NaN, which packed lanes would spread to the middle angle and rows would not.
        total = Select(math.IsFinite(total), total, 0).Named("total");

        // The free angles that suit the other joint form one interval in every turn.
        Value centre = math.NearestTurns("shareCentre", [total - NegateIf(!aligned, kept.Centre)], [wanted]).Angles[0];
        Value nearest = Within(centre).Named("nearestShare");
        if (travels[chain.FreePlace] is not { } own)
        {
            return nearest;
        }

        Value beyond = Within(centre + NegateIf(wanted < centre, math.Arithmetic.Turn)).Named("nextShare");
        return own.Clamp(Select(own.Violation(beyond) < own.Violation(nearest), beyond, nearest));

        Value Within(Value middle) => Clamp(wanted, middle - kept.HalfWidth, middle + kept.HalfWidth);
    }

    private Candidate Place(Value[] angles, Value[]? targets, string name)
    {
        Value violation = 0;
        Value[] gaps = [];
        if (IsLimited || targets is not null)
        {
            // Just under half a turn, so that a positive range with room for both takes 0 and not a full turn.
            double home = options.Positive ? math.Arithmetic.HalfTurn * (1 - (8 * math.Arithmetic.CoarsestEpsilon)) : 0;
            (angles, gaps) = math.NearestTurns(name, angles, [.. travels.Select((travel, place) => travel?.Window(targets?[place] ?? home) ?? targets?[place] ?? 0)]);
        }

        if (IsLimited)
        {
            angles = ReportedRange.Absorb(math, angles, solutions, (angle, place) => angle - (travels[place]?.Clamp(angle) ?? angle));
            violation = Sum(angles.Select((angle, place) => travels[place]?.Violation(angle) ?? 0)).Named("violation");
            angles = [.. angles.Select((angle, place) => travels[place]?.Clamp(angle).Named("clamped") ?? angle)];
            gaps = [.. angles.Select((angle, place) => angle - (targets?[place] ?? 0))];
        }

        return new Candidate(angles, violation, targets is null ? Costs(angles) : math.Each("distance", r => SumOfSquares(r.Number("gap")), gaps));
    }

    private Value[] Costs(Value[] angles) => options.Prefer switch
    {
        Preference.LeastTravel => math.Each("travel", r => Abs(r.Number("angle")), angles),
        Preference.LeastGibbs => [.. math.Turns(angles, halved: true, place => "Half" + chain.Digit(place)).Select(half => SumOfSquares((half.Im / half.Re).Named("gibbs")))],
        _ => [],
    };
}
