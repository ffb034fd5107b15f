using System.Numerics;

namespace EulerGen.Samples;

/// <summary>Converts a stream in blocks, and measures how well the angles rebuild each rotation.</summary>
internal static partial class Converter
{
    private const int BlockSize = 1024;

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    public static partial Quat Compose(double yaw, double pitch, double roll);

    /// <summary>Writes the CSV and returns the summary.</summary>
    public static string Run(IEnumerable<Sample> samples, Extractor extractor, TextWriter output)
    {
        var angles = new Vector3[BlockSize];
        (long count, double ours, double textbook) = (0, 0, 0);
        output.WriteLine("time,yaw,pitch,roll");
        foreach (Sample[] block in samples.Chunk(BlockSize))
        {
            extractor.Extract(block, angles);
            foreach ((Sample sample, Vector3 found) in block.Zip(angles))
            {
                output.WriteLine($"{sample.Time},{found.Z},{found.Y},{found.X}");
                if (extractor.IsPlain)
                {
                    ours = Math.Max(ours, Error(sample.Rotation, found));
                    textbook =
                        Math.Max(textbook, Error(sample.Rotation, Textbook(Quaternion.Normalize(sample.Rotation))));
                }
            }

            count += block.Length;
        }

        string errors = $"EulerGen {ours:0.00e+0} degrees, textbook formula {textbook:0.00e+0} degrees.";
        return extractor.IsPlain ? $"{count} rotations. Worst round-trip error: {errors}" : $"{count} rotations.";
    }

    private static double Error(Quaternion q, Vector3 angles) =>
        Compose(angles.Z, angles.Y, angles.X).DegreesTo(new Quat(q.X, q.Y, q.Z, q.W));

    /// <summary>
    /// The formula that is usually pasted, at its best: on a unit quaternion, with its arcsine clamped.
    /// </summary>
    private static Vector3 Textbook(Quaternion q) => Vector3.RadiansToDegrees(new Vector3(
        MathF.Atan2(2 * ((q.W * q.X) + (q.Y * q.Z)), 1 - (2 * ((q.X * q.X) + (q.Y * q.Y)))),
        MathF.Asin(Math.Clamp(2 * ((q.W * q.Y) - (q.Z * q.X)), -1, 1)),
        MathF.Atan2(2 * ((q.W * q.Z) + (q.X * q.Y)), 1 - (2 * ((q.Y * q.Y) + (q.Z * q.Z))))));
}
