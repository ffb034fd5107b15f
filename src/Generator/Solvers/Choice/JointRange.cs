using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>The interval that one joint may take, rounded inwards so that a stored result is inside it.</summary>
internal sealed class JointRange
{
    private readonly double turn;

    // An angle this far beyond a stop may be one at the stop, rounded.
    private readonly double lenientLeast;
    private readonly double lenientGreatest;

    public JointRange(Limit limit, Arithmetic arithmetic, double noise)
    {
        Limit = limit;
        turn = arithmetic.Turn;
        (Least, Greatest) = (limit.Min, limit.Max);
        bool storesSingles = !arithmetic.IsDouble || arithmetic.Narrows;
        if (storesSingles)
        {
            (double least, double greatest) = (RoundUp(limit.Min), -RoundUp(-limit.Max));
            (Least, Greatest) = least <= greatest ? (least, greatest) : ((float)limit.Min, (float)limit.Min);
        }

        lenientLeast = Least - Rounding(Least);
        lenientGreatest = Greatest + Rounding(Greatest);

        double Rounding(double stop)
        {
            // Whole turns add the rounding of the result, but none of the input's.
            double ofInput = arithmetic.CoarsestEpsilon * Math.Min(Math.Abs(stop), turn);
            double ofResult = (storesSingles ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon) * Math.Abs(stop);
            return (arithmetic.CoarsestEpsilon * noise * arithmetic.Radian) + Math.Max(ofInput, ofResult);
        }
    }

    /// <summary>The ends as they were written.</summary>
    public Limit Limit { get; }

    public double Least { get; }

    public double Greatest { get; }

    public double Centre => (Least + Greatest) / 2;

    public double HalfWidth => (Greatest - Least) / 2;

    public bool CoversATurn => Spans(turn);

    public bool Spans(double width) => lenientGreatest - lenientLeast >= width;

    /// <summary>Whether the travel holds two neighbours among the angles whole steps from an origin.</summary>
    public bool HoldsAStep(double origin, double step)
    {
        double firstInside = Math.Ceiling((lenientLeast - origin) / step);
        return origin + ((firstInside + 1) * step) <= lenientGreatest;
    }

    public Value Clamp(Value angle) => Value.Clamp(angle, Least, Greatest);

    /// <summary>
    /// The centre of the one turn in which every angle has its allowed value nearest to the target, or its
    /// least violation.
    /// </summary>
    public Value Window(Value target) =>
        CoversATurn ? Value.Clamp(target, lenientLeast + (turn / 2), lenientGreatest - (turn / 2)) : Centre;

    /// <summary>How far an angle is outside, beyond the usual rounding and any further.</summary>
    public Value Violation(Value angle, Value furtherRounding = default) =>
        Max(Max(lenientLeast - angle, angle - lenientGreatest) - furtherRounding, 0);

    private static double RoundUp(double value)
    {
        float nearest = (float)value;
        if (nearest >= value)
        {
            return nearest;
        }

        int bits = BitConverter.ToInt32(BitConverter.GetBytes(nearest), 0);
        return BitConverter.ToSingle(BitConverter.GetBytes(bits < 0 ? bits - 1 : bits + 1), 0);
    }
}
