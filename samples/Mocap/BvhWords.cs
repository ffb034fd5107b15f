using System.Text.RegularExpressions;

namespace EulerGen.Samples;

/// <summary>The words of a BVH file, in any letter case and spacing.</summary>
internal sealed partial class BvhWords(TextReader reader)
{
    private readonly LineReader lines = new(reader);
    private Queue<string> words = new();

    public long Line => Math.Max(lines.Number, 1);

    public int LeftOnLine => words.Count;

    /// <summary>Whether there is another word. It moves on to the line that has it.</summary>
    public bool HasMore()
    {
        while (words.Count == 0 && lines.Next() is { } text)
        {
            words = new Queue<string>(Word().Matches(text).Select(match => match.Value));
        }

        return words.Count > 0;
    }

    /// <summary>Takes the next word if it is this one.</summary>
    public bool Accept(string word) =>
        HasMore() && words.Peek().Equals(word, StringComparison.OrdinalIgnoreCase) && words.TryDequeue(out _);

    public void Expect(string word)
    {
        if (!Accept(word))
        {
            throw Unexpected($"'{word}'");
        }
    }

    /// <summary>Takes a word and the colon that may follow it.</summary>
    public void ExpectLabel(string word)
    {
        if (!Accept(word + ":"))
        {
            Expect(word);
            Accept(":");
        }
    }

    /// <summary>The rest of the line, up to a brace.</summary>
    public string Name()
    {
        List<string> name = [];
        while (words.TryPeek(out string? word) && word != "{")
        {
            name.Add(words.Dequeue());
        }

        return string.Join(' ', name);
    }

    public int Count(string what, int most = int.MaxValue)
    {
        if (!HasMore() || !int.TryParse(words.Peek(), out int count) || count < 0 || count > most)
        {
            throw Unexpected(what);
        }

        words.Dequeue();
        return count;
    }

    /// <summary>Some numbers as text, with every digit.</summary>
    public string[] Numbers(int count, string what) => [.. Enumerable.Range(0, count).Select(_ => Number(what))];

    public string Number(string what) =>
        HasMore() && Text.TryNumber(words.Peek(), out _) ? Text.Normalize(words.Dequeue()) : throw Unexpected(what);

    public InputException Unexpected(string wanted)
    {
        string found = HasMore() ? "found " + InputException.Quote(words.Peek()) : "the file ends";
        return Fault($"expected {wanted}, but {found}.");
    }

    public InputException Fault(string message) => new(Line, message);

    // A colon is part of a name, as in rig:Hips, but parts "Frames:" from its number.
    [GeneratedRegex(@"[{}]|(?<=^|\s)(frames|time):|[^\s{}]+", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
