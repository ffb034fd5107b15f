namespace EulerGen.Explorer;

/// <summary>Writes numbers for the page. None reads −0.</summary>
internal static class Figures
{
    public static string Short(IEnumerable<double> values, int decimals) =>
        string.Join(", ", values.Select(value => $"{Rounded(value, decimals):0.######}"));

    public static string Exact(IEnumerable<double> values) =>
        string.Join(", ", values.Select(value => $"{value + 0.0:R}"));

    public static string Angle(double degrees, bool inDegrees) =>
        inDegrees ? $"{Rounded(degrees, 1):0.0}" : $"{Rounded(double.DegreesToRadians(degrees), 3):0.000}";

    public static string Matrix(double[] entries)
    {
        IEnumerable<string> cells = entries.Select(entry => $"{Rounded(entry, 6),9:0.000000}");
        return string.Join('\n', cells.Chunk(3).Select(row => string.Join("  ", row)));
    }

    private static double Rounded(double value, int decimals) => Math.Round(value, decimals) + 0.0;
}
