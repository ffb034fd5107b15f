namespace EulerGen.Samples;

/// <summary>A fault in a file, at a line counted from 1.</summary>
internal sealed class InputException(long line, string message) : Exception($"line {line}: {message}")
{
    private const int LongestQuote = 40;

    public static string Quote(string text)
    {
        string start = string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? '?' : c));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }
}
