using System.Numerics;

namespace EulerGen.Benchmarks;

/// <summary>The plain work again, from another coordinate system or under a parent.</summary>
public static partial class OtherFrames
{
    private static readonly Quaternion[] Few = Inputs.Quaternions[..Inputs.BatchCount];
    private static readonly Quaternion[] Parents = [.. Enumerable.Reverse(Inputs.Quaternions)];

    public static IEnumerable<Workload> Workloads =>
    [
        Workload.Of("call basis alike", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = FromUnity(x[i]);
            }
        }),
        Workload.Of("batch basis alike", Few, (Quaternion[] x, Vector3[] y) => FromUnity(x, y)),
        Workload.Of("call basis not alike", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = FromRos(x[i]);
            }
        }),
        Workload.Of("batch basis not alike", Few, (Quaternion[] x, Vector3[] y) => FromRos(x, y)),
        Workload.Of("call parent", Inputs.Quaternions, (Quaternion[] x, Vector3[] y) =>
        {
            Quaternion[] parents = Parents;
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = Joint(x[i], parents[i]);
            }
        }),
        Workload.Of("batch parent", Few, (Quaternion[] x, Vector3[] y) => Joint(x, y, Parents.AsSpan(0, x.Length))),
        Workload.Of("batch one parent", Few, (Quaternion[] x, Vector3[] y) => Joint(x, y, Parents[0])),
    ];

    [EulerOrder("ZYX"), ChangeBasis("RUF", "FLU")]
    private static partial Vector3 FromUnity(Quaternion q);

    [EulerOrder("ZYX"), ChangeBasis("RUF", "FLU")]
    private static partial void FromUnity(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX"), ChangeBasis("ENU/FLU", "NED/FRD")]
    private static partial Vector3 FromRos(Quaternion q);

    [EulerOrder("ZYX"), ChangeBasis("ENU/FLU", "NED/FRD")]
    private static partial void FromRos(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    private static partial Vector3 Joint(Quaternion q, [Parent] Quaternion parent);

    [EulerOrder("ZYX")]
    private static partial void Joint(
        ReadOnlySpan<Quaternion> q, Span<Vector3> angles, [Parent] ReadOnlySpan<Quaternion> parents);

    [EulerOrder("ZYX")]
    private static partial void Joint(ReadOnlySpan<Quaternion> q, Span<Vector3> angles, [Parent] Quaternion parent);
}
