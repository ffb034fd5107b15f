using System.Text.RegularExpressions;

namespace EulerGen.Samples;

/// <summary>A line of a log that is not empty.</summary>
internal sealed partial record LogLine(string Text, long Number)
{
    public bool IsComment { get; } = Comment().IsMatch(Text);

    /// <summary>The text without its comment mark.</summary>
    public string Content => IsComment ? Text.TrimStart(' ', '#', '%', '/') : Text;

    public bool StartsWithNumber => Samples.Text.TryNumber(FirstWord, out _);

    private string FirstWord => Text.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries)[0];

    /// <summary>The most numbers that any delimiter finds in it.</summary>
    public int CountNumbers() => Cells.Delimiters.Max(delimiter => Cells.CountNumbers(Text, delimiter));

    // A row that starts with a spreadsheet's error, such as #N/A or #DIV/0!, is data.
    [GeneratedRegex("""^\s*"?(#(?!N/A|[A-Z/0]+[!?]|#+[,;\t]+[-\d])|%|//)""")]
    private static partial Regex Comment();
}
