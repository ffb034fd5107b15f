using Microsoft.VisualBasic.FileIO;

namespace EulerGen.Samples;

/// <summary>Splits a line into cells.</summary>
internal static class Cells
{
    /// <summary>In the order in which they are tried. A space stands for any run of white space.</summary>
    public const string Delimiters = "\t;|, ";

    /// <summary>The trimmed cells, without empty ones at the end; null if the quotes do not pair up.</summary>
    public static string[]? Split(string line, char delimiter)
    {
        string[]? cells = line.Contains('"', StringComparison.Ordinal) ? Quoted(line, delimiter)
            : delimiter == ' ' ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : line.Split(delimiter, StringSplitOptions.TrimEntries);
        return cells?[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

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
