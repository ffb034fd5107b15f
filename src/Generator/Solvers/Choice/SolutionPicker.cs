using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Picks among both solutions and all whole turns, by nearness, limits and preference. All is in product order.
/// </summary>
internal sealed class SolutionPicker
{
    private static readonly int[] OuterPlaces = [0, 2];

    private readonly AngleMath math;
    private readonly AxisChain chain;
    private readonly Solutions solutions;
    private readonly Options options;
    private readonly JointRange?[] travels;
    private readonly StepRounding? rounding;

    public SolutionPicker(
        AngleMath math, AxisChain chain, Solutions solutions, Options options, IEnumerable<Limit> limits)
    {
        (this.math, this.chain, this.solutions, this.options) = (math, chain, solutions, options);
        rounding = math.Step is { } step ? new StepRounding(math, step, options.Positive) : null;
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
        var ordinary = Choose(null, new Value[chain.Count]);
        if (previous is null)
        {
            return ordinary;
        }

        (Value[] targets, Value[] resting) = Targets(previous, ordinary.Best.Angles);
        (Candidate best, Value[] other, Mask hasOther) = Choose(targets, resting);

        // With no previous angle at all, every order is at its own target, so the ordinary cost ranks them.
        Mask hasPrevious = previous.Select(math.IsFinite).Aggregate((any, known) => any | known).Named("hasPrevious");
        return (best with { Costs = [Select(hasPrevious, best.Cost, ordinary.Best.Cost)] }, other, hasOther);
    }

    private (Candidate Best, Value[] Other, Mask HasOther) Choose(Value[]? targets, Value[] resting)
    {
        Value[] settled = FreeAngles.Settle(math, chain, solutions, travels, resting);
        settled = targets is null ? StayingCanonical(settled) : settled;
        Candidate first = Place(settled, targets, "near", solutions.Locked);
        Candidate second = solutions.HasSecond.IsFalse ? first : Place(solutions.Second, targets, "nearOther", false);

        math.Graph.Step("Choose between the solutions.");
        Mask swap = (solutions.HasSecond & second.Beats(math, first)).Named("takeOther");
        Mask both = solutions.HasSecond & first.Fits & second.Fits;
        Value[] best = math.Either("best", swap, second.Angles, first.Angles);
        Value[] other = math.Either("runnerUp", both & !swap, second.Angles, first.Angles);
        other = IsLimited ? math.Either("runnerUp", both, other, best) : other;

        Value[] Finish(Value[] angles) => Rounded(targets is null ? InRange(angles) : angles, targets is null);
        Value[] reported = Finish(best);
        Value violation = Select(swap, second.Violation, first.Violation);
        Value cost = Select(swap, second.Cost, first.Cost);
        return (new Candidate(reported, violation, [cost]), Finish(other), both);
    }

    /// <summary>
    /// What each angle should be near, and where it rests if it is free. Where there is no previous
    /// angle, the ordinary choice stands in, and a free angle is zero.
    /// </summary>
    private (Value[] Targets, Value[] Resting) Targets(Value[] previous, Value[] ordinary)
    {
        var fallback = new Routine("known", r =>
        {
            Value angle = r.Number("previous");
            Mask known = math.IsFinite(angle).Named("isKnown");
            Value target = Select(known, angle, r.Number("ordinary")).Named("target");
            return [target, Select(known, angle, 0).Named("resting")];
        });
        math.Graph.Step("Where there is no previous angle, the ordinary result stands in.");
        Value[][] arguments = [.. previous.Select((angle, place) => new[] { InTravel(angle, place), ordinary[place] })];
        Value[][] rows = math.Graph.Map(fallback, arguments);
        Value[] targets = [.. rows.Select((row, place) => row[0].Named("target" + place))];
        Value[] resting = [.. rows.Select(row => row[1].Named("resting"))];
        return (targets, resting);
    }

    /// <summary>Counts that wrap stand for any whole turn, so a limited joint takes the one in its travel.</summary>
    private Value InTravel(Value previous, int place) => math.PreviousWraps && travels[place] is { } travel
        ? math.NearestTurns("inTravel", [previous], [travel.Centre]).Angles[0]
        : previous;

    private Value[] StayingCanonical(Value[] angles)
    {
        if (rounding is null || !solutions.IsCanonical || !chain.IsEuler || travels[1] is not null)
        {
            return angles;
        }

        bool repeatedAxis = !chain.Axes[0].Dot(chain.Axes[2]).Is(0);
        return [angles[0], rounding.ShortOfLock(angles[1], repeatedAxis), angles[2]];
    }

    private Value[] Rounded(Value[] angles, bool hasRange) =>
        rounding?.Apply(angles, [.. travels.Select(travel => travel?.Limit)], hasRange) ?? angles;

