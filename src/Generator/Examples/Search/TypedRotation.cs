using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

/// <summary>The rotation that some finite numbers stand for or, as a sentence, why there is none.</summary>
internal sealed record TypedRotation(Versor Rotation, string? Fault = null)
{
    // The most that the cosine between two columns may be. A rotation printed to two decimals passes.
    private const double LargestSkew = 0.03;

    /// <summary>Reads x, y, z and w, of any length.</summary>
    public static TypedRotation OfQuaternion(IReadOnlyList<double> parts) => parts.All(part => part == 0)
        ? Refused("A quaternion of four zeros is no rotation. For no turn at all, write 0, 0, 0, 1.")
        : new TypedRotation(Versor.Normalized(parts[0], parts[1], parts[2], parts[3]));

    /// <summary>Reads nine numbers, row by row. Scale along the body's axes is removed.</summary>
    public static TypedRotation OfMatrix(IReadOnlyList<double> entries, bool rowVectors)
    {
        Axis Image(int axis) => rowVectors
            ? new Axis(entries[3 * axis], entries[(3 * axis) + 1], entries[(3 * axis) + 2]).Unit
            : new Axis(entries[axis], entries[3 + axis], entries[6 + axis]).Unit;

        (Axis x, Axis y, Axis z) = (Image(0), Image(1), Image(2));
        string lines = rowVectors ? "rows" : "columns";
        double skew = Math.Max(Math.Abs(x.Dot(y)), Math.Max(Math.Abs(y.Dot(z)), Math.Abs(z.Dot(x))));
        if (double.IsNaN(skew))
        {
            return Refused($"This matrix is no rotation: one of its {lines} is zero.");
        }

        if (skew > LargestSkew)
        {
            return Refused($"This matrix is no rotation: its {lines} are not at right angles. Check each sign.");
        }

        return Axis.Cross(x, y).Dot(z) < 0
            ? Refused("This matrix is a mirror image, and no rotation: its determinant is negative.")
            : new TypedRotation(Versor.OfColumns(x, y, z));
    }

    private static TypedRotation Refused(string fault) => new(Versor.Identity, fault);
}
