using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Applies a renaming of axes. Its entries are 0 and ±1, so nearly all of this folds away.</summary>
internal static class BasisMaps
{
    public static Vec ToVec(this Axis axis) => new(axis.X, axis.Y, axis.Z);

    public static Vec Apply(this AxisMap map, Vec vector) => map.ToMat() * vector;

    /// <summary>world·R·bodyᵀ. Both maps are mirrors or neither is, so their signs cancel.</summary>
    public static GivenRotation InBasis(this GivenRotation given, AxisMap world, AxisMap body)
    {
        (Mat left, Mat right) = (world.Proper.ToMat(), body.Proper.ToMat());
        if (given.Quaternion is not { } q)
        {
            Vec lengths = Vec.Of(column => given.Lengths[body.Rows[column].Coordinate]);
            return given with { Matrix = left * given.Matrix! * right.Transposed, Lengths = lengths };
        }

        // Changing both sides alike moves only the axis. What the body does otherwise is one more, constant turn.
        Quat turn = InWholeNumbers((left * right.Transposed).ToQuaternion());
        return given with
        {
            Quaternion = (new Quat(left * q.V, q.W) * turn).Named("changed"),
            KnownNorm = given.KnownNorm * turn.Norm.Constant,
        };
    }

    private static Mat ToMat(this AxisMap map) => Mat.Of((row, column) => map.Rows[row].ToVec()[column]);

    /// <summary>
    /// A turn of the cube has a quaternion of 0 and ±1, up to its size. A product with that is only sums.
    /// </summary>
    private static Quat InWholeNumbers(Quat turn)
    {
        double size = turn.Items.Max(item => Math.Abs(item.Constant)) * (turn.W.Constant < 0 ? -1 : 1);
        return Quat.Of(i => turn.Items[i] / size);
    }
}
