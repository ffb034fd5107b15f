using System.Numerics;

namespace EulerGen.Tests.Reading;

/// <summary>The edges of buffers and optional values. The property test of declarations runs every packing.</summary>
public partial class BufferTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void AFlatLargerMatrixInAnUnmarkedArrayThrows(int rows)
    {
        double[] flat = [.. Known.Rows.Chunk(3).SelectMany(row => row.Append(5)), 0, 0, 0, 1];
        var thrown = Assert.Throws<ArgumentException>("m", () => Unmarked(flat[..(4 * rows)]));
        Assert.Contains("[Packed", thrown.Message);
        Assert.False(UnmarkedChecked(flat[..(4 * rows)], out _));
    }

    [Fact]
    public void APooledArrayIsStillItsFirstNineNumbers()
    {
        Known.HasItsAngles(Unmarked([.. Known.Rows, .. Enumerable.Repeat(7.0, 7)]));
        Assert.True(float.IsNaN(Unmarked([.. Enumerable.Repeat(double.NaN, 16)]).X));
    }

    [Fact]
    public void ABufferThatDoesNotFitThrowsBeforeAnythingIsWritten()
    {
        float[] written = [9, 9, 9, 9, 9, 9];
        Assert.Throws<ArgumentException>("wxyz", () => Packed(new float[7], written));
        Assert.Throws<ArgumentException>("angles", () => Packed(new float[12], written));
        Assert.Throws<ArgumentException>("angles", () => Packed(written.AsSpan(0, 4), written.AsSpan(1, 3)));
        float[] two = [1, 1];
        Assert.Throws<ArgumentException>("qy", () => Columns(two, two, [1], two, written, new float[2], new float[2]));
        Assert.Throws<ArgumentException>(
            "roll", () => Columns(two, two, two, two, written, new float[2], new float[1]));
        Assert.Throws<ArgumentNullException>("q", () => Arrays(null));
        Assert.All(written, number => Assert.Equal(9, number));
    }

    [Fact]
    public void ColumnsAreKnownByName()
    {
        (float[] yaw, float[] pitch, float[] roll, Quaternion q) = ([0], [0], [0], Known.Rotation);
        Columns([q.W], [q.X], [q.Y], [q.Z], yaw, pitch, roll);
        Known.HasItsAngles(yaw[0], pitch[0], roll[0]);
        Known.HasItsAngles(Assert.Single(Arrays([q])));
        Assert.Empty(Arrays([]));
    }

    [Fact]
    public void ANullResultIsAFailureAndANullNearIsNone()
    {
        Assert.Null(Optional(default, null));
        Known.HasItsAngles(Optional(Known.Rotation, null).Value);
        Known.HasItsAngles(Optional(Known.Rotation, new Vector3(0, 0, 720)).Value - new Vector3(0, 0, 720));
    }

    [Fact]
    public void RawCountsAndBareRotationVectorsAreRead()
    {
        Expect.Close([-24.9974, 9.9999, 39.9975], OfCounts(-3796, 102, 5740, 14868).Numbers(), 1e-4);
        Expect.Close([74.8085, -42.9548, -6.0578], OfVector([1.2, -0.7, 0.4]).Numbers(), 1e-4);
    }

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Unmarked(double[] m);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial bool UnmarkedChecked(double[] m, out Vector3 angles);

    [EulerOrder("ZYX", Trig = TrigSource.System)]
    private static partial void Packed(
        [Packed(PackedAs.Wxyz)] ReadOnlySpan<float> wxyz, [Packed(PackedAs.Angles)] Span<float> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial void Columns(
        ReadOnlySpan<float> qw, ReadOnlySpan<float> qx, ReadOnlySpan<float> qy, ReadOnlySpan<float> qz,
        Span<float> yaw, Span<float> pitch, Span<float> roll);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Trig = TrigSource.System)]
    private static partial Vector3[] Arrays(Quaternion[] q);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3? Optional(Quaternion q, [Near] Vector3? previous);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfCounts(short x, short y, short z, short w);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfVector([RotationVector] double[] vector);
}
