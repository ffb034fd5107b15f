using Microsoft.VisualBasic.FileIO;

namespace EulerGen.Samples;

/// <summary>Splits a line into cells, and writes one.</summary>
internal static class Cells
{
    /// <summary>In the order in which they are tried. A space stands for any run of white space.</summary>
    public const string Delimiters = "\t;|, ";

    // Spreadsheets in East Asian languages take the full-width signs too.
    private const string FormulaStarts = "=+-@＝＋－＠";

    /// <summary>The trimmed cells, without empty ones at the end; null if the quotes do not pair up.</summary>
    public static string[]? Split(string line, char delimiter)
    {
        string[]? cells =
            line.Contains('"', StringComparison.Ordinal) ? Quoted(line, delimiter) : Plain(line, delimiter);
        return cells?[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

    public static int CountNumbers(string line, char delimiter) =>
        Split(line, delimiter)?.Count(cell => Text.TryNumber(cell, out _)) ?? 0;

    /// <summary>Whether a line has only empty cells, as a spreadsheet saves an empty row.</summary>
    public static bool AreEmpty(string line) =>
        line.All(c => char.IsWhiteSpace(c) || c == '"' || Delimiters.Contains(c, StringComparison.Ordinal));

    /// <summary>A cell for CSV. A number keeps every digit, and anything else stays text in a spreadsheet.</summary>
    public static string Write(string cell)
    {
        if (Text.TryNumber(cell, out _))
        {
            return Text.Normalize(cell);
        }

        char first = cell.FirstOrDefault(c => !char.IsWhiteSpace(c) && !char.IsControl(c));
        string text = FormulaStarts.Contains(first, StringComparison.Ordinal) ? "'" + cell : cell;

        // A spreadsheet may part cells at a semicolon or a tab as well.
        bool needsQuotes = text.AsSpan().ContainsAny(",;\t\"");
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    private static string[] Plain(string line, char delimiter) => delimiter == ' '
        ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        : line.Split(delimiter, StringSplitOptions.TrimEntries);

    private static string[]? Quoted(string line, char delimiter)
    {
        using var parser = new TextFieldParser(new StringReader(line)) { Delimiters = [delimiter.ToString()] };
        try
        {
            return parser.ReadFields()?.Where(cell => delimiter != ' ' || cell.Length > 0).ToArray();
        }
        catch (MalformedLineException)
        {
            return null;
        }
    }
}
