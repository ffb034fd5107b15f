namespace EulerGen.Samples;

/// <summary>Reads the rows of a log whose columns are known.</summary>
internal sealed class RowReader(Header columns)
{
    private long rows;
    private (char Mark, long Line)? decimalMark;

    public Header Columns => columns;

    public Sample Read(LogLine line)
    {
        string[] cells = Cells.Split(line.Text, columns.Delimiter)
            ?? throw new InputException(line.Number, "a quotation mark is not closed.");
        int count = CountValues(line.Text, cells);
        if (count != columns.Names.Length)
        {
            throw new InputException(
                line.Number, $"found {count} values, but {columns.Authority} {columns.Names.Length}.");
        }

        string Cell(int column) => cells.ElementAtOrDefault(column) ?? "";
        double[] numbers = [.. columns.Chosen.Components.Select(column => Number(Cell(column), column, line.Number))];
        rows++;
        string time = columns.Time < 0 ? $"{rows}" : Cells.Write(Cell(columns.Time));
        return columns.IsKitti ? Kitti.Read(time, numbers, line.Number) : OfQuaternion(time, numbers, line.Number);
    }

    private static Sample OfQuaternion(string time, double[] parts, long line)
    {
        var q = new Quat(parts[0], parts[1], parts[2], parts[3]);
        return q.Length is < 1e-4 or > 1 << 30
            ? throw new InputException(line, $"a quaternion of length {q.Length:g3} is not a rotation.")
            : new Sample(time, q.ToSingle());
    }

    /// <summary>
    /// Empty cells at the end are gone by now, so the delimiters tell a short row from one with blanks.
    /// </summary>
    private int CountValues(string text, string[] cells)
    {
        if (columns.Delimiter == ' ')
        {
            return cells.Length;
        }

        int delimited = text.Count(c => c == columns.Delimiter) + 1;
        return Math.Max(cells.Length, Math.Min(delimited, columns.Names.Length));
    }

    private double Number(string cell, int column, long line)
    {
        if (!Text.TryNumber(cell, out double value))
        {
            string name = InputException.Quote(columns.Names[column]);
            throw new InputException(line, $"{InputException.Quote(cell)} in column {name} is not a finite number.");
        }

        RequireOneDecimalMark(cell, line);
        return value;
    }

    /// <summary>Where both marks occur, one of them parts thousands.</summary>
    private void RequireOneDecimalMark(string cell, long line)
    {
        char mark = cell.FirstOrDefault(c => c is '.' or ',');
        if (mark == default)
        {
            return;
        }

        (char firstMark, long firstLine) = decimalMark ??= (mark, line);
        if (mark != firstMark)
        {
            throw new InputException(
                line,
                $"{InputException.Quote(cell)} has '{mark}', but line {firstLine} has '{firstMark}'. "
                + "Use one decimal mark, and no thousands separator.");
        }
    }
}
