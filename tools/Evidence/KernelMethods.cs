namespace EulerGen.Evidence;

/// <summary>
/// The kernels, reached through generated methods: the yaw of an unscaled matrix is the arctangent of two
/// entries, and the matrix of one turn holds a sine and a cosine.
/// </summary>
internal static partial class KernelMethods
{
    private const VectorConvention Column = VectorConvention.Column;

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None)]
    public static partial void Extract(ReadOnlySpan<Mat<float>> matrices, Span<Angles<float>> angles);

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None, Deterministic = true)]
    public static partial void ExtractUnfused(ReadOnlySpan<Mat<float>> matrices, Span<Angles<float>> angles);

    [EulerOrder("Z", Vectors = Column)]
    public static partial void Compose(ReadOnlySpan<float> angles, Span<Mat<float>> matrices);

    [EulerOrder("Z", Vectors = Column, Deterministic = true)]
    public static partial void ComposeUnfused(ReadOnlySpan<float> angles, Span<Mat<float>> matrices);

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None)]
    public static partial Angles<float> Extract(Mat<float> matrix);

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None, Deterministic = true)]
    public static partial Angles<float> ExtractUnfused(Mat<float> matrix);

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None)]
    public static partial Angles<double> Extract(Mat<double> matrix);

    [EulerOrder("ZYX", Vectors = Column, Scale = MatrixScale.None, Deterministic = true)]
    public static partial Angles<double> ExtractUnfused(Mat<double> matrix);

    [EulerOrder("Z", Vectors = Column)]
    public static partial Mat<double> Compose(double angle);

    [EulerOrder("Z", Vectors = Column, Deterministic = true)]
    public static partial Mat<double> ComposeUnfused(double angle);
}
