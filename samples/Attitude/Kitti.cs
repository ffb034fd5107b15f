namespace EulerGen.Samples;

/// <summary>KITTI's poses: twelve numbers a row, with no header and no time.</summary>
internal static partial class Kitti
{
    public const int PoseLength = 12;

    public static readonly Header Columns = new(
        Line: 0,
        ' ',
        ["r11", "r12", "r13", "tx", "r21", "r22", "r23", "ty", "r31", "r32", "r33", "tz"],
        new([.. Enumerable.Range(0, PoseLength)], IsEvident: true));

    /// <summary>Nothing but the count says that a file is KITTI's, so each row must prove to be a pose.</summary>
    public static Sample Read(string time, double[] pose, long line)
    {
        if (!TryExtract(pose, out double yaw, out double pitch, out double roll))
        {
            throw new InputException(
                line,
                "these twelve numbers are not a KITTI pose, a 3×4 matrix row by row that starts with a rotation. "
                + "If four of them are a quaternion, add a header that names the columns.");
        }

        Quat rotation = Converter.Compose(yaw, pitch, roll);
        return new Sample(time, rotation.ToSingle(), Array.ConvertAll(pose, number => (float)number));
    }

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Scale = MatrixScale.None)]
    private static partial bool TryExtract(
        [Packed(PackedAs.RowMajor3x4)] double[] pose, out double yaw, out double pitch, out double roll);
}
