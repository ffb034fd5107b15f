using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Reads a port that holds a whole rotation, in any form.</summary>
internal static class RotationInput
{
    // The squares of 32-bit counts would overflow the solvers' range in float. A power of two loses nothing.
    private const double WideCountScale = 1.0 / (1 << 16);

    /// <summary>The active rotation that the port stands for.</summary>
    public static GivenRotation Read(AngleMath math, Binding binding, Job job)
    {
        GivenRotation given = binding.Port.Form switch
        {
            RotationForm.Matrix => MatrixInput.Read(math, Mat.FromRowOrder(binding.Values), job.Options.Scale),
            RotationForm.HalfTurn => VectorInputs.FromHalfTurn(binding.Vector),
            RotationForm.Gibbs => VectorInputs.FromGibbs(binding.Vector),
            RotationForm.RotationVector => VectorInputs.FromRotationVector(math, binding.Vector),
            _ => VectorInputs.FromQuaternion(Quaternion(binding, job)),
        };
        return job.Options.Passive ? given.Inverse() : given;
    }

    /// <summary>Whether nine numbers are all finite, and yet would fail the checked form.</summary>
    public static Mask AreFiniteAndNoRotation(AngleMath math, IReadOnlyList<Value> nine, Scaling scaling)
    {
        GivenRotation given = MatrixInput.Read(math, Mat.FromRowOrder(nine), scaling);
        return Mask.All(nine.Select(math.IsFinite)).Named("finite") & !(given.Valid & given.Rigid).Named("isRotation");
    }

    private static Quat Quaternion(Binding binding, Job job)
    {
        Quat q = Quat.Of(i => binding.Values[i]);
        if (!binding.Port.HasIntegers)
        {
            return q;
        }

        // Counts have any scale, and the scales of a product multiply.
        if (job.HasReferences)
        {
            Value size = Value.Max(q.V.LargestMagnitude, Value.Abs(q.W)).Named("countSize");
            return Quat.Of(i => q.Items[i] / size).Named("counted");
        }

        return binding.Port.Slots.Any(slot => slot.Type is { IsInteger: true, Bits: > 16 })
            ? Quat.Of(i => q.Items[i] * WideCountScale).Named("counted")
            : q;
    }
}
