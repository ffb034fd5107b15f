namespace EulerGen.Oracle;

public static class Vectors
{
    public static double Dot(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
        (a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]);

    public static double[] Cross(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
        [
            .. Enumerable.Range(0, 3)
                .Select(i => (((Wide)a[(i + 1) % 3] * b[(i + 2) % 3]) - ((Wide)a[(i + 2) % 3] * b[(i + 1) % 3])).High),
        ];

    public static double Length(IReadOnlyList<double> a) => Math.Sqrt(Dot(a, a));

    public static double[] Scaled(IEnumerable<double> a, double factor) => [.. a.Select(item => item * factor)];

    public static double[] Unit(IReadOnlyList<double> a) => Scaled(a, 1 / Length(a));

    public static double Angle(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
        Math.Atan2(Length(Cross(a, b)), Dot(a, b));
}
