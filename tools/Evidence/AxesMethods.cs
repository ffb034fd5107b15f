namespace EulerGen.Evidence;

/// <summary>
/// The generated methods for arbitrary axes: a wrist, two joints just 10° apart, and any at run time.
/// </summary>
internal static partial class AxesMethods
{
    public static readonly Gimbal Wrist = new([[0, 0, 1], [0, Root, 0.5], [0, 0, 1]]);
    public static readonly Gimbal Skewed = new([[1, 2, 3], [1, 3, 3], [-2, 1, 5]]);

    private const double Root = 0.8660254037844386;
    private const ExtractionMethod Precisely = ExtractionMethod.Precise;

    [EulerAxes([0, 0, 1], [0, Root, 0.5], [0, 0, 1])]
    public static partial bool StableWrist(Quat<float> q, out Angles<float> angles);

    [EulerAxes([0, 0, 1], [0, Root, 0.5], [0, 0, 1])]
    public static partial bool StableWrist(Quat<double> q, out Angles<double> angles);

    [EulerAxes([0, 0, 1], [0, Root, 0.5], [0, 0, 1], Method = Precisely)]
    public static partial bool PreciseWrist(Quat<float> q, out Angles<float> angles);

    [EulerAxes([0, 0, 1], [0, Root, 0.5], [0, 0, 1], Method = Precisely)]
    public static partial bool PreciseWrist(Quat<double> q, out Angles<double> angles);

    [EulerAxes([1, 2, 3], [1, 3, 3], [-2, 1, 5])]
    public static partial bool StableSkewed(Quat<float> q, out Angles<float> angles);

    [EulerAxes([1, 2, 3], [1, 3, 3], [-2, 1, 5])]
    public static partial bool StableSkewed(Quat<double> q, out Angles<double> angles);

    [EulerAxes([1, 2, 3], [1, 3, 3], [-2, 1, 5], Method = Precisely)]
    public static partial bool PreciseSkewed(Quat<float> q, out Angles<float> angles);

    [EulerAxes([1, 2, 3], [1, 3, 3], [-2, 1, 5], Method = Precisely)]
    public static partial bool PreciseSkewed(Quat<double> q, out Angles<double> angles);

    [EulerAxes]
    public static partial bool StableAny(
        Quat<float> q, [Axis] Vec<float> a, [Axis] Vec<float> b, [Axis] Vec<float> c, out Angles<float> angles);

    [EulerAxes]
    public static partial bool StableAny(
        Quat<double> q, [Axis] Vec<double> a, [Axis] Vec<double> b, [Axis] Vec<double> c, out Angles<double> angles);

    [EulerAxes(Method = Precisely)]
    public static partial bool PreciseAny(
        Quat<float> q, [Axis] Vec<float> a, [Axis] Vec<float> b, [Axis] Vec<float> c, out Angles<float> angles);

    [EulerAxes(Method = Precisely)]
    public static partial bool PreciseAny(
        Quat<double> q, [Axis] Vec<double> a, [Axis] Vec<double> b, [Axis] Vec<double> c, out Angles<double> angles);
}
