using System.Numerics;

namespace EulerGen.Benchmarks;

/// <summary>The generated methods that are measured. X is roll, Y pitch and Z yaw.</summary>
internal static partial class Ours
{
    [EulerOrder("ZYX")]
    public static partial Vector3 Angles(Quaternion q);

    [EulerOrder("ZYX", Deterministic = true)]
    public static partial Vector3 Replayed(Quaternion q);

    [EulerOrder("ZYX")]
    public static partial Quaternion Compose(Vector3 angles);

    [EulerOrder("ZYX")]
    public static partial void Angles(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    public static partial void Compose(ReadOnlySpan<Vector3> angles, Span<Quaternion> q);
}
