namespace EulerGen.HostCheck;

/// <summary>The methods that HostJudge sweeps, by the names in its Trials.</summary>
internal static partial class SweptJobs
{
    public static Job[] All { get; } =
    [
        Job.Of<Quat<float>, Vec<float>>("float quaternion", Zyx, (x, y) => Zyx(x, y)),
        Job.Of<Quat<double>, Vec<double>>("double quaternion", Zyx, (x, y) => Zyx(x, y)),
        Job.Of<Mat<float>, Vec<float>>("float matrix", Zxz, (x, y) => Zxz(x, y)),
        Job.Of<Mat<double>, Vec<double>>("double matrix", Zxz, (x, y) => Zxz(x, y)),
        Job.Of<Vec<float>, Quat<float>>("float compose", Compose, (x, y) => Compose(x, y)),
        Job.Of<Vec<double>, Quat<double>>("double compose", Compose, (x, y) => Compose(x, y)),
        Job.Of<Vec<float>, Mat<float>>("degrees to matrix", FromDegrees, (x, y) => FromDegrees(x, y)),
        Job.Of<Quat<float>, Vec<float>>("Unity", Inspector, (x, y) => Inspector(x, y)),
        Job.Of<Quat<float>, Vec<float>>("system trigonometry", OnMath, (x, y) => OnMath(x, y)),
        Job.Of<Quat<float>, Vec<float>>("float deterministic", Replayed, (x, y) => Replayed(x, y)),
        Job.Of<Quat<double>, Vec<double>>("double deterministic", Replayed, (x, y) => Replayed(x, y)),
        Job.Of<Quat<float>, Vec<float>>("float Precise", Precise, (x, y) => Precise(x, y)),
        Job.Of<Quat<double>, Vec<double>>("double Precise", Precise, (x, y) => Precise(x, y)),
        Job.Of<Mat<float>, Vec<float>>("float Precise matrix", Precise, (x, y) => Precise(x, y)),
        Job.Of<Quat<float>, Vec<float>>("checked wrist", q => Wrist(q, out Vec<float> joints) ? joints : Refusal),
    ];

    /// <summary>Stands for a checked form's false, which must not be mistaken for the NaN of a plain one.</summary>
    private static Vec<float> Refusal => new() { X = float.MaxValue, Y = float.MaxValue, Z = float.MaxValue };

    public static bool RefusesAShortDestination()
    {
        try
        {
            Zyx(new Quat<float>[9], new Vec<float>[8]);
            Console.WriteLine("A destination that is too short was accepted.");
            return false;
        }
        catch (ArgumentException refusal)
        {
            return refusal.ParamName == "results";
        }
    }

    [EulerOrder("ZYX")]
    private static partial Vec<float> Zyx(Quat<float> input);

    [EulerOrder("ZYX")]
    private static partial void Zyx(ReadOnlySpan<Quat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZYX")]
    private static partial Vec<double> Zyx(Quat<double> input);

    [EulerOrder("ZYX")]
    private static partial void Zyx(ReadOnlySpan<Quat<double>> inputs, Span<Vec<double>> results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial Vec<float> Zxz(Mat<float> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial void Zxz(ReadOnlySpan<Mat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial Vec<double> Zxz(Mat<double> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial void Zxz(ReadOnlySpan<Mat<double>> inputs, Span<Vec<double>> results);

    [EulerOrder("ZYX")]
    private static partial Quat<float> Compose(Vec<float> input);

    [EulerOrder("ZYX")]
    private static partial void Compose(ReadOnlySpan<Vec<float>> inputs, Span<Quat<float>> results);

    [EulerOrder("ZYX")]
    private static partial Quat<double> Compose(Vec<double> input);

    [EulerOrder("ZYX")]
    private static partial void Compose(ReadOnlySpan<Vec<double>> inputs, Span<Quat<double>> results);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column)]
    private static partial Mat<float> FromDegrees(Vec<float> input);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column)]
    private static partial void FromDegrees(ReadOnlySpan<Vec<float>> inputs, Span<Mat<float>> results);

    [EulerOrder(EulerConvention.Unity)]
    private static partial Vec<float> Inspector(Quat<float> input);

    [EulerOrder(EulerConvention.Unity)]
    private static partial void Inspector(ReadOnlySpan<Quat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    private static partial Vec<float> OnMath(Quat<float> input);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    private static partial void OnMath(ReadOnlySpan<Quat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<float> Replayed(Quat<float> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Replayed(ReadOnlySpan<Quat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<double> Replayed(Quat<double> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Replayed(ReadOnlySpan<Quat<double>> inputs, Span<Vec<double>> results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial Vec<float> Precise(Quat<float> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial void Precise(ReadOnlySpan<Quat<float>> inputs, Span<Vec<float>> results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial Vec<double> Precise(Quat<double> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial void Precise(ReadOnlySpan<Quat<double>> inputs, Span<Vec<double>> results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column, Method = ExtractionMethod.Precise)]
    private static partial Vec<float> Precise(Mat<float> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column, Method = ExtractionMethod.Precise)]
    private static partial void Precise(ReadOnlySpan<Mat<float>> inputs, Span<Vec<float>> results);

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1])]
    private static partial bool Wrist(Quat<float> input, out Vec<float> joints);
}
