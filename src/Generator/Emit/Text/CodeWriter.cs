using System.Text;

namespace EulerGen.Generator.Emit;

/// <summary>Indented text with LF line ends, the same on every system.</summary>
internal sealed class CodeWriter(int depth = 0)
{
    private readonly StringBuilder text = new();

    public int Depth { get; private set; } = depth;

    /// <summary>Writes a statement, on several lines if it is long and has not been broken already.</summary>
    public void Line(string line = "")
    {
        if (line.Length == 0 || line.IndexOf('\n') >= 0 || Fits(line.Length))
        {
            Put(line.Length == 0 ? 0 : 4 * Depth, line);
        }
        else
        {
            LineBreaks.Split(line, 4 * Depth, Put);
        }
    }

    /// <summary>Writes a statement with a comment: beside it if there is room, and else above.</summary>
    public void Line(string line, string? note)
    {
        if (note is null)
        {
            Line(line);
        }
        else if (Fits(line.Length + " // ".Length + note.Length))
        {
            Line($"{line} // {note}");
        }
        else
        {
            Line($"// {note}");
            Line(line);
        }
    }

    /// <summary>Starts a paragraph, with a comment if there is one.</summary>
    public void Paragraph(string? comment = null)
    {
        bool isFirst = text.Length < 2 || text[text.Length - 2] is '{' or '\n';
        if (!isFirst)
        {
            Line();
        }

        if (comment is not null)
        {
            Line("// " + comment);
        }
    }

    /// <summary>Opens a block, after a header if there is one.</summary>
    public void Open(string? header = null)
    {
        if (header is not null)
        {
            Line(header);
        }

        Line("{");
        Depth++;
    }

    public void Close()
    {
        Depth--;
        Line("}");
    }

    /// <summary>A block of plain statements.</summary>
    public void Block(string header, params string[] lines)
    {
        Open(header);
        foreach (string line in lines)
        {
            Line(line);
        }

        Close();
    }

    public void Append(CodeWriter other) => text.Append(other.text);

    public override string ToString() => text.ToString();

    private bool Fits(int length) => (4 * Depth) + length <= LineBreaks.Width;

    private void Put(int indent, string line) => text.Append(' ', indent).Append(line).Append('\n');
}
