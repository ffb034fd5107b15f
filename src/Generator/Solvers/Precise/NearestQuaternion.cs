using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>The quaternion of the rotation nearest to a rounded matrix, so that all nine entries count alike.</summary>
internal static class NearestQuaternion
{
    /// <summary>
    /// That quaternion is the leading eigenvector of a symmetric matrix K, which for an exact rotation is
    /// 4·q·qᵀ (Davenport). One row of K is right to within the rounding; times K, to within its square.
    /// </summary>
    public static Quat Of(AngleMath math, GivenRotation given)
    {
        if (given.Matrix is not { } matrix)
        {
            return given.Quaternion!.Value;
        }

        math.Graph.Step("The quaternion of the nearest rotation: a first estimate, improved by all nine entries.");
        Vec factors = Vec.Of(column => (Value.NegateIf(given.Mirrored, 1) / given.Lengths[column]).Named($"scale{column}"));
        Mat unit = Mat.Of((row, column) => matrix[row, column] * factors[column]).Named("unit");
        Quat estimate = unit.ToQuaternion();

        Value trace = (unit[0, 0] + unit[1, 1] + unit[2, 2]).Named("trace");
        Vec skew = Vec.Of(i => unit[(i + 2) % 3, (i + 1) % 3] - unit[(i + 1) % 3, (i + 2) % 3]);
        Value Symmetric(int i, int j) => unit[i, j] + unit[j, i] + (i == j ? 1 - trace : 0);
        Value[] RowOfK(int i) => i == 3
            ? [.. skew.Items, 1 + trace]
            : [Symmetric(i, 0), Symmetric(i, 1), Symmetric(i, 2), skew[i]];

        return Quat.Of(i => Value.Dot(RowOfK(i), estimate.Items)).Named("nearest");
    }
}
