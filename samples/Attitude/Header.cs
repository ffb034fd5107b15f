using System.Text.RegularExpressions;

namespace EulerGen.Samples;

internal enum ScalarPlace
{
    First,
    Last,
}

/// <summary>The columns of a log.</summary>
/// <param name="Line">Where the names stand; 0 for a TUM file without them.</param>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Names">The name of each column.</param>
/// <param name="Components">The columns of x, y, z and w.</param>
internal sealed partial record Header(long Line, char Delimiter, string[] Names, int[] Components)
{
    public static readonly Header Tum = new(0, ' ', ["timestamp", "tx", "ty", "tz", "qx", "qy", "qz", "qw"], [4, 5, 6, 7]);

    /// <summary>The column of the time, or −1.</summary>
    public int Time { get; } = Array.FindIndex(Names, name => Key(name) is "t" or "ts" or "stamp" or "sec" or "secs" or "seconds" || Key(name).StartsWith("time", StringComparison.Ordinal));

    /// <summary>Null if the line names no quaternion.</summary>
    public static Header? Read(string text, long line, ScalarPlace? scalar)
    {
        foreach (char delimiter in Cells.Delimiters)
        {
            // Between spaces, a unit would count as a column of its own.
            string[] names = Cells.Split(delimiter == ' ' ? Units().Replace(text, "") : text, delimiter) ?? [];
            if (Quaternion(names, line, scalar) is { } components)
            {
                return new Header(line, delimiter, names, components);
            }
        }

        return null;
    }

    /// <summary>A name without its unit, punctuation or capitals.</summary>
    private static string Key(string name) => string.Concat(Units().Replace(name, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Four columns that differ only in their last letter or digit.</summary>
    private static int[]? Quaternion(string[] names, long line, ScalarPlace? scalar)
    {
        var stems = names.Select(Key).Index().Where(column => column.Item.Length > 0).GroupBy(column => column.Item[..^1], column => (column.Index, Mark: column.Item[^1])).ToArray();
        foreach (string marks in (string[])["xyzw", "0123", "1234"])
        {
            var found = stems.Where(stem => marks.All(mark => stem.Any(column => column.Mark == mark)) && (marks == "xyzw" || stem.Key.Contains('q', StringComparison.Ordinal)))
                .SelectMany(stem => stem.Where(column => marks.Contains(column.Mark, StringComparison.Ordinal)).OrderBy(column => marks.IndexOf(column.Mark, StringComparison.Ordinal)))
                .Select(column => column.Index).ToArray();
            string listed = string.Join(", ", found.Take(12).Order().Select(column => InputException.Quote(names[column])));
            if (found.Length > 0)
            {
                return found.Length > 4 ? throw new InputException(line, $"more than one quaternion is named ({listed}). Rename or remove the columns that are not meant.")
                    : marks == "xyzw" || scalar == ScalarPlace.Last ? found
                    : scalar == ScalarPlace.First ? [.. found[1..], found[0]]
                    : throw new InputException(line, $"the columns {listed} do not say which one is w. Add --scalar first or --scalar last, or name them qx, qy, qz and qw.");
            }
        }

        return null;
    }

    [GeneratedRegex(@"\[\D*?\]|\(\D*?\)")]
    private static partial Regex Units();
}
