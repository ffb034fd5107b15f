using System.Numerics;
using System.Runtime.InteropServices;

namespace EulerGen.WidthCheck;

internal readonly record struct Posed(Vector3 Angles, Quaternion Swing);

/// <summary>Batches over packed numbers, arrays, columns and several buffers, each beside its single call.</summary>
internal static partial class BufferJobs
{
    public static void Check(BatchCheck check)
    {
        check.Compare("Packed", Inputs.Quaternions, q => Angles(q), (q, a, _) => Packed(Numbers(q), Numbers(a)));
        check.Compare("PackedMatrices", Inputs.Matrices, m => Angles(m), (m, a, _) => Matrices(Numbers(m), Numbers(a)));
        check.Compare("ToPacked", Inputs.Vectors, a => Matrix(a), (a, m, _) => ToMatrices(a, Numbers(m)));

        check.MayAllocate = true;
        check.Compare("Arrays", Inputs.Quaternions, q => Angles(q), (q, a, _) => Returned(q.ToArray()).CopyTo(a));
        check.Compare("Columns", Inputs.Quaternions, q => Angles(q), (q, a, _) => ByColumns(q.ToArray(), a));
        check.Compare("ToColumns", Inputs.Quaternions, q => Angles(q), (q, a, _) => IntoColumns(q, a));
        check.Compare(
            "Parents",
            Inputs.Quaternions,
            q => Joint(q, ParentOf(q), NearOf(q)),
            (q, a, _) => Joint(q, a, Array.ConvertAll(q.ToArray(), ParentOf), Array.ConvertAll(q.ToArray(), NearOf)));
        check.Compare(
            "Remainders",
            Inputs.Quaternions,
            q => new Posed(new Vector3(Twist(q, out Quaternion swing)), swing),
            (q, posed, _) => Twists(q, posed));
        check.MayAllocate = false;
    }

    private static ReadOnlySpan<float> Numbers<T>(ReadOnlySpan<T> values)
        where T : struct => MemoryMarshal.Cast<T, float>(values);

    private static Span<float> Numbers<T>(Span<T> values)
        where T : struct => MemoryMarshal.Cast<T, float>(values);

    private static Quaternion ParentOf(Quaternion q) => new(q.Y, q.W + 0.5f, q.X, -q.Z);

    private static Vector3 NearOf(Quaternion q) => 20 * new Vector3(q.W, q.X, q.Y);

    private static void ByColumns(Quaternion[] q, Span<Vector3> angles)
    {
        float[] Column(int part) => Array.ConvertAll(q, each => each[part]);
        (float[] yaw, float[] pitch, float[] roll) = (new float[q.Length], new float[q.Length], new float[q.Length]);
        Columns(Column(3), Column(0), Column(1), Column(2), yaw, pitch, roll);
        Join(yaw, pitch, roll, angles);
    }

    private static void IntoColumns(ReadOnlySpan<Quaternion> q, Span<Vector3> angles)
    {
        (float[] yaw, float[] pitch, float[] roll) = (new float[q.Length], new float[q.Length], new float[q.Length]);
        ToColumns(q, yaw, pitch, roll);
        Join(yaw, pitch, roll, angles);
    }

    private static void Join(float[] yaw, float[] pitch, float[] roll, Span<Vector3> angles)
    {
        for (int i = 0; i < yaw.Length; i++)
        {
            angles[i] = new Vector3(roll[i], pitch[i], yaw[i]);
        }
    }

    private static void Twists(ReadOnlySpan<Quaternion> q, Span<Posed> posed)
    {
        (float[] twists, Quaternion[] swings) = (new float[q.Length], new Quaternion[q.Length]);
        Twist(q, twists, swings);
        for (int i = 0; i < q.Length; i++)
        {
            posed[i] = new Posed(new Vector3(twists[i]), swings[i]);
        }
    }

    [EulerOrder("ZYX")]
    private static partial Vector3 Angles(Quaternion q);

    [EulerOrder("ZYX")]
    private static partial Vector3 Angles(Matrix4x4 m);

    [EulerOrder("ZYX")]
    private static partial Matrix4x4 Matrix(Vector3 angles);

    [EulerOrder("ZYX", Layout = AngleLayout.ByAxis)]
    private static partial void Packed(
        [Packed(PackedAs.Xyzw)] ReadOnlySpan<float> q, [Packed(PackedAs.Angles)] Span<float> angles);

    [EulerOrder("ZYX", Layout = AngleLayout.ByAxis)]
    private static partial void Matrices(
        [Packed(PackedAs.ColumnMajor4x4)] ReadOnlySpan<float> m, [Packed(PackedAs.Angles)] Span<float> angles);

    [EulerOrder("ZYX")]
    private static partial void ToMatrices(
        ReadOnlySpan<Vector3> angles, [Packed(PackedAs.ColumnMajor4x4)] Span<float> m);

    [EulerOrder("ZYX")]
    private static partial Vector3[] Returned(Quaternion[] q);

    [EulerOrder("ZYX")]
    private static partial void Columns(
        ReadOnlySpan<float> qw,
        ReadOnlySpan<float> qx,
        ReadOnlySpan<float> qy,
        ReadOnlySpan<float> qz,
        Span<float> yaw,
        Span<float> pitch,
        Span<float> roll);

    [EulerOrder("ZYX")]
    private static partial void ToColumns(
        ReadOnlySpan<Quaternion> q, Span<float> yaw, Span<float> pitch, Span<float> roll);

    [EulerOrder("ZXY")]
    private static partial Vector3 Joint(Quaternion q, [Parent] Quaternion parent, [Near] Vector3 near);

    [EulerOrder("ZXY")]
    private static partial void Joint(
        ReadOnlySpan<Quaternion> q,
        Span<Vector3> angles,
        [Parent] ReadOnlySpan<Quaternion> parents,
        [Near] ReadOnlySpan<Vector3> near);

    [EulerOrder("Y", Closest = true)]
    private static partial float Twist(Quaternion q, [Remainder] out Quaternion swing);

    [EulerOrder("Y", Closest = true)]
    private static partial void Twist(
        ReadOnlySpan<Quaternion> q, Span<float> twists, [Remainder] Span<Quaternion> swings);
}
