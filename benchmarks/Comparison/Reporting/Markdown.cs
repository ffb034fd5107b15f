namespace EulerGen.Benchmarks;

internal static class Markdown
{
    public static string Table(string[] header, IEnumerable<string[]> rows)
    {
        string[] rule = [.. header.Select(_ => "---")];
        return string.Concat(rows.Prepend(rule).Prepend(header).Select(row => $"| {string.Join(" | ", row)} |\n"));
    }

    /// <summary>Empty for what was not measured.</summary>
    public static string Time(double ns) => ns switch
    {
        double.NaN => "",
        < 5 => $"{ns:0.00}",
        < 100 => $"{ns:0.0}",
        _ => $"{ns:#,0}",
    };

    public static string Times(double ratio) => ratio switch
    {
        double.NaN => "",
        < 3 => $"{ratio:0.00}×",
        < 20 => $"{ratio:0.0}×",
        _ => $"{ratio:0}×",
    };

    public static string TimeWithRatio(double ns, double ratio) =>
        double.IsNaN(ratio) ? Time(ns) : $"{Time(ns)} ({Times(ratio)})";

    /// <summary>Replaces what stands between a page's two markers of this name.</summary>
    public static string Replace(string page, string name, string text)
    {
        string begin = $"<!-- {name}: begin -->\n";
        int start = page.IndexOf(begin, StringComparison.Ordinal);
        int end = page.IndexOf($"<!-- {name}: end -->", StringComparison.Ordinal);
        return start >= 0 && end > start
            ? page[..(start + begin.Length)] + text + page[end..]
            : throw new InvalidOperationException($"The page has no markers for \"{name}\".");
    }
}
