using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Gives a rotation as the numbers of a result, in any form.</summary>
internal sealed class RotationOutput(AngleMath math, Job job)
{
    // Below this sine of half the angle, the angle is twice the sine to full precision.
    private const double TinySine = 1e-10;

    /// <summary>The numbers for an active rotation, by index; NaN where it is not valid.</summary>
    public Value[] Numbers(GivenRotation rotation, Port port)
    {
        rotation = job.Options.Passive ? rotation.Inverse() : rotation;
        IReadOnlyList<Value> numbers = port.Form switch
        {
            RotationForm.Matrix => Matrix(rotation).Items,
            RotationForm.Gibbs => Gibbs(rotation.ToQuaternion()).Items,
            RotationForm.RotationVector => RotationVector(UnitQuaternion(rotation)).Items,
            _ => UnitQuaternion(rotation).Items,
        };
        return Marked(rotation.Valid, numbers, port.Form == RotationForm.Quaternion);
    }

    /// <summary>The numbers without −0, or NaN where the input was bad.</summary>
    public Value[] Marked(Mask valid, IReadOnlyList<Value> numbers, bool fillAVector)
    {
        if (!valid.IsTrue)
        {
            math.Graph.Step("Bad input gives NaN.");
            return BadInput.OrNaN(math, valid, numbers, tidies: true);
        }

        return fillAVector
            ? math.Each("result", r => math.Tidy(r.Number("part")), numbers)
            : [.. numbers.Select(math.Tidy)];
    }

    private static Mat Matrix(GivenRotation rotation)
    {
        if (rotation is not { Quaternion: { } q, KnownNorm: { } norm })
        {
            return rotation.ToRotationMatrix();
        }

        Mat scaled = q.ToScaledMatrix();
        return Mat.Of((row, column) => scaled[row, column] * (1 / norm)).Named("r");
    }

    private static Vec Gibbs(Quat q) => q.V / PlusZero(q.W);

    // Dividing keeps the quarter turns exact, which multiplying by a rounded reciprocal would not.
    private Quat UnitQuaternion(GivenRotation rotation)
    {
        Quat q = rotation.ToQuaternion();
        if (rotation.KnownNorm is 1 or 4 && rotation.Quaternion is not null)
        {
            return Quat.Of(i => q.Items[i] * (1 / Math.Sqrt(rotation.KnownNorm.Value)));
        }

        // A matrix has no sign to keep, so its quaternion gets the usual one.
        math.Graph.Step("Make it a unit quaternion.");
        Value length =
            rotation.Quaternion is null ? NegateIf(q.W < 0, Sqrt(q.Norm)) : Sqrt(rotation.KnownNorm ?? q.Norm);
        Value[] lengths = [.. q.Items.Select(_ => length.Named("length"))];
        Value[] unit = math.Each("unit", r => r.Number("part") / r.Number("length"), q.Items, lengths);
        return Quat.Of(i => unit[i]);
    }

    private Vec RotationVector(Quat q)
    {
        math.Graph.Step("The axis, times the angle.");
        Value sine = Sqrt(q.V.Norm).Named("sinHalf");
        Value half = math.InRadians.Arguments([new Complex(Abs(q.W), sine)], _ => "halfAngle")[0];
        return q.V * NegateIf(q.W < 0, Select(sine < TinySine, 2, half * 2 / sine)).Named("factor");
    }
}
