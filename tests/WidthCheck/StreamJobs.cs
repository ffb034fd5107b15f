using System.Numerics;

namespace EulerGen.WidthCheck;

/// <summary>Continuous batches, each beside the single calls that it must equal.</summary>
internal static partial class StreamJobs
{
    private static readonly Vector3 Seed = new(7, -1, float.NaN);

    public static void Check(BatchCheck check)
    {
        (string, Quaternion[])[] streams = [("tumbling", Inputs.Tumble), ("unrelated", Inputs.Quaternions)];
        foreach ((string name, Quaternion[] stream) in streams)
        {
            check.CompareStream(
                "Free, " + name, stream, Seed, (q, near) => (false, Free(q, near)), (q, a, _) => Free(q, a, Seed));
            check.CompareStream(
                "Limited, " + name,
                stream,
                Seed,
                (q, near) => (Limited(q, out Vector3 a, near), a),
                (q, a, solved) => Limited(q, a, solved, Seed));

            WFirst[] doubles = [.. stream.Select(q => new WFirst(q.W, q.X, q.Y, q.Z))];
            check.CompareStream(
                "Narrowed, " + name,
                doubles,
                Seed,
                (q, near) => (false, Narrowed(q, near)),
                (q, a, _) => Narrowed(q, a, Seed));
        }

        check.CompareStream(
            "Converted",
            Inputs.Vectors,
            Seed,
            (v, near) => (false, Converted(v, near)),
            (v, a, _) => Converted(v, a, Seed));
    }

    [EulerOrder("ZYX")]
    private static partial Vector3 Free(Quaternion input, [Near] Vector3 near);

    [EulerOrder("ZYX", Continuous = true)]
    private static partial void Free(ReadOnlySpan<Quaternion> inputs, Span<Vector3> results, [Near] Vector3 seed);

    [EulerOrder("ZYZ"), AngleLimit(0, -9, 9), AngleLimit(1, -1, 2)]
    private static partial bool Limited(Quaternion input, out Vector3 result, [Near] Vector3 near);

    [EulerOrder("ZYZ", Continuous = true), AngleLimit(0, -9, 9), AngleLimit(1, -1, 2)]
    private static partial void Limited(
        ReadOnlySpan<Quaternion> inputs, Span<Vector3> results, Span<bool> solved, [Near] Vector3 seed);

    [EulerOrder("XZY", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Narrowed(WFirst input, [Near] Vector3 near);

    [EulerOrder("XZY", Unit = AngleUnit.Degrees, Continuous = true)]
    private static partial void Narrowed(ReadOnlySpan<WFirst> inputs, Span<Vector3> results, [Near] Vector3 seed);

    [EulerOrder("ZYX", From = "ZXZ")]
    private static partial Vector3 Converted(Vector3 input, [Near] Vector3 near);

    [EulerOrder("ZYX", From = "ZXZ", Continuous = true)]
    private static partial void Converted(ReadOnlySpan<Vector3> inputs, Span<Vector3> results, [Near] Vector3 seed);
}
