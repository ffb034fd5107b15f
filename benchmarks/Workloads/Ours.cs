using System.Numerics;

namespace EulerGen.Benchmarks;

public readonly record struct DoubleQuaternion(double X, double Y, double Z, double W);

public readonly record struct DoubleAngles(double X, double Y, double Z);

/// <summary>The generated methods that are measured, declared as a user would.</summary>
public static partial class Ours
{
    [EulerOrder("ZYX")]
    public static partial Vector3 Angles(Quaternion q);

    [EulerOrder("ZYX")]
    public static partial DoubleAngles Angles(in DoubleQuaternion q);

    [EulerOrder("ZYX")]
    public static partial Vector3 Angles(in Matrix4x4 m);

    [EulerOrder("ZYX", Scale = MatrixScale.None)]
    public static partial Vector3 Unscaled(in Matrix4x4 m);

    [EulerOrder("ZYX")]
    public static partial Vector3 ByReference(in Quaternion q);

    [EulerOrder("ZYX", Scale = MatrixScale.None)]
    public static partial DoubleAngles Unscaled(ReadOnlySpan<double> m);

    [EulerOrder("ZYX")]
    public static partial Vector3 Near(Quaternion q, [Near] Vector3 previous);

    [EulerOrder]
    public static partial Vector3 Angles(Quaternion q, Godot.EulerOrder order);

    [EulerAxes([0.02, -0.01, 1], [0.1, 0.9, 0.4], [0.7, 0.1, 0.6])]
    public static partial bool Skewed(Quaternion q, out Vector3 angles);

    [EulerAxes([0.02, -0.01, 1], [0.1, 0.9, 0.4], [0.7, 0.1, 0.6])]
    public static partial bool Skewed(in Matrix4x4 m, out Vector3 angles);

    [EulerOrder("ZYX")]
    public static partial bool Checked(in Matrix4x4 m, out Vector3 angles);

    [EulerOrder(EulerConvention.SystemNumerics)]
    public static partial Quaternion Compose(float yaw, float pitch, float roll);

    [EulerOrder("ZYX")]
    public static partial void Angles(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    public static partial void Angles(ReadOnlySpan<DoubleQuaternion> q, Span<DoubleAngles> angles);

    [EulerOrder("ZYX")]
    public static partial void Angles(ReadOnlySpan<Matrix4x4> m, Span<Vector3> angles);

    [EulerAxes([0.02, -0.01, 1], [0.1, 0.9, 0.4], [0.7, 0.1, 0.6])]
    public static partial void Skewed(ReadOnlySpan<Quaternion> q, Span<Vector3> angles, Span<bool> solved);

    [EulerOrder("ZYX", Continuous = true)]
    public static partial void Continuous(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder(EulerConvention.SystemNumerics)]
    public static partial void Compose(ReadOnlySpan<Vector3> angles, Span<Quaternion> q);
}
