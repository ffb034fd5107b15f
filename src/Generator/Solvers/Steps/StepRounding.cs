using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Rounds chosen angles to multiples of the step, and keeps them in their range or within their limits.
/// </summary>
internal sealed class StepRounding(AngleMath math, AngleStep step, bool positive)
{
    private readonly double halfTurn = math.Arithmetic.HalfTurn;
    private readonly double turn = math.Arithmetic.Turn;
    private readonly bool inSingle = math.StoresSingles;

    /// <summary>Rounds angles in product order. Without a range, only limits confine them.</summary>
    public Value[] Apply(Value[] angles, Limit?[] limits, bool hasRange)
    {
        math.Graph.Step("Round to multiples of the step.");
        Value Unlimited(Value angle) => hasRange ? InRange(angle) : step.Angle(Count(angle));
        if (limits.All(limit => limit is null))
        {
            return math.Each("rounded", r => Unlimited(r.Number("angle")), angles);
        }

        Value Rounded(Value angle, Limit? limit) =>
            limit is null ? Unlimited(angle) : Between(angle, limit.Min, limit.Max);

        return [.. angles.Select((angle, place) => Rounded(angle, limits[place]).Named("rounded" + place))];
    }

    /// <summary>
    /// The canonical middle angle of coordinate axes, moved in from a lock that is no multiple, so that
    /// it cannot round past it.
    /// </summary>
    public Value ShortOfLock(Value middle, bool repeatedAxis)
    {
        double quarter = halfTurn / 2;
        if (step.Divides(quarter, inSingle))
        {
            return middle;
        }

        if (repeatedAxis)
        {
            return positive ? Min(middle, step.AtMost(halfTurn, inSingle)).Named("shortOfLock") : middle;
        }

        double least = positive ? step.AtLeast(3 * quarter, inSingle) - turn : step.AtLeast(-quarter, inSingle);
        return Clamp(middle, least, step.AtMost(quarter, inSingle)).Named("shortOfLock");
    }

    private Value Count(Value angle) => step.Count(angle).Named("steps");

    private Value InRange(Value angle) => positive ? Positive(angle) : Signed(angle);

    private Value Between(Value angle, double least, double greatest) =>
        Clamp(
            step.Angle(Count(angle)).Named("multiple"), step.AtLeast(least, inSingle), step.AtMost(greatest, inSingle));

    private Value Signed(Value angle)
    {
        if (!step.Divides(halfTurn, inSingle))
        {
            return Between(angle, -halfTurn, halfTurn);
        }

        // Plus a half turn needs a test only if its count or its multiple might be rounded past it.
        Value count = Count(angle);
        Value halfTurnCount = step.Count(halfTurn);
        bool mightOvershoot = halfTurnCount.Constant > 1 << 20 || step.Angle(halfTurnCount).Constant != halfTurn;
        Mask isHalfTurn = mightOvershoot ? Abs(count) >= halfTurnCount : count <= -halfTurnCount;
        return Select(isHalfTurn, step.AtMost(halfTurn, inSingle), step.Angle(count));
    }

    private Value Positive(Value angle)
    {
        Value count = Count(angle);
        if (step.Divides(turn, inSingle))
        {
            return Select(count >= step.Count(turn), 0, step.Angle(count));
        }

        double last = step.AtMost(turn, inSingle);
        Mask isNearerZero = angle > (last + turn) / 2;
        return Select(isNearerZero, 0, Min(step.Angle(count).Named("multiple"), last));
    }
}
