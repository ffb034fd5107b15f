using System.Numerics;

namespace EulerGen.WidthCheck;

internal enum Order
{
    Xyz,
    Zxz,
}

internal readonly record struct WFirst(double W, double X, double Y, double Z);

internal readonly record struct Triple(double A, double B, double C);

internal readonly record struct Sample(float X, float Y, float Z, float W, int Tick);

internal record struct Grid(
    double M00, double M10, double M20, double M01, double M11, double M21, double M02, double M12, double M22);

/// <summary>Each job as a single call and as a batch, over every way of loading and storing a block.</summary>
internal static partial class Jobs
{
    [EulerOrder("ZYX")]
    public static partial Vector3 Quaternions(Quaternion input);

    [EulerOrder("ZYX")]
    public static partial void Quaternions(ReadOnlySpan<Quaternion> inputs, Span<Vector3> results);

    [EulerOrder(EulerConvention.Unity)]
    public static partial bool Inspector(Quaternion input, out (float, float, float) result);

    [EulerOrder(EulerConvention.Unity)]
    public static partial void Inspector(
        ReadOnlySpan<Quaternion> inputs, Span<(float, float, float)> results, Span<bool> solved);

    [EulerOrder("ZXZ", Frame = EulerFrame.Extrinsic)]
    public static partial bool Doubles(WFirst input, out Triple result);

    [EulerOrder("ZXZ", Frame = EulerFrame.Extrinsic)]
    public static partial void Doubles(ReadOnlySpan<WFirst> inputs, Span<Triple> results, Span<bool> solved);

    [EulerOrder("XZY", Unit = AngleUnit.Degrees)]
    public static partial Vector3 Narrowed(WFirst input);

    [EulerOrder("XZY", Unit = AngleUnit.Degrees)]
    public static partial void Narrowed(ReadOnlySpan<WFirst> inputs, Span<Vector3> results);

    [EulerOrder("ZYX")]
    public static partial bool Matrices(Matrix4x4 input, out Vector3 result);

    [EulerOrder("ZYX")]
    public static partial void Matrices(ReadOnlySpan<Matrix4x4> inputs, Span<Vector3> results, Span<bool> solved);

    [EulerOrder("YXY", Scale = MatrixScale.Polar, AtLock = GimbalLock.ZeroFirst)]
    public static partial bool Polar(Matrix4x4 input, out Vector3 result);

    [EulerOrder("YXY", Scale = MatrixScale.Polar, AtLock = GimbalLock.ZeroFirst)]
    public static partial void Polar(ReadOnlySpan<Matrix4x4> inputs, Span<Vector3> results, Span<bool> solved);

    [EulerOrder("YZX", Vectors = VectorConvention.Column, Passive = true)]
    public static partial bool DoubleMatrices(Grid input, out (double, double, double) result);

    [EulerOrder("YZX", Vectors = VectorConvention.Column, Passive = true)]
    public static partial void DoubleMatrices(
        ReadOnlySpan<Grid> inputs, Span<(double, double, double)> results, Span<bool> solved);

    [EulerOrder("XYZ", Method = ExtractionMethod.Eberly)]
    public static partial Vector3 Legacy(Matrix4x4 input);

    [EulerOrder("XYZ", Method = ExtractionMethod.Eberly)]
    public static partial void Legacy(ReadOnlySpan<Matrix4x4> inputs, Span<Vector3> results);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    public static partial Vector3 Stamped(Sample input);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    public static partial void Stamped(ReadOnlySpan<Sample> inputs, Span<Vector3> results);

    [EulerOrder("ZYZ", Prefer = SolutionChoice.LeastGibbs)]
    public static partial Vector3 ByMember(Sample input);

