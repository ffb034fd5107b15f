using System.Numerics;
using System.Runtime.CompilerServices;
using EulerGen.Oracle;
using Strides = Stride.Core.Mathematics;

namespace EulerGen.Benchmarks;

/// <summary>Every timed loop. Each is written out, so that the JIT may inline a peer as freely as it does us.</summary>
public static class Catalogue
{
    /// <summary>Our single calls and batches, on data that fits in the cache.</summary>
    public static IEnumerable<Workload> Generated =>
    [
        Workload.Of("call quaternion", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(x[i]); } }),
        Workload.Of("call quaternion, by reference", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.ByReference(x[i]); } }),
        Workload.Of("call quaternion, not inlined", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = NotInlined(x[i]); } }),
        Workload.Of("call quaternion, near lock", Inputs.NearLock, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(x[i]); } }),
        Workload.Of("call quaternion, dependent", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(After(x, y, i)); } }),
        Workload.Of("call matrix", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(x[i]); } }),
        Workload.Of("call matrix, unscaled", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Unscaled(x[i]); } }),
        Workload.Of("call double", Inputs.Doubles, (DoubleQuaternion[] x, DoubleAngles[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(x[i]); } }),
        Workload.Of("call compose", Inputs.Angles, (Vector3[] x, Quaternion[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Compose(x[i].X, x[i].Y, x[i].Z); } }),
        Workload.Of("call near", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Near(x[i], Inputs.Angles[i]); } }),
        Workload.Of("call run-time order", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Ours.Angles(x[i], Inputs.Orders[i]); } }),
        Workload.Of("call skewed axes", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { Inputs.Flags[i] = Ours.Skewed(x[i], out y[i]); } }),
        Workload.Of("call matrix, checked", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { Inputs.Flags[i] = Ours.Checked(x[i], out y[i]); } }),
        Workload.Of("call skewed axes, matrix", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { Inputs.Flags[i] = Ours.Skewed(x[i], out y[i]); } }),
        Workload.Of("batch quaternion", Inputs.Quaternions[..Inputs.BatchCount], (Quaternion[] x, Vector3[] y) => Ours.Angles(x, y)),
        Workload.Of("batch quaternion, near lock", Inputs.NearLock[..Inputs.BatchCount], (Quaternion[] x, Vector3[] y) => Ours.Angles(x, y)),
        Workload.Of("batch double", Inputs.Doubles[..Inputs.BatchCount], (DoubleQuaternion[] x, DoubleAngles[] y) => Ours.Angles(x, y)),
        Workload.Of("batch matrix", Inputs.Matrices[..Inputs.BatchCount], (Matrix4x4[] x, Vector3[] y) => Ours.Angles(x, y)),
        Workload.Of("batch compose", Inputs.Angles[..Inputs.BatchCount], (Vector3[] x, Quaternion[] y) => Ours.Compose(x, y)),
        Workload.Of("batch skewed axes", Inputs.Quaternions[..Inputs.BatchCount], (Quaternion[] x, Vector3[] y) => Ours.Skewed(x, y, Inputs.Flags)),
        Workload.Of("batch continuous", Inputs.Tumble, (Quaternion[] x, Vector3[] y) => Ours.Continuous(x, y)),
        Workload.Of("batch continuous, unrelated rotations", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => Ours.Continuous(x, y)),
        .. WithOptions.Workloads,
        .. OtherBuffers.Workloads,
        .. OtherFrames.Workloads,
    ];

    /// <summary>The .NET peers, on the same rotations.</summary>
    public static IEnumerable<Workload> Peers =>
    [
        Workload.Of("GodotSharp", Inputs.Godots, (Godot.Quaternion[] x, Godot.Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = x[i].GetEuler(); } }),
        Workload.Of("Stride", Inputs.Strides, (Strides.Quaternion[] x, Strides.Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = x[i].YawPitchRoll; } }),
        Workload.Of("Textbook", Inputs.Quaternions, (Quaternion[] x, (float, float, float)[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Published.Textbook(x[i].X, x[i].Y, x[i].Z, x[i].W); } }),
        Workload.Of("Textbook, dependent", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Textbook.Angles(After(x, y, i)); } }),
        Workload.Of("Textbook, double", Inputs.Doubles, (DoubleQuaternion[] x, (double, double, double)[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Published.Textbook(x[i].X, x[i].Y, x[i].Z, x[i].W); } }),
        Workload.Of("Textbook, compose", Inputs.Angles, (Vector3[] x, Quaternion[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Textbook.Compose(x[i]); } }),
        Workload.Of("Eberly", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Published.Eberly(x[i]); } }),
        Workload.Of("Shoemake", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Published.Shoemake(x[i]); } }),
        Workload.Of("Day", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Published.Day(x[i]); } }),
        Workload.Of("System.Numerics", Inputs.Angles, (Vector3[] x, Quaternion[] y) => { for (int i = 0; i < x.Length; i++) { y[i] = Quaternion.CreateFromYawPitchRoll(x[i].X, x[i].Y, x[i].Z); } }),
    ];

    /// <summary>Work that is bound by memory.</summary>
    public static IEnumerable<Workload> Large =>
    [
        Workload.Of("large batch", Inputs.Millions, (Quaternion[] x, Vector3[] y) => Ours.Angles(x, y)),
        Workload.Of("large batch, two threads", Inputs.Millions, (Quaternion[] x, Vector3[] y) => Parallel.For(0, 2, half => Ours.Angles(x.AsSpan(half * x.Length / 2, x.Length / 2), y.AsSpan(half * x.Length / 2)))),
        Workload.Of("large copy", Inputs.Millions, (Quaternion[] x, Quaternion[] y) => x.CopyTo(y, 0)),
    ];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector3 NotInlined(Quaternion q) => Ours.Angles(q);

    /// <summary>An input that cannot be known before the previous result is, and yet is unchanged by it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quaternion After(Quaternion[] inputs, Vector3[] results, int i) =>
        inputs[i] * (1 + (1e-20f * Vector3.Sum(results[Math.Max(i - 1, 0)])));
}
