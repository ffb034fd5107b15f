namespace EulerGen.HostCheck;

/// <summary>
/// The methods that HostJudge sweeps, by the names in its Trials. Batches take arrays, since Debian's Mono cannot
/// index a ReadOnlySpan.
/// </summary>
internal static partial class SweptJobs
{
    public static Job[] All { get; } =
    [
        Job.Of<Quat<float>, Vec<float>>("float quaternion", Zyx, Zyx),
        Job.Of<Quat<double>, Vec<double>>("double quaternion", Zyx, Zyx),
        Job.Of<Mat<float>, Vec<float>>("float matrix", Zxz, Zxz),
        Job.Of<Mat<double>, Vec<double>>("double matrix", Zxz, Zxz),
        Job.Of<Vec<float>, Quat<float>>("float compose", Compose, Compose),
        Job.Of<Vec<double>, Quat<double>>("double compose", Compose, Compose),
        Job.Of<Vec<float>, Mat<float>>("degrees to matrix", FromDegrees, FromDegrees),
        Job.Of<Quat<float>, Vec<float>>("Unity", Inspector, Inspector),
        Job.Of<Quat<float>, Vec<float>>("system trigonometry", OnMath, OnMath),
        Job.Of<Quat<float>, Vec<float>>("float deterministic", Replayed, Replayed),
        Job.Of<Quat<double>, Vec<double>>("double deterministic", Replayed, Replayed),
        Job.Of<Quat<float>, Vec<float>>("float Precise", Precise, Precise),
        Job.Of<Quat<double>, Vec<double>>("double Precise", Precise, Precise),
        Job.Of<Mat<float>, Vec<float>>("float Precise matrix", Precise, Precise),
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
    private static partial void Zyx(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX")]
    private static partial Vec<double> Zyx(Quat<double> input);

    [EulerOrder("ZYX")]
    private static partial void Zyx(Quat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial Vec<float> Zxz(Mat<float> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial void Zxz(Mat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial Vec<double> Zxz(Mat<double> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column)]
    private static partial void Zxz(Mat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZYX")]
    private static partial Quat<float> Compose(Vec<float> input);

    [EulerOrder("ZYX")]
    private static partial void Compose(Vec<float>[] inputs, Quat<float>[] results);

    [EulerOrder("ZYX")]
    private static partial Quat<double> Compose(Vec<double> input);

    [EulerOrder("ZYX")]
    private static partial void Compose(Vec<double>[] inputs, Quat<double>[] results);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column)]
    private static partial Mat<float> FromDegrees(Vec<float> input);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column)]
    private static partial void FromDegrees(Vec<float>[] inputs, Mat<float>[] results);

    [EulerOrder(EulerConvention.Unity)]
    private static partial Vec<float> Inspector(Quat<float> input);

    [EulerOrder(EulerConvention.Unity)]
    private static partial void Inspector(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    private static partial Vec<float> OnMath(Quat<float> input);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    private static partial void OnMath(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<float> Replayed(Quat<float> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Replayed(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial Vec<double> Replayed(Quat<double> input);

    [EulerOrder("ZYX", Deterministic = true)]
    private static partial void Replayed(Quat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial Vec<float> Precise(Quat<float> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial void Precise(Quat<float>[] inputs, Vec<float>[] results);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial Vec<double> Precise(Quat<double> input);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial void Precise(Quat<double>[] inputs, Vec<double>[] results);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column, Method = ExtractionMethod.Precise)]
    private static partial Vec<float> Precise(Mat<float> input);

    [EulerOrder("ZXZ", Vectors = VectorConvention.Column, Method = ExtractionMethod.Precise)]
    private static partial void Precise(Mat<float>[] inputs, Vec<float>[] results);

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1])]
    private static partial bool Wrist(Quat<float> input, out Vec<float> joints);
}
