namespace EulerGen.HostJudge;

internal sealed record Precision(int Bits)
{
    public static readonly Precision Floats = new(23);
    public static readonly Precision Doubles = new(52);

    public double Epsilon => Math.ScaleB(1, -Bits);

    public double[] Round(IEnumerable<double> numbers) => [.. numbers.Select(x => this == Floats ? (float)x : x)];

    public double Read(BinaryReader file) => this == Floats ? file.ReadSingle() : file.ReadDouble();
}
