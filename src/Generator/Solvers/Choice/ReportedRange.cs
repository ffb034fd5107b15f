using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Puts angles into the reported range without letting rounding push one across an end.</summary>
internal static class ReportedRange
{
    /// <summary>Applies the range to the angles marked in <paramref name="applies"/>.</summary>
    public static Value[] Apply(AngleMath math, Value[] angles, bool[] applies, Solutions solutions, bool positive)
    {
        Arithmetic arithmetic = math.Arithmetic;
        bool all = applies.All(flag => flag);
        if (!positive && all && !arithmetic.Narrows)
        {
            return angles;
        }

        if (positive && all)
        {
            angles = Absorb(math, angles, solutions, (angle, _) => Min(angle, 0));
        }

        double noise = 6 * arithmetic.CoarsestEpsilon * arithmetic.Radian;

        // From here down, a double is stored as minus a half turn in a float.
        double lowest = ((arithmetic.Degrees ? 64 : 1) * Arithmetic.SingleEpsilon) - (float)arithmetic.HalfTurn;
        Value InRange(Value angle) => positive ? Positive(angle) : Signed(angle);

        Value Positive(Value angle) => Select(angle < -noise, angle + arithmetic.Turn, Select(angle > 0, angle, 0));

        // A joint without limits may have taken up the excess of one that has them.
        Value Signed(Value angle) => AboveLowest(all ? angle : WithinATurn(angle).Named("wrapped"));

        Value WithinATurn(Value angle)
        {
            Mask isAbove = angle > arithmetic.HalfTurn;
            Mask isBelow = angle <= -arithmetic.HalfTurn;
            return angle + Select(isAbove, -arithmetic.Turn, Select(isBelow, arithmetic.Turn, 0));
        }

        Value AboveLowest(Value angle) =>
            arithmetic.Narrows ? Select(angle <= lowest, arithmetic.HalfTurn, angle) : angle;

        Value[] ranged = math.Each(positive ? "positive" : "signed", r => InRange(r.Number("angle")), angles);
        return [.. angles.Select((angle, place) => applies[place] ? ranged[place] : angle)];
    }

    /// <summary>
    /// Towards lock, rounding moves the outer angles far in opposite senses. Where one has crossed a
    /// boundary by no more than that, this hands its excess to the other, which keeps the rotation.
    /// </summary>
    public static Value[] Absorb(AngleMath math, Value[] angles, Solutions solutions, Func<Value, int, Value> excessOf)
    {
        if (solutions.Outer is not { } outer)
        {
            return angles;
        }

        double noise = solutions.Noise * math.Arithmetic.InputEpsilon * math.Arithmetic.Radian;
        Value[] moved = [.. angles];
        for (int place = 0; place <= 2; place += 2)
        {
            Value excess = excessOf(moved[place], place).Named("excess");
            Mask isNoise = !solutions.Locked & (Abs(excess) * outer.Sin.Named("outerSine") <= noise);
            Value shift = Select(isNoise, excess, 0).Named("noise");
            moved[place] = (moved[place] - shift).Named("settled");
            moved[2 - place] = MultiplyAdd(shift, outer.Cos.Named("outerCosine"), moved[2 - place]).Named("compensated");
        }

        return moved;
    }
}