    private Value[] InRange(Value[] angles)
    {
        bool[] isUnlimited = [.. travels.Select(travel => travel is null)];
        return ReportedRange.Apply(math, angles, isUnlimited, solutions, options.Positive);
    }

    private Candidate Place(Value[] angles, Value[]? targets, string name, Mask locked)
    {
        math.Graph.Step("Take the best whole turn of each angle, and find the cost.");
        if (!IsLimited && targets is null)
        {
            return new Candidate(angles, 0, Costs(angles));
        }

        Value[] windows = Windows(targets);
        (angles, Value[] gaps) = math.NearestTurns(name, angles, windows);
        Value violation = 0;
        if (IsLimited)
        {
            angles = solutions.Outer is null ? angles : WithNoiseAbsorbed(angles, windows, targets is not null);
            violation = Sum(angles.Select((_, place) => Violation(angles, place, locked))).Named("violation");
            angles = [.. angles.Select((angle, place) => Clamp(angle, place).Named("clamped" + place))];
            gaps = [.. angles.Select((angle, place) => angle - (targets?[place] ?? 0))];
        }

        Value[] costs = targets is null ? Costs(angles) : SquaredDistances(gaps);
        return new Candidate(angles, violation, costs);
    }

    /// <summary>Moves each outer angle back within its stops, where only rounding near lock took it out.</summary>
    private Value[] WithNoiseAbsorbed(Value[] angles, Value[] windows, bool hasTargets)
    {
        foreach (int place in OuterPlaces.Where(CanBeViolated))
        {
            angles = ReportedRange.Absorb(math, angles, solutions, place, angles[place] - Clamp(angles[place], place));

            // The other angle may now have a better whole turn.
            int other = 2 - place;
            if (hasTargets || travels[other] is not null)
            {
                angles[other] = math.NearestTurns("turned", [angles[other]], [windows[other]]).Angles[0];
            }
        }

        return angles;
    }

    private bool CanBeViolated(int place) => travels[place] is { CoversATurn: false };

    private Value Violation(Value[] angles, int place, Mask locked)
    {
        if (!CanBeViolated(place))
        {
            return 0;
        }

        JointRange travel = travels[place]!;
        bool isKept = solutions.Outer is not null && place == 2 - chain.FreePlace;
        Value further = isKept ? FreeAngles.RoundingOfKept(math, locked, angles[chain.FreePlace], travel) : 0;
        bool tradesWithAStop = solutions.Outer is not null && place != 1 && CanBeViolated(2 - place);
        further += tradesWithAStop ? RoundingAtTheOtherStop(angles, 2 - place, locked) : 0;
        return travel.Violation(angles[place], further);
    }

    /// <summary>What one outer joint must take up when the other is held at a stop, which is itself rounded.</summary>
    private Value RoundingAtTheOtherStop(Value[] angles, int other, Mask locked)
    {
        JointRange travel = travels[other]!;
        bool isTurnsOut = Math.Max(-travel.Least, travel.Greatest) > math.Arithmetic.HalfTurn;
        double epsilon = math.StoresSingles ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon;
        Value ofTheStop = isTurnsOut ? Abs(angles[other]) * (2 * epsilon) : 0;

        // Rounding a pose onto a lock changes the sum of its outer angles by up to the square of the distance.
        double reach = math.Step is { } step ? RoundedLock.Reach(math, step) : 0;
        return ofTheStop + Select(locked, reach * reach * math.Arithmetic.Radian, 0);
    }

    /// <summary>For each joint, the centre of the turn that its angle is put in.</summary>
    private Value[] Windows(Value[]? targets)
    {
        // Just under half a turn, so that a positive range with room for both takes 0 and not a full turn.
        double home = options.Positive ? math.Arithmetic.HalfTurn * (1 - (8 * math.Arithmetic.CoarsestEpsilon)) : 0;
        Value Window(JointRange? travel, int place) =>
            travel is null ? targets?[place] ?? 0 : travel.Window(targets?[place] ?? home);

        return [.. travels.Select(Window)];
    }

    private Value Clamp(Value angle, int place) => travels[place]?.Clamp(angle) ?? angle;

    private Value[] SquaredDistances(Value[] gaps) => math.Each("distance", r => SumOfSquares(r.Number("gap")), gaps);

    private Value[] Costs(Value[] angles) => options.Prefer switch
    {
        Preference.LeastTravel => math.Each("travel", r => Abs(r.Number("angle")), angles),
        Preference.LeastGibbs => SquaredGibbs(angles),
        _ => [],
    };

    private Value[] SquaredGibbs(Value[] angles)
    {
        Complex[] halves = math.Turns(angles, halved: true, place => "Half" + chain.Digit(place));
        return [.. halves.Select(half => SumOfSquares((half.Im / half.Re).Named("gibbs")))];
    }
}
