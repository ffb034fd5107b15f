using System.Numerics;

namespace EulerGen.WidthCheck;

internal readonly record struct ShortQuaternion(short X, short Y, short Z, short W);

internal readonly record struct IntQuaternion(int X, int Y, int Z, int W);

internal readonly record struct Shorts(short A, short B, short C);

internal readonly record struct Bytes(byte A, byte B, byte C);

internal readonly record struct Ints(int A, int B, int C);

/// <summary>Batches whose numbers are converted as they are loaded or stored, each beside its single call.</summary>
internal static partial class NumberJobs
{
    private const double ShortStep = 360.0 / 65536;
    private const double ByteStep = 360.0 / 256;

    public static void Check(BatchCheck check)
    {
        ShortQuaternion[] shorts = [.. Inputs.Quaternions.Select(q => Counts(q * 16384))];
        IntQuaternion[] ints =
            [.. shorts.Select(q => new IntQuaternion(q.X * 30011, q.Y * 30011, q.Z * 30011, q.W * 30011))];
        Shorts[] angles = [.. shorts.Select(q => new Shorts(q.X, (short)(q.Y * 2), q.Z))];
        Bytes[] bytes = [.. shorts.Select(q => new Bytes((byte)q.X, (byte)q.Y, (byte)q.Z))];

        check.Compare("Precise", Inputs.Quaternions, q => Precise(q), (q, a, _) => Precise(q, a));
        check.Compare("Replayed", Inputs.Quaternions, q => Replayed(q), (q, a, _) => Replayed(q, a));
        check.Compare("FromShorts", shorts, q => FromShorts(q), (q, a, _) => FromShorts(q, a));
        check.Compare("FromInts", ints, q => FromInts(q), (q, a, _) => FromInts(q, a));
        check.Compare("ComposeShorts", angles, a => Compose(a), (a, q, _) => Compose(a, q));
        check.Compare("ComposeBytes", bytes, a => Compose(a), (a, q, _) => Compose(a, q));
        check.CompareChecked("ToShorts", Inputs.Quaternions, q => (ToShorts(q, out Shorts a), a), ToShorts);
        check.CompareChecked("ToBytes", Inputs.Doubles, q => (ToBytes(q, out Bytes a), a), ToBytes);
        check.CompareChecked("ToInts", Inputs.Quaternions, q => (ToInts(q, out Ints a), a), ToInts);
    }

    private static ShortQuaternion Counts(Quaternion q) => new((short)q.X, (short)q.Y, (short)q.Z, (short)q.W);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial Vector3 Precise(Quaternion q);

    [EulerOrder("ZYX", Method = ExtractionMethod.Precise)]
    private static partial void Precise(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYZ", Range = AngleRange.Positive, Deterministic = true)]
    private static partial Vector3 Replayed(Quaternion q);

    [EulerOrder("ZYZ", Range = AngleRange.Positive, Deterministic = true)]
    private static partial void Replayed(ReadOnlySpan<Quaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    private static partial Vector3 FromShorts(ShortQuaternion q);

    [EulerOrder("ZYX")]
    private static partial void FromShorts(ReadOnlySpan<ShortQuaternion> q, Span<Vector3> angles);

    [EulerOrder("ZYX")]
    private static partial Triple FromInts(IntQuaternion q);

    [EulerOrder("ZYX")]
    private static partial void FromInts(ReadOnlySpan<IntQuaternion> q, Span<Triple> angles);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ShortStep)]
    private static partial Quaternion Compose(Shorts angles);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ShortStep)]
    private static partial void Compose(ReadOnlySpan<Shorts> angles, Span<Quaternion> q);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ByteStep)]
    private static partial WFirst Compose(Bytes angles);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ByteStep)]
    private static partial void Compose(ReadOnlySpan<Bytes> angles, Span<WFirst> q);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ShortStep)]
    private static partial bool ToShorts(Quaternion q, out Shorts angles);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ShortStep)]
    private static partial void ToShorts(ReadOnlySpan<Quaternion> q, Span<Shorts> angles, Span<bool> solved);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ByteStep)]
    private static partial bool ToBytes(WFirst q, out Bytes angles);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Resolution = ByteStep)]
    private static partial void ToBytes(ReadOnlySpan<WFirst> q, Span<Bytes> angles, Span<bool> solved);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Resolution = 0.01)]
    private static partial bool ToInts(Quaternion q, out Ints angles);

    [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Resolution = 0.01)]
    private static partial void ToInts(ReadOnlySpan<Quaternion> q, Span<Ints> angles, Span<bool> solved);
}
