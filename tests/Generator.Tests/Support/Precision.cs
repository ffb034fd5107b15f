namespace EulerGen.Tests.Support;

public sealed record Precision(string Keyword, double Epsilon)
{
    public static readonly Precision Of32Bits = new("float", Math.ScaleB(1, -23));
    public static readonly Precision Of64Bits = new("double", Math.ScaleB(1, -52));

    public static Precision Of(string keyword) => keyword == "float" ? Of32Bits : Of64Bits;

    public double Round(double value) => Keyword == "float" ? (float)value : value;

    public double[] Round(IEnumerable<double> values) => [.. values.Select(Round)];
}
