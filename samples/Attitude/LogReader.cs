using System.Numerics;
using System.Text.RegularExpressions;

namespace EulerGen.Samples;

/// <summary>Reads a TUM or CSV log a line at a time. It skips only what cannot be data, and guesses at nothing.</summary>
internal sealed partial class LogReader(ScalarPlace? scalar)
{
    private Header? header;
    private string? headerText;
    private bool headerIsComment;
    private long line;
    private long rows;
    private long? brokenRow;
    private (char Mark, long Line)? decimalMark;

    public IEnumerable<Sample> Read(TextReader reader)
    {
        while (reader.ReadLine() is { } raw)
        {
            line++;
            string text = Text.Trim(raw);
            bool isComment = Comment().IsMatch(text);
            if (text.All(c => char.IsWhiteSpace(c) || c == '"' || Cells.Delimiters.Contains(c, StringComparison.Ordinal)) || text == headerText)
            {
                continue;
            }

            if (rows == 0 && IsPreamble(text, isComment))
            {
                continue;
            }

            if (!isComment)
            {
                yield return Row(text);
            }
            else if (Header.Read(text.TrimStart(' ', '#', '%', '/'), line, scalar) is { } again && again.Names.Length == header!.Names.Length && !again.Components.SequenceEqual(header.Components))
            {
                throw new InputException(line, "the columns change their order here. Split the file.");
            }
        }

        if (rows == 0)
        {
            throw new InputException(brokenRow ?? Math.Max(line, 1), "there are no rotations. Expected rows of 'timestamp tx ty tz qx qy qz qw', or a header that names qx, qy, qz and qw and rows below it.");
        }
    }

    // A row that starts with a spreadsheet's error, such as #N/A or #DIV/0!, is data.
    [GeneratedRegex("""^\s*"?(#(?!N/A|[A-Z/0]+[!?]|#+[,;\t]+[-\d])|%|//)""")]
    private static partial Regex Comment();

    private static int CountNumbers(string text, char delimiter) => Cells.Split(text, delimiter)?.Count(cell => Text.TryNumber(cell, out _)) ?? 0;

    /// <summary>Takes in a title, a comment, the header or a row of units. At the first row of data, settles the columns.</summary>
    private bool IsPreamble(string text, bool isComment)
    {
        bool hasPlainHeader = header is not null && !headerIsComment;
        int numbers = Cells.Delimiters.Max(delimiter => CountNumbers(text, delimiter));
        if (!(isComment && hasPlainHeader) && Header.Read(isComment ? text.TrimStart(' ', '#', '%', '/') : text, line, scalar) is { } found)
        {
            (header, headerText, headerIsComment, brokenRow) = (found, text, isComment, null);
            return true;
        }

        if (isComment || numbers < (header is null ? 4 : 1))
        {
            // A title may hold a number, but one that starts with a number may also be a row that was cut short.
            brokenRow ??= !isComment && Text.TryNumber(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)[0], out _) ? line : null;
            return true;
        }

        header ??= CountNumbers(text, ' ') >= 4 && !text.Contains(", ", StringComparison.Ordinal)
            ? Header.Tum
            : throw new InputException(line, "no header above this row names the quaternion's columns, so their order is unknown. Add one, such as time,qx,qy,qz,qw.");
        if (brokenRow is { } broken)
        {
            throw new InputException(broken, $"expected {header.Names.Length} numbers. If this is a title, start it with #.");
        }

        // A header in a comment need not be parted as the rows are, and TUM's may run on into a remark.
        header = headerIsComment && header.Names.Take(8).SequenceEqual(Header.Tum.Names) && CountNumbers(text, ' ') == 8 ? Header.Tum : header;
        char[] fitting = [.. Cells.Delimiters.Prepend(header.Delimiter).Where(delimiter => Cells.Split(text, delimiter)?.Length == header.Names.Length)];
        header = headerIsComment && fitting.Length > 0 ? header with { Delimiter = fitting[0] } : header;
        return false;
    }

    private Sample Row(string text)
    {
        Header columns = header!;
        string[] cells = Cells.Split(text, columns.Delimiter) ?? throw new InputException(line, "a quotation mark is not closed.");

        // Empty cells at the end are gone by now, so the delimiters tell a short row from one with blanks.
        int count = columns.Delimiter == ' ' ? cells.Length : Math.Clamp(text.Count(c => c == columns.Delimiter) + 1, cells.Length, Math.Max(columns.Names.Length, cells.Length));
        if (count != columns.Names.Length)
        {
            throw new InputException(line, $"found {count} values, but {(columns.Line == 0 ? "a TUM row has" : $"the header on line {columns.Line} names")} {columns.Names.Length}.");
        }

        double[] q = [.. columns.Components.Select(column => Component(cells.ElementAtOrDefault(column) ?? "", columns.Names[column]))];
        double norm = new Quat(q[0], q[1], q[2], q[3]).Length;
        if (norm is < 1e-4 or > 1 << 30)
        {
            throw new InputException(line, $"a quaternion of length {norm:g3} is not a rotation.");
        }

        rows++;
        return new Sample(columns.Time < 0 ? $"{rows}" : Time(cells.ElementAtOrDefault(columns.Time) ?? ""), new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3]));
    }

    /// <summary>The time as it was written, with every digit, as a CSV cell.</summary>
    private static string Time(string cell) =>
        Text.TryNumber(cell, out _) ? Text.Normalize(cell)
        : cell.AsSpan().ContainsAny(',', '"') ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : cell;

    private double Component(string cell, string name)
    {
        if (!Text.TryNumber(cell, out double value))
        {
            throw new InputException(line, $"{InputException.Quote(cell)} in column {InputException.Quote(name)} is not a finite number.");
        }

        // Where both marks occur, one of them parts thousands.
        if (cell.FirstOrDefault(c => c is '.' or ',') is not '\0' and var mark && (decimalMark ??= (mark, line)).Mark != mark)
        {
            throw new InputException(line, $"{InputException.Quote(cell)} has '{mark}', but line {decimalMark.Value.Line} has '{decimalMark.Value.Mark}'. Use one decimal mark, and no thousands separator.");
        }

        return value;
    }
}
