using System.Globalization;
using System.Text.RegularExpressions;

namespace EulerGen.Explorer;

/// <summary>A word among pasted numbers.</summary>
/// <param name="Text">The word in lower case.</param>
/// <param name="Next">The index of the number that follows it.</param>
internal readonly record struct Label(string Text, int Next);

/// <summary>The numbers in some text from a log, a debugger or an editor, and the words around them.</summary>
internal sealed partial class PastedText
{
    public const int LongestText = 2000;

    private const int LongestQuote = 20;

    private readonly List<double> numbers = [];
    private readonly List<Label> labels = [];

    public PastedText(string text)
    {
        if (text.Length > LongestText)
        {
            throw new InputException($"This is longer than the limit of {LongestText} characters. Paste one reading.");
        }

        foreach (Match token in Token().Matches(WithDecimalPoints(text.Replace('−', '-'))))
        {
            Take(token);
        }
    }

    public IReadOnlyList<double> Numbers => numbers;

    public IReadOnlyList<Label> Labels => labels;

    /// <summary>Whether the text says degrees or radians; null if it says neither.</summary>
    public bool? SaysDegrees { get; private set; }

    /// <summary>The error for a wrong count, which says what is wanted.</summary>
    public InputException WrongCount(string wanted) =>
        new($"Found {numbers.Count} {(numbers.Count == 1 ? "number" : "numbers")}. {wanted}");

    /// <summary>In "0,5; 0,25" the commas are decimal. In "1,0,0" and "0.5,1" they part numbers.</summary>
    private static string WithDecimalPoints(string text)
    {
        bool partsNumbers = PointOrTwoCommas().IsMatch(text);
        return partsNumbers ? text : CommaBetweenDigits().Replace(text, ".");
    }

    private static string Quote(string text) => text.Length > LongestQuote ? $"“{text[..LongestQuote]}…”" : $"“{text}”";

    [GeneratedRegex(@"\.[0-9]|[0-9]\.|[0-9],[0-9]+,[-+0-9]|[0-9],[-+][0-9]")]
    private static partial Regex PointOrTwoCommas();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex CommaBetweenDigits();

    // A number ends at a separator, or at a C# suffix or a unit. An index, as in q[0] = 1, is part of a label.
    [GeneratedRegex(
        """
        (?<number> [-+]? ([0-9]+ (\.[0-9]*)? | \.[0-9]+) (e[-+]?[0-9]+)? ) (?<unit> ° | deg[a-z]* | rad[a-z]* | [fdm] )?
            (?= $ | [\s,;()\[\]{}<>|"'] )
        | (?<word> ° | (?> [\p{L}_] (\w | \.(?=\p{L}))* ) ( (\[[\w,\ ]+\])+ (?=\s*[:=]) )? ) (?![-+.][0-9])
        | (?<other> [^\s,;:=()\[\]{}<>|"']+ )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    private void Take(Match token)
    {
        if (token.Groups["number"] is { Success: true } number)
        {
            double value = double.Parse(number.Value, CultureInfo.InvariantCulture);
            numbers.Add(
                double.IsFinite(value) ? value : throw new InputException($"{Quote(token.Value)} is too large."));
            TakeUnit(token.Groups["unit"].Value.ToLowerInvariant());
            return;
        }

        string word = token.Value.ToLowerInvariant();
        if (token.Groups["other"].Success || word is "nan" or "inf" or "infinity" or "pi" or "π" or "null" or "none")
        {
            throw new InputException($"{Quote(token.Value)} is not a number. Write plain decimals, such as -0.25.");
        }

        TakeUnit(word);
        labels.Add(new Label(word, numbers.Count));
    }

    private void TakeUnit(string word)
    {
        bool? degrees = word switch
        {
            "°" or "deg" or "degree" or "degrees" => true,
            "rad" or "radian" or "radians" => false,
            _ => null,
        };
        if (degrees is not null && SaysDegrees == !degrees)
        {
            throw new InputException("This has both degrees and radians. Use one of them.");
        }

        SaysDegrees ??= degrees;
    }
}
