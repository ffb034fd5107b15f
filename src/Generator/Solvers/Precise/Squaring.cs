using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Takes out the shear that rounding leaves in a matrix. A solver reads only some entries, and would
/// otherwise miss the nearest rotation by a part of ε.
/// </summary>
internal static class Squaring
{
    /// <summary>
    /// Each column gives up half of its part along each other one. To first order that is the nearest
    /// rotation, and leaves the columns' lengths as they were.
    /// </summary>
    public static GivenRotation Apply(AngleMath math, GivenRotation given)
    {
        if (given.Matrix is not { } matrix)
        {
            return given;
        }

        math.Graph.Step("Make the columns perpendicular: each gives up half of its part along the others.");
        Value Norm(int column) => given.Lengths[column].IsConstant ? 1 : matrix.Column(column).Norm;
        Value Overlap(int i, int j) => matrix.Column(i).Dot(matrix.Column(j)).Named($"overlap{i}{j}");
        Value Share(int column, int other)
        {
            Value halfOverNorm = (0.5 / Norm(other)).Named($"halfOverNorm{other}");
            Value overlap = Overlap(Math.Min(column, other), Math.Max(column, other));
            return (overlap * halfOverNorm).Named($"share{column}{other}");
        }

        Value Entry(int row, int column)
        {
            (int next, int last) = ((column + 1) % 3, (column + 2) % 3);
            Value lessNext = Value.MultiplyAdd(-Share(column, next), matrix[row, next], matrix[row, column]);
            return Value.MultiplyAdd(-Share(column, last), matrix[row, last], lessNext);
        }

        return given with { Matrix = Mat.Of(Entry).Named("square") };
    }
}
