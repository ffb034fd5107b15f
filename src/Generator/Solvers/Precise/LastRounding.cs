using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Rounds angles that are known beyond the result's precision, once. Near lock the roundings of the
/// outer angles would add up, so the second of them takes up that of the first.
/// </summary>
internal sealed class LastRounding
{
    private readonly AngleMath math;
    private readonly Solutions solutions;

    // The ends of the signed range, as stored.
    private readonly double greatest;
    private readonly double least;

    public LastRounding(AngleMath math, Solutions solutions)
    {
        (this.math, this.solutions) = (math, solutions);
        double epsilon = math.StoresSingles ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon;
        double lastPlace = epsilon * (math.Arithmetic.Degrees ? 128 : 2);
        greatest = Stored(math.Arithmetic.HalfTurn).Constant;
        least = lastPlace - greatest;
    }

    /// <summary>The solutions, rounded from the fuller value that each of their angles has.</summary>
    public Solutions Apply(Func<Value, Twofold> inFull)
    {
        math.Graph.Step("Round once. The inner angle makes up for the rounding of the outer one, as far as it can.");
        return solutions with
        {
            First = Round([.. solutions.First.Select(inFull)], solutions.Locked, "stored"),
            Second = Round([.. solutions.Second.Select(inFull)], false, "storedOther"),
            IsStored = true,
        };
    }

    private Value[] Round(Twofold[] angles, Mask locked, string name)
    {
        if (solutions.Outer is { } outer)
        {
            // At lock one of the two is exactly zero, and stays so.
            Value share = Select(locked, 0, outer.Cos.Named("outerCosine")).Named("share");
            Value lost = Nearest(angles[0]).Lost.Named("lost");
            angles[2] = math.StoresSingles
                ? new Twofold(MultiplyAdd(lost, share, angles[2].High).Named("madeUp"), 0)
                : angles[2] with { Low = MultiplyAdd(lost, share, angles[2].Low).Named("madeUp") };
        }

        return [.. angles.Select((angle, place) => Nearest(angle).Stored.Named(name + place))];
    }

    /// <summary>The nearest angle that the range holds and the type can store, and how far short it falls.</summary>
    private (Value Stored, Value Lost) Nearest(Twofold angle)
    {
        // The ends of the range are neighbours on the circle. The seam lies midway between them.
        Twofold turn = Twofold.OfConstant(math.Arithmetic.Turn);
        double halfGap = (least + turn.High.Constant - greatest + turn.Low.Constant) / 2;
        Mask isAbove = Exceeds(angle, greatest, halfGap);
        Mask isBelow = Exceeds(-angle, -least, halfGap);
        Value turns = Select(isBelow, 1, Select(isAbove, -1, 0)).Named("turns");

        Value high = MultiplyAdd(turns, turn.High, angle.High).Named("high");
        Value low = math.StoresSingles ? 0 : MultiplyAdd(turns, turn.Low, angle.Low).Named("low");
        Value stored = Clamp(Stored(high + low).Named("nearest"), least, greatest);
        return (math.StoresSingles ? stored : PlusZero(stored), high - stored + low);
    }

    private Mask Exceeds(Twofold angle, double end, double margin) =>
        math.StoresSingles ? angle.High > end + margin : angle.High - end + angle.Low > margin;

    private Value Stored(Value angle) => math.StoresSingles ? ToSingle(angle) : angle;
}
