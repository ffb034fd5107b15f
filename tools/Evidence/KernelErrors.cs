using static EulerGen.Evidence.KernelMethods;

namespace EulerGen.Evidence;

/// <summary>The kernels' worst errors in ulps: on every float where that can be done, and else on samples.</summary>
internal static class KernelErrors
{
    private const int Block = 512;
    private const int Samples = 10_000_000;

    // Below this, two terms of a series are a reference to 1e-12, at a fraction of the library's cost.
    private const double Small = 1.0 / 1024;

    private delegate void Batch<TSource, TResult>(ReadOnlySpan<TSource> source, Span<TResult> results);

    public static string Table(double share)
    {
        Console.Error.WriteLine("Measuring the kernels");
        string every = share == 1 ? "every `float`" : "some floats";
        string sampled = $"{Samples * share:N0} samples";
        (double[] fused, double[] unfused) = (SineAndCosine(Compose, share), SineAndCosine(ComposeUnfused, share));
        string[] rows =
        [
            Row("`float` atan", $"{every} from 0 to 1", Arctangent(Extract, share), Arctangent(ExtractUnfused, share)),
            Row("`float` sin", $"{every} from −π/4 to π/4", fused[0], unfused[0]),
            Row("`float` cos", $"{every} from −π/4 to π/4", fused[1], unfused[1]),
            Row("`float` sin", $"{every} from −2π to 2π", fused[2], unfused[2]),
            Row("`float` cos", $"{every} from −2π to 2π", fused[3], unfused[3]),
            Sampled<Func<Mat<float>, Angles<float>>>("`float` atan2", Atan2Error, Extract, ExtractUnfused),
            Sampled<Func<Mat<double>, Angles<double>>>("`double` atan2", Atan2Error, Extract, ExtractUnfused),
            Sampled<Func<double, Mat<double>>>("`double` sin", SineError, Compose, ComposeUnfused),
            Sampled<Func<double, Mat<double>>>("`double` cos", CosineError, Compose, ComposeUnfused),
        ];
        return string.Join(
            '\n', ["| Kernel | Arguments | Fused | Unfused |", "| --- | --- | --- | --- |", .. rows, ""]);

        string Sampled<TMethod>(string name, Func<double, TMethod, double> error, TMethod method, TMethod unfusedMethod)
        {
            double Worst(TMethod each) => SampledAngles(share).Max(angle => error(angle, each));
            return Row(name, sampled, Worst(method), Worst(unfusedMethod));
        }
    }

    private static string Row(string name, string arguments, double fused, double unfused) =>
        $"| {name} | {arguments} | {fused:0.00} | {unfused:0.00} |";

    private static double Arctangent(Batch<Mat<float>, Angles<float>> extract, double share)
    {
        (var matrices, var angles) = (new Mat<float>[Block], new Angles<float>[Block]);
        double worst = 0;
        foreach (float[] tangents in Blocks(1, 1, share))
        {
            for (int i = 0; i < Block; i++)
            {
                matrices[i] = new Mat<float>(1, 0, 0, tangents[i], 1, 0, 0, 0, 1);
            }

            extract(matrices, angles);
            for (int i = 0; i < Block; i++)
            {
                double t = tangents[i];
                worst = Math.Max(worst, SingleUlps(angles[i].First, t < Small ? t - (t * t * t / 3) : Math.Atan(t)));
            }
        }

        return worst;
    }

    /// <summary>The sine's and the cosine's errors in the reduced range, and then within a turn either way.</summary>
    private static double[] SineAndCosine(Batch<float, Mat<float>> compose, double share)
    {
        var matrices = new Mat<float>[Block];
        double[] worst = new double[4];
        foreach (float[] angles in Blocks(2 * MathF.PI, 1, share).Concat(Blocks(2 * MathF.PI, -1, share)))
        {
            compose(angles, matrices);
            for (int i = 0; i < Block; i++)
            {
                double x = angles[i];
                (double sin, double cos) =
                    Math.Abs(x) < Small ? (x - (x * x * x / 6), 1 - (x * x / 2)) : Math.SinCos(x);
                int range = Math.Abs(x) <= Math.PI / 4 ? 0 : 2;
                worst[range] = Math.Max(worst[range], SingleUlps(matrices[i].M21, sin));
                worst[range + 1] = Math.Max(worst[range + 1], SingleUlps(matrices[i].M11, cos));
            }
        }

        return [worst[0], worst[1], Math.Max(worst[0], worst[2]), Math.Max(worst[1], worst[3])];
    }

    /// <summary>All floats of one sign up to a magnitude, in one array that is filled again for each block.</summary>
    private static IEnumerable<float[]> Blocks(float greatest, int sign, double share)
    {
        float[] block = new float[Block];
        int last = BitConverter.SingleToInt32Bits(greatest);
        for (int first = 0; first <= last; first += Block * (int)(1 / share))
        {
            for (int i = 0; i < Block; i++)
            {
                block[i] = sign * BitConverter.Int32BitsToSingle(Math.Min(first + i, last));
            }

            yield return block;
        }
    }

    /// <summary>Within a turn either way; one in four scaled down by up to a million.</summary>
    private static IEnumerable<double> SampledAngles(double share)
    {
        var draws = new Draws(161);
        double Scale(int i) => i % 4 == 0 ? Math.Pow(1e-6, draws.Between(0, 1)) : 1;
        return Enumerable.Range(0, (int)(Samples * share)).Select(
            i => draws.Between(-2 * Math.PI, 2 * Math.PI) * Scale(i));
    }

    private static double Atan2Error<T>(double angle, Func<Mat<T>, Angles<T>> extract)
        where T : System.Numerics.INumberBase<T>
    {
        (double y, double x) = Math.SinCos(angle);
        Mat<T> matrix = Mat<T>.Of([x, -y, 0, y, x, 0, 0, 0, 1]);
        double found = double.CreateTruncating(extract(matrix).First);

        // The sine of the angle from the point to the result, which for so small an angle is the angle.
        (Wide sin, Wide cos) = Wide.SinCos(found);
        Wide miss = (sin * double.CreateTruncating(matrix.M11)) - (cos * double.CreateTruncating(matrix.M21));
        return Ulps(miss.High, found, typeof(T) == typeof(float) ? 23 : 52);
    }

    private static double SineError(double angle, Func<double, Mat<double>> compose) =>
        DoubleUlps(compose(angle).M21, Wide.SinCos(angle).Sin);

    private static double CosineError(double angle, Func<double, Mat<double>> compose) =>
        DoubleUlps(compose(angle).M11, Wide.SinCos(angle).Cos);

    private static double DoubleUlps(double found, Wide exact) => Ulps((exact - found).High, exact.High, 52);

    private static double SingleUlps(float found, double exact) => Ulps(found - exact, exact, 23);

    private static double Ulps(double error, double value, int fractionBits)
    {
        const long ExponentBits = 0x7FFL << 52;
        const double LeastNormalSingle = 1.1754943508222875e-38;
        double powerOfTwo = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) & ExponentBits);
        return Math.Abs(error) * (1L << fractionBits) / Math.Max(powerOfTwo, LeastNormalSingle);
    }
}
