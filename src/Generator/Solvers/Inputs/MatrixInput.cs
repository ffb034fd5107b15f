using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Reads a matrix as a rotation, under each choice of <c>Scale</c>.</summary>
internal static class MatrixInput
{
    // Three printed decimals move the dot product of two columns by up to 1.8e-3.
    private const double ShearTolerance = 3e-3;

    private static readonly Routine PolarStep = new("PolarStep", r =>
    {
        Mat x = Mat.Of((row, column) => r.Number($"x{row}{column}"));
        Mat cofactors = x.Cofactors.Named("cofactor");
        Value weight = (0.75 / Sqrt(SumOfSquares([.. x.Items]))).Named("weight");
        Value cofactorWeight = (0.75 / Sqrt(SumOfSquares([.. cofactors.Items]))).Named("cofactorWeight");
        Mat mean = Mat.Of((row, column) => (x[row, column] * weight) + (cofactors[row, column] * cofactorWeight));
        return [.. mean.Named("next").Items];
    })
    {
        Summary = "One step of Newton's iteration towards a multiple of the nearest rotation: "
            + "the mean of X and its inverse transpose, at equal size.",
    };

    public static GivenRotation Read(AngleMath math, Mat matrix, Scaling scaling)
    {
        math.Graph.Step("Measure the matrix.");
        Vec norms = Vec.Of(column => matrix.Column(column).Norm.Named($"norm{column}"));
        Value total = (norms.X + norms.Y + norms.Z).Named("norm");
        if (scaling == Scaling.None)
        {
            return new GivenRotation(null, matrix)
            {
                Valid = math.IsUsableNorm(total),
                Rigid = IsSquare(matrix, new Vec(1, 1, 1)) & (matrix.Determinant > 0) & AreUnit(norms),
            };
        }

        // Products of three entries must stay in range near lock.
        double least = math.Arithmetic.IsDouble ? 1e-150 : 1e-18;
        Mask valid = (Min(Min(norms.X, norms.Y), norms.Z) > least) & (total < math.Arithmetic.GreatestNorm);
        Vec lengths = Vec.Of(column => Sqrt(norms[column]).Named($"length{column}"));
        Value determinant = matrix.Determinant.Named("determinant");
        Mask mirrored = (determinant < 0).Named("mirrored");
        if (scaling == Scaling.PerAxis)
        {
            return new GivenRotation(null, matrix)
            {
                Valid = valid,
                Rigid = IsSquare(matrix, lengths),
                Lengths = lengths,
                Mirrored = mirrored,
            };
        }

        Mask regular = Abs(determinant) > lengths.X * lengths.Y * lengths.Z * (8 * math.Arithmetic.InputEpsilon);
        Value factor = NegateIf(mirrored, 1 / Sqrt(total)).Named("factor");
        return Nearest(math, matrix, factor) with { Valid = valid & regular };
    }

    private static Mask AreUnit(Vec norms) => Mask.All(norms.Items.Select(norm => Abs(norm - 1) <= ShearTolerance));

    private static Mask IsSquare(Mat matrix, Vec lengths)
    {
        Mask ArePerpendicular(int i, int j) =>
            Abs(matrix.Column(i).Dot(matrix.Column(j))) <= lengths[i] * lengths[j] * ShearTolerance;

        return (ArePerpendicular(0, 1) & ArePerpendicular(1, 2) & ArePerpendicular(2, 0)).Named("square");
    }

    private static GivenRotation Nearest(AngleMath math, Mat matrix, Value factor)
    {
        // Two steps bring any regular matrix within a factor of 1.5 of a rotation; then the error squares with each.
        math.Graph.Step("Iterate towards the nearest rotation.");
        Mat x = Mat.Of((row, column) => matrix[row, column] * factor).Named("start");
        for (int step = 1; step <= (math.Arithmetic.IsDouble ? 6 : 5); step++)
        {
            x = Mat.FromRowOrder(math.Graph.Map(PolarStep, [[.. x.Items]])[0]).Named($"step{step}R");
        }

        Value length = Sqrt(x.Column(0).Norm).Named("length");
        return new GivenRotation(null, x) { Lengths = new Vec(length, length, length) };
    }
}
