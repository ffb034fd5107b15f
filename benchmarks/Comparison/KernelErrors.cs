using System.Numerics;
using EulerGen.Oracle;

namespace EulerGen.Benchmarks;

/// <summary>
/// The kernels' worst errors in ulps, reached through generated methods: the yaw of an unscaled matrix
/// is the arctangent of two entries, and the matrix of one turn holds a sine and a cosine.
/// </summary>
internal static class KernelErrors
{
    private const int Samples = 10_000_000;

    public static string Measure()
    {
        Console.Error.WriteLine("Measuring the kernels");
        double[,] worst = new double[3, 2];
        var draws = new Draws(161);
        Span<float> singles = stackalloc float[9];
        Span<double> doubles = stackalloc double[9];
        void Keep(int kernel, bool isDouble, double value, Wide error) =>
            worst[kernel, isDouble ? 1 : 0] = Math.Max(worst[kernel, isDouble ? 1 : 0], Math.Abs(error.High) / Math.ScaleB(1, Math.ILogB(value) - (isDouble ? 52 : 23)));
        for (int i = 0; i < Samples; i++)
        {
            double angle = draws.Between(-2 * Math.PI, 2 * Math.PI) * (i % 4 == 0 ? Math.Pow(1e-6, draws.Between(0, 1)) : 1);
            (double y, double x) = Math.SinCos(angle);
            Keep(0, false, Yaw((float)y, (float)x), Miss(Yaw((float)y, (float)x), (float)y, (float)x));
            double yaw = Ours.Unscaled([x, -y, 0, y, x, 0, 0, 0, 1]).Z;
            Keep(0, true, yaw, Miss(yaw, y, x));

            Ours.Turn((float)angle, singles);
            (Wide sin, Wide cos) = Wide.SinCos((float)angle);
            Keep(1, false, sin.High, sin - singles[3]);
            Keep(2, false, cos.High, cos - singles[0]);
            Ours.Turn(angle, doubles);
            (sin, cos) = Wide.SinCos(angle);
            Keep(1, true, sin.High, sin - doubles[3]);
            Keep(2, true, cos.High, cos - doubles[0]);
        }

        string[] kernels = ["atan2", "sin, within a turn either way", "cos, within a turn either way"];
        return Report.Table($"Worst error of each kernel in ulps, over {Samples:N0} arguments", ["Kernel", "float", "double"], kernels.Select((name, k) => new[] { name, $"{worst[k, 0]:0.00}", $"{worst[k, 1]:0.00}" }));
    }

    private static float Yaw(float y, float x) => Ours.Unscaled(new Matrix4x4(x, y, 0, 0, -y, x, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)).Z;

    /// <summary>The sine of the angle from a point on the unit circle to a result, which for so small an angle is the angle.</summary>
    private static Wide Miss(double result, double y, double x)
    {
        (Wide sin, Wide cos) = Wide.SinCos(result);
        return (sin * x) - (cos * y);
    }
}
