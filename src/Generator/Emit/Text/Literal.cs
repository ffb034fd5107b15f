using System.Collections.Concurrent;
using System.Globalization;

namespace EulerGen.Generator.Emit;

/// <summary>Numbers as C#, the same under every culture and runtime.</summary>
internal static class Literal
{
    private const int CacheLimit = 4096;

    // The kernels' coefficients are printed thousands of times in a large build.
    private static readonly ConcurrentDictionary<(double, bool), string> Cache = new();

    public static string Of(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string List(IEnumerable<int> values, string suffix = "") =>
        string.Join(", ", values.Select(value => Of(value) + suffix));

    public static string Of(double value, bool isDouble)
    {
        if (!Cache.TryGetValue((value, isDouble), out string? text))
        {
            text = Format(isDouble ? value : (float)value, isDouble);
            if (Cache.Count >= CacheLimit)
            {
                Cache.Clear();
            }

            Cache[(value, isDouble)] = text;
        }

        return text;
    }

    /// <summary>A number for a comment.</summary>
    public static string Rounded(double value) =>
        (Math.Round(value, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    private static string Format(double value, bool isDouble)
    {
        string type = isDouble ? "double" : "float";
        if (double.IsNaN(value))
        {
            return type + ".NaN";
        }

        if (Math.Abs(value) >= (isDouble ? double.MaxValue : float.MaxValue))
        {
            return type + (value > 0 ? ".MaxValue" : ".MinValue");
        }

        // The round-trip format differs between runtimes, so look for the fewest digits that read back.
        string text = "";
        for (int digits = isDouble ? 15 : 7; digits <= (isDouble ? 17 : 9); digits++)
        {
            text = (value + 0.0).ToString("G" + Of(digits), CultureInfo.InvariantCulture);
            bool parses = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read);
            if (parses && (isDouble ? read : (float)read) == value)
            {
                break;
            }
        }

        return text.Replace('E', 'e') + (isDouble ? "d" : "f");
    }
}
