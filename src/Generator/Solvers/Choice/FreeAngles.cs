using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Gives a value to each angle that the pose leaves free, as at lock.</summary>
internal static class FreeAngles
{
    /// <summary>The first solution with each free angle as near its resting value as the limits allow.</summary>
    public static Value[] Settle(
        AngleMath math, AxisChain chain, Solutions solutions, JointRange?[] travels, Value[] resting)
    {
        math.Graph.Step("Give a free angle its value.");
        Value Wanted(int place) => travels[place]?.Clamp(resting[place]) ?? resting[place];
        Value IfFree(int place, Value angle) => Select(solutions.Free[place], angle, 0);
        if (solutions.Outer is not { } outer)
        {
            return [.. solutions.First.Select((angle, place) => angle + IfFree(place, Wanted(place)))];
        }

        int free = chain.FreePlace;
        Value wanted = Wanted(free);
        Value total = NegateIf(!outer.Aligned, solutions.First[2 - free]);
        Value share = Share(math, travels[free], travels[2 - free], wanted, total, outer.Aligned);
        Value turn = IfFree(free, share).Named("freeAngle");
        return turn.Is(0) ? solutions.First : Shifted(math, solutions.First, free, turn, outer.Aligned);
    }

    /// <summary>
    /// How much rounding the other outer angle gains at lock, where it is the difference of numbers as
    /// large as the free angle and its own stops.
    /// </summary>
    public static Value RoundingOfKept(AngleMath math, Mask locked, Value freeAngle, JointRange kept)
    {
        Value size = Abs(freeAngle) + Math.Abs(kept.Centre);
        return Select(locked, size * (2 * math.Arithmetic.Epsilon), 0).Named("lockRounding").Noted("2ε of their size");
    }

    /// <summary>What the free joint turns, the other outer one turns back, or on if their axes are opposed.</summary>
    private static Value[] Shifted(AngleMath math, Value[] angles, int free, Value turn, Mask aligned)
    {
        static Value Shift(Routine r)
        {
            Value amount = r.Number("turn");
            Value sense = Select(r.Condition("opposed"), r.Number("ifOpposed"), r.Number("ifAligned"));
            return MultiplyAdd(amount, sense, r.Number("angle"));
        }

        Value[] Senses(double other) => free == 0 ? [1, 0, other] : [other, 0, 1];
        Value[] opposed = [.. Enumerable.Repeat((!aligned).Value, 3)];
        return math.Each("shifted", Shift, [turn, turn, turn], opposed, Senses(1), Senses(-1), angles);
    }

    /// <summary>
    /// At lock: the free angle nearest to the wanted one that lets the other joint make up the total within its travel.
    /// </summary>
    private static Value Share(
        AngleMath math, JointRange? own, JointRange? kept, Value wanted, Value total, Mask aligned)
    {
        if (kept is not { CoversATurn: false })
        {
            return wanted;
        }

        // The free angles that suit the other joint form one interval in every turn.
        Value centre = math.NearestTurns("shareCentre", [total - NegateIf(!aligned, kept.Centre)], [wanted]).Angles[0];
        Value nearest = Within(centre).Named("nearestShare");
        if (own is null)
        {
            return nearest;
        }

        Value beyond = Within(centre + NegateIf(wanted < centre, math.Arithmetic.Turn)).Named("nextShare");
        return own.Clamp(Select(own.Violation(beyond) < own.Violation(nearest), beyond, nearest));

        Value Within(Value middle) => Clamp(wanted, middle - kept.HalfWidth, middle + kept.HalfWidth);
    }
}
