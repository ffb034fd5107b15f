using System.Collections.Immutable;
using System.Globalization;

namespace EulerGen.Generator.Diagnostics;

/// <summary>Text that replaces a span of the file that a diagnostic points into.</summary>
internal readonly record struct TextEdit(int Start, int Length, string Text);

/// <summary>One way to mend a declaration. A message shows it, and a code fix applies it.</summary>
/// <param name="Title">What it does, as a command.</param>
/// <param name="Edits">They do not overlap, and are in the order of the file.</param>
internal sealed record Correction(string Title, ImmutableArray<TextEdit> Edits)
{
    private const char Separator = '\0';
    private const int FieldsOfAnEdit = 3;

    /// <summary>The parts of the declaration that change, as they then read.</summary>
    public string Shown { get; init; } = "";

    /// <summary>The corrections in the form that a diagnostic can carry to another assembly.</summary>
    public static ImmutableDictionary<string, string?> ToProperties(IEnumerable<Correction> corrections) =>
        corrections.Select((correction, index) => (Key: Key(index), Text: correction.Serialized()))
            .ToImmutableDictionary(entry => entry.Key, entry => (string?)entry.Text);

    public static IEnumerable<Correction> FromProperties(ImmutableDictionary<string, string?> properties)
    {
        for (int index = 0; properties.TryGetValue(Key(index), out string? text) && text is not null; index++)
        {
            string[] fields = text.Split(Separator);
            IEnumerable<TextEdit> edits = Enumerable.Range(0, fields.Length / FieldsOfAnEdit)
                .Select(edit => 1 + (edit * FieldsOfAnEdit))
                .Select(first => new TextEdit(Number(fields[first]), Number(fields[first + 1]), fields[first + 2]));
            yield return new Correction(fields[0], edits.ToImmutableArray());
        }
    }

    public bool Equals(Correction? other) =>
        other is not null && Title == other.Title && Edits.SequenceEqual(other.Edits);

    public override int GetHashCode() => Title.GetHashCode();

    private static string Key(int index) => "Correction" + index.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private string Serialized() => Title + string.Concat(Edits.Select(edit =>
        FormattableString.Invariant(
            $"{Separator}{edit.Start}{Separator}{edit.Length}{Separator}{edit.Text.Replace(Separator, ' ')}")));
}