    [EulerOrder("ZYZ", Prefer = SolutionChoice.LeastGibbs)]
    public static partial void ByMember(ReadOnlySpan<Sample> inputs, Span<Vector3> results);

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [1, 0, 2])]
    public static partial bool Wrist(Quaternion input, out Vector3 result);

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [1, 0, 2])]
    public static partial void Wrist(ReadOnlySpan<Quaternion> inputs, Span<Vector3> results, Span<bool> solved);

    [EulerOrder("ZYZ")]
    [AngleLimit(0, -2, 2.5)]
    [AngleLimit(2, -1, 7)]
    public static partial bool Stops(Quaternion input, out Vector3 result, [Near] Vector3 home);

    [EulerOrder("ZYZ")]
    [AngleLimit(0, -2, 2.5)]
    [AngleLimit(2, -1, 7)]
    public static partial void Stops(
        ReadOnlySpan<Quaternion> inputs, Span<Vector3> results, Span<bool> solved, [Near] Vector3 home);

    [EulerAxes]
    public static partial bool Calibrated(
        Quaternion input, out Vector3 result, [Axis] Vector3 a, [Axis] Vector3 b, [Axis] Vector3 c);

    [EulerAxes]
    public static partial void Calibrated(
        ReadOnlySpan<Quaternion> inputs,
        Span<Vector3> results,
        Span<bool> solved,
        [Axis] Vector3 a,
        [Axis] Vector3 b,
        [Axis] Vector3 c);

    [EulerOrder("ZY")]
    public static partial bool Pair(Quaternion input, out Vector2 result);

    [EulerOrder("ZY")]
    public static partial void Pair(ReadOnlySpan<Quaternion> inputs, Span<Vector2> results, Span<bool> solved);

    [EulerOrder("Z")]
    public static partial bool Hinge(Quaternion input, out float result);

    [EulerOrder("Z")]
    public static partial void Hinge(ReadOnlySpan<Quaternion> inputs, Span<float> results, Span<bool> solved);

    [EulerOrder]
    public static partial Vector3 Switched(Quaternion input, Order order);

    [EulerOrder]
    public static partial void Switched(ReadOnlySpan<Quaternion> inputs, Span<Vector3> results, Order order);

    [EulerOrder("YXZ")]
    public static partial Quaternion ToQuaternions(Vector3 input);

    [EulerOrder("YXZ")]
    public static partial void ToQuaternions(ReadOnlySpan<Vector3> inputs, Span<Quaternion> results);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees)]
    public static partial bool ToMatrices(Vector3 input, out Matrix4x4 result);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees)]
    public static partial void ToMatrices(ReadOnlySpan<Vector3> inputs, Span<Matrix4x4> results, Span<bool> solved);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    public static partial WFirst ToDoubles(Triple input);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    public static partial void ToDoubles(ReadOnlySpan<Triple> inputs, Span<WFirst> results);

    [EulerOrder("XYX", Vectors = VectorConvention.Row)]
    public static partial Grid ToDoubleMatrices(Triple input);

    [EulerOrder("XYX", Vectors = VectorConvention.Row)]
    public static partial void ToDoubleMatrices(ReadOnlySpan<Triple> inputs, Span<Grid> results);

    [EulerAxes([1, 2, 3], [0, 1, 0])]
    public static partial Quaternion FromPairs(Vector2 input);

    [EulerAxes([1, 2, 3], [0, 1, 0])]
    public static partial void FromPairs(ReadOnlySpan<Vector2> inputs, Span<Quaternion> results);

    [EulerOrder("ZYX", From = "ZXZ")]
    public static partial Vector3 Reordered(Vector3 input);

    [EulerOrder("ZYX", From = "ZXZ")]
    public static partial void Reordered(ReadOnlySpan<Vector3> inputs, Span<Vector3> results);

    [EulerOrder("ZYX", From = "ZYX")]
    public static partial Triple Wrapped(Triple input);

    [EulerOrder("ZYX", From = "ZYX")]
    public static partial void Wrapped(ReadOnlySpan<Triple> inputs, Span<Triple> results);

    [EulerOrder("ZYX")]
    public static partial Vector3 RotationVectors([RotationVector] Vector3 input);

    [EulerOrder("ZYX")]
    public static partial void RotationVectors([RotationVector] ReadOnlySpan<Vector3> inputs, Span<Vector3> results);
}
