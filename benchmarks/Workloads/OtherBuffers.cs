using System.Numerics;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The plain batch again, on the same numbers in other containers.</summary>
public static partial class OtherBuffers
{
    private const int Count = Inputs.BatchCount;

    private static readonly Quaternion[] Rotations = Inputs.Quaternions[..Count];
    private static readonly float[][] Parts =
        [.. Enumerable.Range(0, 4).Select(part => Array.ConvertAll(Rotations, q => q[part]))];

    public static IEnumerable<Workload> Workloads =>
    [
        Workload.Of("batch arrays", Rotations, (Quaternion[] x, Vector3[] y) => Arrays(x, y)),
        Workload.Of("batch packed", Rotations, (Quaternion[] x, Vector3[] y) => Packed(Numbers(x), Numbers(y))),
        Workload.Of("batch columns", Rotations, (Quaternion[] _, Vector3[] y) => IntoThirds(Numbers(y))),
    ];

    [EulerOrder("ZYX")]
    private static partial void Arrays(Quaternion[] q, Vector3[] angles);

    [EulerOrder("ZYX")]
    private static partial void Packed(
        [Packed(PackedAs.Xyzw)] ReadOnlySpan<float> q, [Packed(PackedAs.Angles)] Span<float> angles);

    [EulerOrder("ZYX")]
    private static partial void Columns(
        ReadOnlySpan<float> qx, ReadOnlySpan<float> qy, ReadOnlySpan<float> qz, ReadOnlySpan<float> qw,
        Span<float> yaw, Span<float> pitch, Span<float> roll);

    private static void IntoThirds(Span<float> all) =>
        Columns(Parts[0], Parts[1], Parts[2], Parts[3], all[..Count], all.Slice(Count, Count), all[(2 * Count)..]);

    private static Span<float> Numbers<T>(T[] items)
        where T : struct => MemoryMarshal.Cast<T, float>(items.AsSpan());
}
