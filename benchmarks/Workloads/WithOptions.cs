using System.Numerics;

namespace EulerGen.Benchmarks;

/// <summary>The plain work again, with one option added.</summary>
public static partial class WithOptions
{
    public static IEnumerable<Workload> Workloads =>
    [
        Workload.Of("call degrees", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Degrees(x[i]);
            }
        }),
        Workload.Of("batch degrees", Few(Inputs.Quaternions), (Quaternion[] x, Vector3[] y) => Degrees(x, y)),
        Workload.Of("call resolution", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Rounded(x[i]);
            }
        }),
        Workload.Of("batch resolution", Few(Inputs.Quaternions), (Quaternion[] x, Vector3[] y) => Rounded(x, y)),
        Workload.Of("call precise", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Precise(x[i]);
            }
        }),
        Workload.Of("batch precise", Few(Inputs.Quaternions), (Quaternion[] x, Vector3[] y) => Precise(x, y)),
        Workload.Of("call precise matrix", Inputs.Matrices, (Matrix4x4[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Precise(x[i]);
            }
        }),
        Workload.Of("batch precise matrix", Few(Inputs.Matrices), (Matrix4x4[] x, Vector3[] y) => Precise(x, y)),
        Workload.Of("call precise double", Inputs.Doubles, (DoubleQuaternion[] x, DoubleAngles[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Precise(x[i]);
            }
        }),
        Workload.Of("batch precise double", Few(Inputs.Doubles), (DoubleQuaternion[] x, DoubleAngles[] y) => Precise(x, y)),
        Workload.Of("call deterministic", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Replayed(x[i]);
            }
        }),
        Workload.Of("batch deterministic", Few(Inputs.Quaternions), (Quaternion[] x, Vector3[] y) => Replayed(x, y)),
        Workload.Of("call deterministic compose", Inputs.Angles, (Vector3[] x, Quaternion[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Replayed(x[i].X, x[i].Y, x[i].Z);
            }
        }),
        Workload.Of("batch deterministic compose", Few(Inputs.Angles), (Vector3[] x, Quaternion[] y) => Replayed(x, y)),
    ];

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    public static partial Vector3 Degrees(Quaternion q);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    public static partial void Degrees(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Resolution = 0.01)]
    public static partial Vector3 Rounded(Quaternion q);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Resolution = 0.01)]
    public static partial void Rounded(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial Vector3 Precise(Quaternion q);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial void Precise(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial Vector3 Precise(in Matrix4x4 m);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial void Precise(ReadOnlySpan<Matrix4x4> m, Span<Vector3> angles);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial DoubleAngles Precise(in DoubleQuaternion q);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    public static partial void Precise(ReadOnlySpan<DoubleQuaternion> q, Span<DoubleAngles> angles);

    [EulerOrder("ZYX", Deterministic = true)]
    public static partial Vector3 Replayed(Quaternion q);

    [EulerOrder("ZYX", Deterministic = true)]
    public static partial void Replayed(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder(EulerConvention.SystemNumerics, Deterministic = true)]
    public static partial Quaternion Replayed(float yaw, float pitch, float roll);

    [EulerOrder(EulerConvention.SystemNumerics, Deterministic = true)]
    public static partial void Replayed(ReadOnlySpan<Vector3> angles, Span<Quaternion> q);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise, Scale = MatrixScale.None)]
    public static partial DoubleAngles PreciseUnscaled(ReadOnlySpan<double> m);

    private static T[] Few<T>(T[] inputs) => inputs[..Inputs.BatchCount];
}
