using System.Globalization;

namespace EulerGen.Generator.Diagnostics;

/// <summary>The small phrases that messages share.</summary>
internal static class Wording
{
    private const int LongestQuote = 40;

    /// <summary>The user's text, short, on one line and in quotes.</summary>
    public static string Quote(string text) => $"'{Printable(text, LongestQuote)}'";

    /// <summary>"1 angle", or "3 angles".</summary>
    public static string Count(int count, string noun) =>
        $"{count.ToString(CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Text that cannot break a line of the build's log, cut to a length.</summary>
    public static string Printable(string text, int longest)
    {
        string start = string.Concat(text.Take(longest).Select(c => BreaksALog(c) ? '?' : c));
        return text.Length > longest ? start + "..." : start;
    }

    private static bool BreaksALog(char c) => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029';
}
