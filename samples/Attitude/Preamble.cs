namespace EulerGen.Samples;

/// <summary>Takes in the titles, comments, header and units above the data, and settles what the columns are.</summary>
internal sealed class Preamble(ColumnChoice choice)
{
    private Header? header;
    private bool headerIsComment;

    /// <summary>The header as it was written. Joined files repeat it.</summary>
    public string? HeaderText { get; private set; }

    /// <summary>The first line since the header that may be a row cut short, and not a title.</summary>
    public long? BrokenRow { get; private set; }

    /// <summary>Whether a line belongs above the data.</summary>
    public bool Takes(LogLine line)
    {
        if (Header.Read(line.Content, line.Number, choice) is { } found && Replaces(found, line))
        {
            (header, HeaderText, headerIsComment, BrokenRow) = (found, line.Text, line.IsComment, null);
            return true;
        }

        if (line.IsComment)
        {
            return true;
        }

        if (line.CountNumbers() >= (header is null ? 4 : 1))
        {
            return false;
        }

        BrokenRow ??= line.StartsWithNumber ? line.Number : null;
        return true;
    }

    /// <summary>The columns, given the first row of data.</summary>
    public Header Settle(LogLine row)
    {
        Header columns = header ?? Headerless(row);
        if (columns.Chosen.Fault is { } fault)
        {
            throw new InputException(columns.Line, fault);
        }

        if (BrokenRow is { } broken)
        {
            throw new InputException(
                broken, $"expected {columns.Names.Length} numbers. If this is a title, start it with #.");
        }

        return headerIsComment ? FittedToRow(columns, row) : columns;
    }

    /// <summary>A header in a comment need not be parted as the rows are, and TUM's may run on into a remark.</summary>
    private static Header FittedToRow(Header comment, LogLine row)
    {
        int tumCount = Header.Tum.Names.Length;
        bool startsAsTum = comment.Names.Take(tumCount).SequenceEqual(Header.Tum.Names);
        Header columns = startsAsTum && Cells.CountNumbers(row.Text, ' ') == tumCount ? Header.Tum : comment;
        bool Fits(char delimiter) => Cells.Split(row.Text, delimiter)?.Length == columns.Names.Length;
        char fitting = Cells.Delimiters.Prepend(columns.Delimiter).FirstOrDefault(Fits, columns.Delimiter);
        return columns with { Delimiter = fitting };
    }

    private bool Replaces(Header found, LogLine line)
    {
        if (line.IsComment && header is not null && !headerIsComment)
        {
            return false;
        }

        // Four columns that are only numbered alike give way to any better header, and a remark may list anything.
        bool isRemark = line.IsComment && found.Chosen.Fault is not null;
        return found.Chosen.IsEvident || (header?.Chosen.IsEvident != true && !isRemark);
    }

    private Header Headerless(LogLine row)
    {
        if (choice.Wanted is { } wanted)
        {
            throw new InputException(
                row.Number,
                $"no header above this row has the columns {InputException.Quote(wanted)}. "
                + "Give --columns what four names share, or the four with commas between them.");
        }

        // Spaces come first, since twelve numbers with decimal commas are no list with commas.
        foreach (char delimiter in Cells.Delimiters.Reverse())
        {
            if (Cells.CountNumbers(row.Text, delimiter) == Kitti.PoseLength)
            {
                return Kitti.Columns with { Delimiter = delimiter };
            }
        }

        if (Cells.CountNumbers(row.Text, ' ') >= 4 && !row.Text.Contains(", ", StringComparison.Ordinal))
        {
            return Header.Tum;
        }

        throw new InputException(
            row.Number,
            "no header above this row names the quaternion's columns, so their order is unknown. "
            + "Add one, such as time,qx,qy,qz,qw, or name four of its columns with --columns.");
    }
}
