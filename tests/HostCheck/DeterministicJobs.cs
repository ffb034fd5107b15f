using static EulerGen.HostCheck.Input;

namespace EulerGen.HostCheck;

/// <summary>The methods behind the pinned hash, with the inputs that each takes.</summary>
internal static partial class DeterministicJobs
{
    public static (Input[] Inputs, Job Job)[] All { get; } =
    [
        ([Quaternion], Job.Of<Quat<float>, Vec<float>>("float quaternion", Extract, Extract)),
        ([Quaternion], Job.Of<Quat<double>, Vec<double>>("double quaternion", Extract, Extract)),
        ([Matrix], Job.Of<Mat<float>, Vec<float>>("float matrix", Extract, Extract)),
        ([Matrix], Job.Of<Mat<double>, Vec<double>>("double matrix", Extract, Extract)),
        ([Radians], Job.Of<Vec<float>, Quat<float>>("float compose", Compose, Compose)),
        ([Radians], Job.Of<Vec<double>, Quat<double>>("double compose", Compose, Compose)),
        ([Degrees], Job.Of<Vec<float>, Mat<float>>("float degrees", FromDegrees, FromDegrees)),
        ([Degrees], Job.Of<Vec<double>, Mat<double>>("double degrees", FromDegrees, FromDegrees)),
        ([Quaternion], Job.Of<Quat<float>, Vec<float>>("Unity", Inspector, Inspector)),
        ([Radians], Job.Of<Vec<float>, Vec<float>>("conversion", Reorder, Reorder)),
        ([Quaternion], Job.Of<Quat<float>, Vec<float>>("float Precise", Precise, Precise)),
        ([Quaternion], Job.Of<Quat<double>, Vec<double>>("double Precise", Precise, Precise)),
        ([Quaternion], Job.Of<Quat<float>, Vec<float>>("resolution", Rounded, Rounded)),
        ([Matrix], Job.Of<Mat<float>, Vec<float>>("polar", Polar)),
        ([Radians], Job.Of<Vec<float>, Vec<float>>("rotation vector", FromVector)),
        ([Quaternion], Job.Of<Quat<float>, Pair<float, Vec<float>>>("skewed axes", Skewed)),
        ([Quaternion, Degrees], Job.Of<Pair<Quat<double>, Vec<double>>, Pair<double, Vec<double>>>("limits", Limited)),
        ([Radians, Radians], Job.Of<Pair<Vec<float>, Vec<float>>, Vec<float>>("rates", x => Spin(x.First, x.Second))),
        ([Quaternion], Job.OfBatch<Quat<float>, Vec<float>>("continuous", Continuous)),
    ];

    private static Pair<float, Vec<float>> Skewed(Quat<float> q) => new(Skewed(q, out Vec<float> a) ? 1 : 0, a);

    private static Pair<double, Vec<double>> Limited(Pair<Quat<double>, Vec<double>> x) =>
        new(Limited(x.First, x.Second, out Vec<double> a) ? 1 : 0, a);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<float> Extract(Quat<float> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Extract(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZXZ", Deterministic = true)]
    private static partial Vec<double> Extract(Quat<double> input);

    [EulerOrder("ZXZ", Deterministic = true)]
    private static partial void Extract(Quat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("XYZ", Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial Vec<float> Extract(Mat<float> input);

    [EulerOrder("XYZ", Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial void Extract(Mat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYZ", Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial Vec<double> Extract(Mat<double> input);

    [EulerOrder("ZYZ", Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial void Extract(Mat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Quat<float> Compose(Vec<float> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Compose(Vec<float>[] inputs, Quat<float>[] results);

    [EulerOrder("ZXZ", Deterministic = true)]
    private static partial Quat<double> Compose(Vec<double> input);

    [EulerOrder("ZXZ", Deterministic = true)]
    private static partial void Compose(Vec<double>[] inputs, Quat<double>[] results);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial Mat<float> FromDegrees(Vec<float> input);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial void FromDegrees(Vec<float>[] inputs, Mat<float>[] results);

    [EulerOrder("XYX", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial Mat<double> FromDegrees(Vec<double> input);

    [EulerOrder("XYX", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column, Deterministic = true)]
    private static partial void FromDegrees(Vec<double>[] inputs, Mat<double>[] results);

    [EulerOrder(EulerConvention.Unity, Deterministic = true)]
    private static partial Vec<float> Inspector(Quat<float> input);

    [EulerOrder(EulerConvention.Unity, Deterministic = true)]
    private static partial void Inspector(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("XYZ", From = "ZXY", Deterministic = true)]
    private static partial Vec<float> Reorder(Vec<float> input);

    [EulerOrder("XYZ", From = "ZXY", Deterministic = true)]
    private static partial void Reorder(Vec<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise, Deterministic = true)]
    private static partial Vec<float> Precise(Quat<float> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise, Deterministic = true)]
    private static partial void Precise(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise, Deterministic = true)]
    private static partial Vec<double> Precise(Quat<double> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise, Deterministic = true)]
    private static partial void Precise(Quat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Resolution = 0.01, Deterministic = true)]
    private static partial Vec<float> Rounded(Quat<float> input);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Resolution = 0.01, Deterministic = true)]
    private static partial void Rounded(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Vectors = VectorConvention.Row, Scale = MatrixScale.Polar, Deterministic = true)]
    private static partial Vec<float> Polar(Mat<float> input);

    [EulerOrder("ZYX", Frame = EulerFrame.Extrinsic, Deterministic = true)]
    private static partial Vec<float> FromVector([RotationVector] Vec<float> input);

    [EulerAxes([0.02, -0.01, 1], [0.1, 0.9, 0.4], [0.7, 0.1, 0.6], Deterministic = true)]
    private static partial bool Skewed(Quat<float> input, out Vec<float> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Deterministic = true)]
    [AngleLimit(0, -400, 400), AngleLimit(2, -100, 120)]
    private static partial bool Limited(Quat<double> input, [Near] Vec<double> previous, out Vec<double> angles);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<float> Spin(Vec<float> angles, [AngleRates] Vec<float> rates);

    [EulerOrder("ZYX", Continuous = true, Deterministic = true)]
    private static partial void Continuous(Quat<float>[] inputs, Vec<float>[] results);
}
