namespace EulerGen.Samples;

/// <summary>
/// An arm that circles while its owner walks, with the flips that an exporter of canonical angles leaves.
/// </summary>
internal static partial class BuiltInClip
{
    private const int Frames = 120;

    public static string Text()
    {
        string[] turns = ["Zrotation", "Xrotation", "Yrotation"];
        Joint[] joints =
        [
            new("ROOT", "Hips", 0, ["0", "90", "0"], ["Xposition", "Yposition", "Zposition", .. turns], 0),
            new("JOINT", "Shoulder", 1, ["18", "50", "0"], turns, 6),
            new("End", "Site", 2, ["0", "-55", "0"], null, 9),
        ];
        return BvhWriter.Write(
            new Clip(
                joints,
                "0.033333",
                [
                    .. Enumerable.Range(0, Frames).Select(frame =>
                        Pose((double)frame / (Frames - 1)).Select(value => $"{value:0.0000}").ToArray()),
                ]));
    }

    private static double[] Pose(double phase)
    {
        (double z, double x, double y) =
            Exported((20 * double.SinPi(2 * phase), 30 * double.SinPi(4 * phase), 360 * phase));
        return [0, 90, 200 * phase, 0, 0, 8 * double.SinPi(6 * phase), z, x, y];
    }

    [EulerOrder("ZXY", From = "ZYX", Unit = AngleUnit.Degrees)]
    private static partial (double, double, double) Exported((double, double, double) angles);
}
