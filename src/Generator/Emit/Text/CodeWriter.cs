using System.Text;

namespace EulerGen.Generator.Emit;

/// <summary>Indented text with LF line ends, the same on every system.</summary>
internal sealed class CodeWriter(int depth = 0)
{
    private readonly StringBuilder text = new();

    public int Depth { get; private set; } = depth;

    public void Line(string line = "") => text.Append(' ', line.Length == 0 ? 0 : 4 * Depth).Append(line).Append('\n');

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
}
