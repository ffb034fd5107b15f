using System.Text.RegularExpressions;

namespace EulerGen.Samples;

/// <summary>Compares the names of columns.</summary>
internal static partial class ColumnNames
{
    public static string WithoutUnits(string text) => Units().Replace(text, "");

    /// <summary>A name without its unit, punctuation or capitals.</summary>
    public static string Key(string name) =>
        string.Concat(WithoutUnits(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static bool IsTime(string name) =>
        Key(name) is "t" or "ts" or "stamp" or "sec" or "secs" or "seconds" or ['t', 'i', 'm', 'e', ..];

    // A lone x, y, z or w in brackets is a component, as in q[x], and no unit.
    [GeneratedRegex(@"\[(?![xyzwXYZW]\])\D{0,80}?\]|\((?![xyzwXYZW]\))\D{0,80}?\)")]
    private static partial Regex Units();
}
