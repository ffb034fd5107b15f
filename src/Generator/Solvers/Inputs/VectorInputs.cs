using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Turns each way of giving a rotation, other than a matrix, into a pose.</summary>
internal static class VectorInputs
{
    public static GivenRotation FromQuaternion(Quat q) => new(q, null);

    public static GivenRotation FromHalfTurn(Vec axis) =>
        FromQuaternion(new Quat((axis / axis.LargestMagnitude.Named("size")).Named("q"), 0));

    public static GivenRotation FromGibbs(Vec gibbs)
    {
        // The vector grows without bound towards a half turn.
        Value size = Max(gibbs.LargestMagnitude, 1).Named("size");
        return FromQuaternion(new Quat(gibbs / size, 1 / size).Named("q"));
    }

    public static GivenRotation FromRotationVector(AngleMath math, Vec vector)
    {
        Value length = Sqrt(vector.Norm).Named("length");
        Complex half = math.InRadians.Turns([length], halved: true, _ => "Half")[0];
        Value factor = Select(length < 1e-10, 0.5, half.Im / length).Named("factor");
        return FromQuaternion(new Quat(vector * factor, half.Re).Named("q"));
    }

    /// <summary>
    /// The rotation that takes the first direction exactly to its image, and the second as near as it can (Davenport).
    /// </summary>
    public static GivenRotation FromAlignment(AngleMath math, Vec from1, Vec from2, Vec to1, Vec to2)
    {
        (Mat from, Mask fromValid) = Triad(math, from1, from2, "from");
        (Mat to, Mask toValid) = Triad(math, to1, to2, "to");
        Mat turn = Mat.Of((row, column) => to.Row(row).Dot(from.Row(column))).Named("r");
        return new GivenRotation(null, turn) { Valid = fromValid & toValid };
    }

    private static (Mat Frame, Mask Valid) Triad(AngleMath math, Vec first, Vec second, string name)
    {
        Vec along = first.Direction(name + "Along");
        Vec normal = along.Cross(second.Direction(name + "Second")).Named(name + "Cross");

        // The normal of nearly parallel vectors leans; crossing twice more makes the frame square.
        Vec across = normal.Cross(along).Named(name + "Side").Unit(name + "Across");
        double parallel = 16 * math.Arithmetic.InputEpsilon;
        return (
            Mat.FromColumns(along, across, along.Cross(across).Named(name + "Normal")),
            normal.Norm > parallel * parallel);
    }
}
