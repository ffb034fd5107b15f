using System.Numerics;

namespace EulerGen.Benchmarks;

/// <summary>The same work in each of the twelve orders.</summary>
public static partial class EveryOrder
{
    public static IEnumerable<Workload> Workloads(Quaternion[] input) =>
    [
        Workload.Of("order call XYZ", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Xyz(q[i]); } }),
        Workload.Of("order batch XYZ", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Xyz(q, a)),
        Workload.Of("order call XZY", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Xzy(q[i]); } }),
        Workload.Of("order batch XZY", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Xzy(q, a)),
        Workload.Of("order call YXZ", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Yxz(q[i]); } }),
        Workload.Of("order batch YXZ", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Yxz(q, a)),
        Workload.Of("order call YZX", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Yzx(q[i]); } }),
        Workload.Of("order batch YZX", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Yzx(q, a)),
        Workload.Of("order call ZXY", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Zxy(q[i]); } }),
        Workload.Of("order batch ZXY", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Zxy(q, a)),
        Workload.Of("order call ZYX", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Zyx(q[i]); } }),
        Workload.Of("order batch ZYX", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Zyx(q, a)),
        Workload.Of("order call XYX", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Xyx(q[i]); } }),
        Workload.Of("order batch XYX", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Xyx(q, a)),
        Workload.Of("order call XZX", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Xzx(q[i]); } }),
        Workload.Of("order batch XZX", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Xzx(q, a)),
        Workload.Of("order call YXY", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Yxy(q[i]); } }),
        Workload.Of("order batch YXY", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Yxy(q, a)),
        Workload.Of("order call YZY", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Yzy(q[i]); } }),
        Workload.Of("order batch YZY", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Yzy(q, a)),
        Workload.Of("order call ZXZ", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Zxz(q[i]); } }),
        Workload.Of("order batch ZXZ", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Zxz(q, a)),
        Workload.Of("order call ZYZ", input, (Quaternion[] q, Vector3[] a) => { for (int i = 0; i < q.Length; i++) { a[i] = Zyz(q[i]); } }),
        Workload.Of("order batch ZYZ", input[..Inputs.BatchCount], (Quaternion[] q, Vector3[] a) => Zyz(q, a)),
    ];

    [EulerOrder("XYZ")]
    public static partial Vector3 Xyz(Quaternion q);

    [EulerOrder("XYZ")]
    public static partial void Xyz(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("XZY")]
    public static partial Vector3 Xzy(Quaternion q);

    [EulerOrder("XZY")]
    public static partial void Xzy(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("YXZ")]
    public static partial Vector3 Yxz(Quaternion q);

    [EulerOrder("YXZ")]
    public static partial void Yxz(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("YZX")]
    public static partial Vector3 Yzx(Quaternion q);

    [EulerOrder("YZX")]
    public static partial void Yzx(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZXY")]
    public static partial Vector3 Zxy(Quaternion q);

    [EulerOrder("ZXY")]
    public static partial void Zxy(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    public static partial Vector3 Zyx(Quaternion q);

    [EulerOrder("ZYX")]
    public static partial void Zyx(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("XYX")]
    public static partial Vector3 Xyx(Quaternion q);

    [EulerOrder("XYX")]
    public static partial void Xyx(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("XZX")]
    public static partial Vector3 Xzx(Quaternion q);

    [EulerOrder("XZX")]
    public static partial void Xzx(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("YXY")]
    public static partial Vector3 Yxy(Quaternion q);

    [EulerOrder("YXY")]
    public static partial void Yxy(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("YZY")]
    public static partial Vector3 Yzy(Quaternion q);

    [EulerOrder("YZY")]
    public static partial void Yzy(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZXZ")]
    public static partial Vector3 Zxz(Quaternion q);

    [EulerOrder("ZXZ")]
    public static partial void Zxz(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYZ")]
    public static partial Vector3 Zyz(Quaternion q);

    [EulerOrder("ZYZ")]
    public static partial void Zyz(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);
}
