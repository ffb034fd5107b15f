namespace EulerGen.Samples;

/// <summary>Four columns whose names differ in one letter or digit, and so may be a quaternion.</summary>
/// <param name="Stem">What the names share, such as "q" or "element".</param>
/// <param name="Columns">The columns of x, y, z and w, or in the order of their numbers.</param>
/// <param name="IsLettered">Whether the names say which one is w.</param>
internal sealed record ColumnSet(string Stem, int[] Columns, bool IsLettered)
{
    private const int LongestName = 200;

    public bool IsPlain => Stem is "q" or "quat" or "quaternion";

    /// <summary>Whether the names alone suggest a quaternion. Four motors or channels are numbered too.</summary>
    public bool IsEvident => IsLettered || Stem.Contains('q', StringComparison.Ordinal);

    public static List<ColumnSet> FindAll(string[] names)
    {
        var families = names.Index()
            .Where(column => column.Item.Length <= LongestName && !Text.TryNumber(column.Item, out _))
            .SelectMany(column => Marks(ColumnNames.Key(column.Item), column.Index))
            .GroupBy(mark => (mark.Before, mark.After));
        List<ColumnSet> sets = [];
        foreach (var family in families)
        {
            string stem = family.Key.Before + family.Key.After;
            sets.AddRange(Lettered(family.ToLookup(mark => mark.Sign, mark => mark.Column), stem));

            // A longer run, such as a robot's joints q1 to q6, is no quaternion.
            Mark[] numbered = [.. family.Where(mark => char.IsAsciiDigit(mark.Sign)).OrderBy(mark => mark.Sign)];
            if (string.Concat(numbered.Select(mark => mark.Sign)) is "0123" or "1234" && stem.Any(char.IsLetter))
            {
                sets.Add(new ColumnSet(stem, [.. numbered.Select(mark => mark.Column)], IsLettered: false));
            }
        }

        return sets;
    }

    /// <summary>One set if x, y, z and w are all there, and a second if any of them is repeated.</summary>
    private static IEnumerable<ColumnSet> Lettered(ILookup<char, int> columns, string stem)
    {
        if (!"xyzw".All(columns.Contains))
        {
            return [];
        }

        int[] first = [.. "xyzw".Select(letter => columns[letter].First())];
        int[] last = [.. "xyzw".Select(letter => columns[letter].Last())];
        int[][] readings = first.SequenceEqual(last) ? [first] : [first, last];
        return readings.Select(reading => new ColumnSet(stem, reading, IsLettered: true));
    }

    private static IEnumerable<Mark> Marks(string key, int column) => key.Index()
        .Where(sign => sign.Item is (>= 'w' and <= 'z') or (>= '0' and <= '9'))
        .Select(sign => new Mark(key[..sign.Index], sign.Item, key[(sign.Index + 1)..], column));

    /// <summary>A name, cut around a letter or digit that may say which component it is.</summary>
    private readonly record struct Mark(string Before, char Sign, string After, int Column);
}
