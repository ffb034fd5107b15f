using System.Text.RegularExpressions;

namespace EulerGen.Generator.Reading;

/// <summary>What the name of an angle says: which angle it is, and in what unit.</summary>
internal static class AngleNames
{
    public static readonly string[] Axes = ["x", "y", "z"];

    public static readonly string[] Aircraft = ["yaw", "pitch", "roll"];

    private static readonly Dictionary<string, string[]> Spellings = new()
    {
        ["yaw"] = ["yaw", "heading", "azimuth"],
        ["pitch"] = ["pitch", "elevation"],
        ["roll"] = ["roll", "bank"],
    };

    private static readonly string[] DegreeWords = ["deg", "degs", "degree", "degrees"];
    private static readonly string[] RadianWords = ["rad", "rads", "radian", "radians"];

    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*");

    /// <summary>For each wanted name, the index of the one name that is it, in any case; else null.</summary>
    public static int[]? FindExactly(IReadOnlyList<string> names, IEnumerable<string> wanted) =>
        FindEach(names, wanted, Members.SameName);

    /// <summary>The same, for names that may have a prefix, a suffix or another usual spelling.</summary>
    public static int[]? Find(IReadOnlyList<string> names, IReadOnlyList<string> wanted) =>
        FindExactly(names, wanted) ?? FindEach(names, wanted, (name, angle) => Affixes(name, angle) is not null);

    /// <summary>
    /// What is left of a name that says a wanted one, in lower case and without separators; else null.
    /// </summary>
    public static string? Affixes(string name, string wanted)
    {
        List<string> words = Words(name);
        string joined = string.Concat(words);
        if (Spellings.TryGetValue(wanted, out string[]? spellings))
        {
            return spellings.Where(joined.Contains).Select(spelling => joined.Replace(spelling, "")).FirstOrDefault();
        }

        if (words.Remove(wanted))
        {
            return string.Concat(words);
        }

        // Run together, a letter may end a name, as in rx, or stand before a unit, as in xdeg.
        string unit = UnitAtEnd(joined);
        string stem = joined.Substring(0, joined.Length - unit.Length);
        bool endsInIt = Axes.Contains(wanted) ? stem.EndsWith(wanted, StringComparison.Ordinal) : stem == wanted;
        return endsInIt ? stem.Substring(0, stem.Length - wanted.Length) + unit : null;
    }

    /// <summary>
    /// True where a name says degrees, false where it says radians, and null where it says neither or both.
    /// </summary>
    public static bool? SaysDegrees(string name)
    {
        List<string> words = Words(name);
        words.AddRange(Aircraft.Concat(Axes).Select(angle => Affixes(name, angle)).OfType<string>());
        bool degrees = words.Intersect(DegreeWords).Any();
        return degrees == words.Intersect(RadianWords).Any() ? null : degrees;
    }

    private static List<string> Words(string name) =>
        [.. Word.Matches(name).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    private static string UnitAtEnd(string name) =>
        DegreeWords.Concat(RadianWords).FirstOrDefault(unit => name.EndsWith(unit, StringComparison.Ordinal)) ?? "";

    private static int[]? FindEach(
        IReadOnlyList<string> names, IEnumerable<string> wanted, Func<string, string, bool> says)
    {
        int[] Matches(string angle) => [.. Enumerable.Range(0, names.Count).Where(index => says(names[index], angle))];
        int[][] found = [.. wanted.Select(Matches)];
        bool isOneToOne = found.Length == names.Count
            && found.All(indices => indices.Length == 1)
            && found.Select(indices => indices[0]).Distinct().Count() == names.Count;
        return isOneToOne ? [.. found.Select(indices => indices[0])] : null;
    }
}
