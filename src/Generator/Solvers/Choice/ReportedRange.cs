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
        if (!positive && all && (!arithmetic.Narrows || solutions.StoresInRange))
        {
            return angles;
        }

        math.Graph.Step("Put the angles in their range.");
        if (positive && all && solutions.Outer is not null)
        {
            angles = Absorb(math, angles, solutions, 0, Min(angles[0], 0));
            angles = Absorb(math, angles, solutions, 2, Min(angles[2], 0));
        }

        double noise = 6 * arithmetic.CoarsestEpsilon * arithmetic.Radian;

        // From here down, a double is stored as minus a half turn in a float.
        double lowest = ((arithmetic.Degrees ? 64 : 1) * Arithmetic.SingleEpsilon) - (float)arithmetic.HalfTurn;
        Value InRange(Value angle) => positive ? Positive(angle) : Signed(angle);

        Value Positive(Value angle) => Select(angle < -noise, angle + arithmetic.Turn, Select(angle > 0, angle, 0));

        // A joint without limits may have taken up the excess of one that has them.
        Value Signed(Value angle) => AboveLowest(all ? angle : math.WithinATurn(angle).Named("wrapped"));

        Value AboveLowest(Value angle) =>
            arithmetic.Narrows ? Select(angle <= lowest, arithmetic.HalfTurn, angle) : angle;

        Value[] ranged = math.Each(positive ? "positive" : "signed", r => InRange(r.Number("angle")), angles);
        return [.. angles.Select((angle, place) => applies[place] ? ranged[place] : angle)];
    }

    /// <summary>
    /// Towards lock, rounding moves the outer angles far in opposite senses. Where one has crossed a
    /// boundary by no more than that, this hands its excess to the other, which keeps the rotation.
    /// </summary>
    public static Value[] Absorb(AngleMath math, Value[] angles, Solutions solutions, int place, Value excess)
    {
        OuterAxes outer = solutions.Outer!;
        double noise = solutions.Noise * math.Arithmetic.InputEpsilon * math.Arithmetic.Radian;
        Value error = Abs(excess.Named("excess" + place)) * outer.Sin.Named("outerSine");
        Mask isNoise = !solutions.Locked & (error <= noise);
        Value shift = Select(isNoise, excess, 0).Named("noise" + place).Noted("an excess within rounding of the pose");

        Value[] moved = [.. angles];
        moved[place] = (angles[place] - shift).Named("settled" + place);
        moved[2 - place] = MultiplyAdd(shift, outer.Cos.Named("outerCosine"), angles[2 - place]).Named("compensated");
        return moved;
    }
}
