using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Rounds angles that are known beyond the result's precision, once. Near lock the roundings of the
/// outer angles would add up, so the inner one takes up that of the outer one.
/// </summary>
internal sealed class LastRounding
{
    private readonly AngleMath math;
    private readonly Twofold turn;

    // The ends of the signed range, as stored. They are neighbours on the circle, with a seam midway between.
    private readonly double greatest;
    private readonly double least;
    private readonly double halfGap;

    public LastRounding(AngleMath math)
    {
        this.math = math;
        turn = Twofold.OfConstant(math.Arithmetic.Turn);
        double epsilon = math.StoresSingles ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon;
        double lastPlace = epsilon * (math.Arithmetic.Degrees ? 128 : 2);
        greatest = math.StoresSingles ? (float)math.Arithmetic.HalfTurn : math.Arithmetic.HalfTurn;
        least = lastPlace - greatest;
        halfGap = (least + turn.High.Constant - greatest + turn.Low.Constant) / 2;
    }

    /// <summary>The solutions, rounded from the fuller value that each of their angles has.</summary>
    public Solutions Apply(Solutions solutions, Func<Value, Twofold> inFull)
    {
        math.Graph.Step("Round once. The inner angle makes up for the rounding of the outer one, as far as it can.");
        Value cosine = solutions.Outer?.Cos.Named("outerCosine") ?? 0;
        Value[] Round(Value[] angles, Value share, string name) => math.StoresSingles
            ? ForSingles(angles, share, name)
            : ForDoubles([.. angles.Select(inFull)], share, name);

        // At lock one outer angle is exactly zero, and stays so.
        return solutions with
        {
            First = Round(solutions.First, Select(solutions.Locked, 0, cosine).Named("share"), "stored"),
            Second = Round(solutions.Second, cosine, "storedOther"),
            StoresInRange = true,
        };
    }

    /// <summary>The outer angle is rounded here. The others are left for the store to round.</summary>
    private Value[] ForSingles(Value[] angles, Value share, string name)
    {
        double seam = least - halfGap;
        Value AboveSeam(Value angle) => Select(angle <= seam, angle + turn.High, angle);
        if (share.Is(0))
        {
            return math.Each(name, r => AboveSeam(r.Number("angle")), angles);
        }

        Value outer = angles[0];
        Value spread = (outer * ((1 << 29) + 1)).Named("spread").Noted("2^29 + 1 splits off the 24 bits of a float");
        Value nearest = (spread - (spread - outer)).Named("asFloat");
        Value lost = (outer - Select(outer <= seam, greatest - turn.High, nearest)).Named("lost");
        return math.Each(
            name,
            r => AboveSeam(MultiplyAdd(r.Number("lost"), r.Number("share"), r.Number("angle")).Named("madeUp")),
            [lost, lost, lost],
            [-1, 0, share],
            angles);
    }

    private Value[] ForDoubles(Twofold[] angles, Value share, string name)
    {
        int inner = angles.Length - 1;
        Value lost = Nearest(angles[0]).Lost.Named("lost");
        angles[inner] = angles[inner] with { Low = MultiplyAdd(lost, share, angles[inner].Low).Named("madeUp") };
        return [.. angles.Select((angle, place) => Nearest(angle).Stored.Named(name + place))];
    }

    /// <summary>The nearest double in the range, and how far short it falls.</summary>
    private (Value Stored, Value Lost) Nearest(Twofold angle)
    {
        Mask isAbove = angle.High - greatest + angle.Low > halfGap;
        Mask isBelow = angle.High - least + angle.Low < -halfGap;
        Value turns = Select(isBelow, 1, Select(isAbove, -1, 0)).Named("turns");

        Value high = MultiplyAdd(turns, turn.High, angle.High).Named("high");
        Value low = MultiplyAdd(turns, turn.Low, angle.Low).Named("low");
        Value stored = Clamp((high + low).Named("nearest"), least, greatest).Named("inRange");
        return (PlusZero(stored), high - stored + low);
    }
}
