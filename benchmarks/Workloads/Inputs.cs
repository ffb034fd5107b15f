using System.Numerics;
using EulerGen.Oracle;

namespace EulerGen.Benchmarks;

/// <summary>The same seeded rotations, in every peer's types.</summary>
public static class Inputs
{
    /// <summary>
    /// For single calls: too many for a branch predictor to learn by heart, as it can a few thousand.
    /// </summary>
    public const int Count = 16384;

    /// <summary>
    /// For batches, which have no branches to learn: the first of the same rotations, few enough to stay in the cache.
    /// </summary>
    public const int BatchCount = 4096;

    private static readonly Draws Draws = new(2718);
    private static readonly Gimbal Zyx = Gimbal.Of("ZYX");

    public static Rotation[] Rotations { get; } = Fill(_ => Draws.Rotation());

    public static DoubleQuaternion[] Doubles { get; } = Fill(i => ToDoubles(Rotations[i]));

    public static Quaternion[] Quaternions { get; } = Fill(i => ToSingles(Rotations[i]));

    public static Matrix4x4[] Matrices { get; } = Fill(i => Published.ToNumerics(Rotations[i].Matrix));

    public static Godot.Quaternion[] Godots { get; } =
        [.. Quaternions.Select(q => new Godot.Quaternion(q.X, q.Y, q.Z, q.W))];

    public static Stride.Core.Mathematics.Quaternion[] Strides { get; } =
        [.. Quaternions.Select(q => new Stride.Core.Mathematics.Quaternion(q.X, q.Y, q.Z, q.W))];

    /// <summary>From 1e-4 to 1e-9 rad from either lock, so that about half count as locked.</summary>
    public static Quaternion[] NearLock { get; } =
        Fill(_ => ToSingles(Zyx.Compose(Draws.NearLock(Zyx, Math.Pow(10, Draws.Between(-9, -4))))));

    public static Vector3[] Angles { get; } =
        Fill(_ => Draws.Angles()).Select(a => new Vector3((float)a[0], (float)a[1], (float)a[2])).ToArray();

    /// <summary>A recording of a body that tumbles by up to 3° a step, over the poles and through many turns.</summary>
    public static Quaternion[] Tumble { get; } =
        Fill(i => ToSingles(Gimbal.Of("XZY").Compose(0.011 * i, 0.017 * i, 0.023 * i)));

    /// <summary>One order throughout, read from memory on every call so that the JIT cannot fold the switch.</summary>
    public static Godot.EulerOrder[] Orders { get; } = Fill(_ => Godot.EulerOrder.Zyx);

    public static bool[] Flags { get; } = new bool[Count];

    public static Quaternion[] Millions =>
        field ??= [.. Enumerable.Range(0, 4_000_000).Select(i => Quaternions[i % Count])];

    public static DoubleQuaternion ToDoubles(Rotation r) => new(r.X.High, r.Y.High, r.Z.High, r.W.High);

    public static Quaternion ToSingles(Rotation r) =>
        new((float)r.X.High, (float)r.Y.High, (float)r.Z.High, (float)r.W.High);

    private static T[] Fill<T>(Func<int, T> item) => [.. Enumerable.Range(0, Count).Select(item)];
}
