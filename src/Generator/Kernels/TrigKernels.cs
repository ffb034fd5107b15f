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
        Atan2 = Arctangent.For(arithmetic);
        SinCos = new SineAndCosine(this, arithmetic, halved: false).Build();
        SinCosOfHalf = new SineAndCosine(this, arithmetic, halved: true).Build();
    }

    public Routine Atan2 { get; }

    public Routine SinCos { get; }

    public Routine SinCosOfHalf { get; }

    // Up to here, a count of quarter turns times each leading part of the step is exact without a fused multiply-add.
    private double ReductionLimit => arithmetic switch
    {
        { IsDouble: true } => 1 << 26,
        { Degrees: true } => 1 << 20,
        _ => 1 << 13,
    };

    public static TrigKernels For(Arithmetic arithmetic) => Shared.GetOrAdd(arithmetic, key => new TrigKernels(key));

    /// <summary>The same angle, small enough for <see cref="LessSteps"/>.</summary>
    public Value Unwound(Value angle)
    {
        // Half angles repeat after two turns.
        double period = arithmetic.Degrees ? 2 * arithmetic.Turn : arithmetic.Turn;
        return angle.IsConstant ? angle : Graph.Apply(Op.Unwind, angle, ReductionLimit, period);
    }

    /// <summary>
    /// Subtracts whole steps, each a power of two times a half turn, in exact pieces (Cody and Waite).
    /// </summary>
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
    public double LeadingPart(double constant)
    {
        int bitsKept = arithmetic.IsDouble ? 27 : 11;
        return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(constant) & (-1L << (53 - bitsKept)));
    }
}
