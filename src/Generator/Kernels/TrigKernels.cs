using System.Collections.Concurrent;
using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Kernels;

/// <summary>The trigonometric routines, and the removal of whole turns that they share.</summary>
internal sealed class TrigKernels
{
    // What is lost when π is rounded to a double.
    private const double PiRemainder = 1.2246467991473532e-16;

    // Routines are never changed once made, so every method can share them.
    private static readonly ConcurrentDictionary<Arithmetic, TrigKernels> Shared = new();

    private readonly Arithmetic arithmetic;

    private TrigKernels(Arithmetic arithmetic)
    {
        this.arithmetic = arithmetic;
        string unit = arithmetic.Degrees ? "degrees" : "radians";
        Atan2 = Arctangent.For(arithmetic);
        SinCos = new Routine("SinCos", r => SineAndCosine(r.Number("angle"), 1))
        {
            Summary = $"The sine and cosine of an angle in {unit}.",
        };
        SinCosOfHalf = new Routine("SinCosOfHalf", r => SineAndCosine(r.Number("angle"), 0.5))
        {
            Summary = $"The sine and cosine of half an angle in {unit}{(arithmetic.Degrees ? ", each over the square root of a weight" : "")}.",
        };
    }

    public Routine Atan2 { get; }

    public Routine SinCos { get; }

    public Routine SinCosOfHalf { get; }

    // Up to here, a count of quarter turns times each leading part of the step is exact without a fused multiply-add.
    private double ReductionLimit => arithmetic.IsDouble ? 1 << 26 : arithmetic.Degrees ? 1 << 20 : 1 << 13;

    public static TrigKernels For(Arithmetic arithmetic) => Shared.GetOrAdd(arithmetic, key => new TrigKernels(key));

    /// <summary>The same angle, small enough for <see cref="LessSteps"/>.</summary>
    public Value Unwound(Value angle) =>
        angle.IsConstant ? angle : Graph.Apply(Op.Unwind, angle, ReductionLimit, arithmetic.Degrees ? 2 * arithmetic.Turn : arithmetic.Turn);

    /// <summary>Subtracts a whole number of steps, each a power of two times a half turn, in exact pieces (Cody and Waite).</summary>
    public Value LessSteps(Value angle, Value count, double halfTurns)
    {
        double step = arithmetic.HalfTurn * halfTurns;
        if (arithmetic.Degrees)
        {
            return MultiplyAdd(count, -step, angle);
        }

        double high = LeadingPart(step);
        double middle = LeadingPart(step - high);
        double low = step - high - middle + (PiRemainder * halfTurns);
        return MultiplyAdd(count, -low, MultiplyAdd(count, -middle, MultiplyAdd(count, -high, angle)));
    }

    /// <summary>The head of a constant, short enough to be multiplied exactly by a count of turns.</summary>
    public double LeadingPart(double constant) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(constant) & (-1L << (53 - (arithmetic.IsDouble ? 27 : 11))));

    private Value[] SineAndCosine(Value angle, double share)
    {
        if (arithmetic.SystemTrig && !arithmetic.Degrees)
        {
            return [Graph.Apply(Op.SystemSin, (angle * share).Named("half")).Named("sin"), Graph.Apply(Op.SystemCos, angle * share).Named("cos")];
        }

        Value quadrant = Floor(MultiplyAdd(angle, share * 2 / arithmetic.HalfTurn, 0.5)).Named("quadrant");
        Value rest = LessSteps(angle * share, quadrant, 0.5).Named(arithmetic.Degrees ? "rest" : "r");
        Value r = (rest * (1 / arithmetic.Radian)).Named("r");
        Value square = (r * r).Named("square");
        Value sin = arithmetic.SystemTrig
            ? Graph.Apply(Op.SystemSin, r)
            : MultiplyAdd(r * square, Series(arithmetic.IsDouble ? Coefficients.SinDouble : Coefficients.SinSingle, square), r);
        Value cos = arithmetic.SystemTrig
            ? Graph.Apply(Op.SystemCos, r)
            : MultiplyAdd(square, Series(arithmetic.IsDouble ? Coefficients.CosDouble : Coefficients.CosSingle, square), 1);
        Value[] weight = [];
        if (arithmetic.Degrees && share != 1)
        {
            // The √½ of a quarter turn is left out, for the caller to apply once: rounded twice, it would not give ½.
            Mask diagonal = Abs(rest).EqualTo(45).Named("diagonal");
            (sin, cos) = (Select(diagonal, TimesSignOf(1, rest), sin), Select(diagonal, 1, cos));
            weight = [Select(diagonal, 0.5, 1).Named("weight")];
        }

        Mask odd = new Mask(Graph.Apply(Op.HasBit, quadrant, 1)).Named("odd");
        Mask behind = new Mask(Graph.Apply(Op.HasBit, quadrant, 2)).Named("behind");
        (sin, cos) = (NegateIf(behind, sin).Named("sinEven"), NegateIf(behind, cos).Named("cosEven"));
        return [Select(odd, cos, sin).Named("sin"), Select(odd, -sin, cos).Named("cos"), .. weight];
    }
}
