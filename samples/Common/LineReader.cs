using System.Text;

namespace EulerGen.Samples;

/// <summary>
/// Reads a file's lines, counts them, and refuses one that is too long before it can fill the memory.
/// </summary>
internal sealed class LineReader(TextReader reader)
{
    private const int LongestLine = 1_000_000;

    private readonly char[] buffer = new char[4096];
    private readonly StringBuilder line = new();
    private Memory<char> unread;
    private bool afterCarriageReturn;
    private long fences;

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the line last read follows a Markdown block that has been closed.</summary>
    public bool IsAfterFencedBlock => fences > 0 && fences % 2 == 0;

    /// <summary>The next line that is no Markdown fence, or null at the end.</summary>
    public string? Next()
    {
        while (ReadLine() is { } raw)
        {
            // Joining files leaves byte-order marks inside them, and old editors end a file with Ctrl+Z.
            string text = raw.Trim('\uFEFF', '\u001A');
            if (text.AsSpan().TrimStart() is not (['`', '`', '`', ..] or ['~', '~', '~', ..]))
            {
                return text;
            }

            fences++;
        }

        return null;
    }

    private string? ReadLine()
    {
        line.Clear();
        while (HasText())
        {
            int end = unread.Span.IndexOfAny('\r', '\n');
            line.Append(end < 0 ? unread : unread[..end]);
            if (line.Length > LongestLine)
            {
                throw new InputException(
                    Number + 1, $"this line is longer than the limit of {LongestLine:N0} characters.");
            }

            if (end >= 0)
            {
                afterCarriageReturn = unread.Span[end] == '\r';
                unread = unread[(end + 1)..];
                return Finished();
            }

            unread = default;
        }

        return line.Length > 0 ? Finished() : null;
    }

    private string Finished()
    {
        Number++;
        return line.ToString();
    }

    /// <summary>Fills the buffer if it is empty, and passes over the second half of a Windows line end.</summary>
    private bool HasText()
    {
        if (unread.IsEmpty)
        {
            unread = buffer.AsMemory(0, reader.Read(buffer));
        }

        bool endsLastLine = afterCarriageReturn && unread.Span is ['\n', ..];
        afterCarriageReturn = false;
        if (endsLastLine)
        {
            unread = unread[1..];
            return HasText();
        }

        return !unread.IsEmpty;
    }
}
