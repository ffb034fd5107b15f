namespace EulerGen.Samples;

/// <summary>Reads a log a line at a time. It skips only what cannot be data, and guesses at nothing.</summary>
internal static class LogReader
{
    public static IEnumerable<Sample> Read(TextReader reader, ColumnChoice choice)
    {
        var lines = new LineReader(reader);
        var preamble = new Preamble(choice);
        RowReader? rows = null;
        while (lines.Next() is { } text)
        {
            if (Cells.AreEmpty(text) || text == preamble.HeaderText)
            {
                continue;
            }

            var line = new LogLine(text, lines.Number);
            if (rows is null && preamble.Takes(line))
            {
                continue;
            }

            rows ??= new RowReader(preamble.Settle(line));
            if (line.IsComment)
            {
                RequireSameColumns(rows.Columns, Header.Read(line.Content, line.Number, choice));
            }
            else if (!(lines.IsAfterFencedBlock && IsProse(line)))
            {
                yield return rows.Read(line);
            }
        }

        if (rows is null)
        {
            throw new InputException(
                preamble.BrokenRow ?? Math.Max(lines.Number, 1),
                "there are no rotations. Expected rows of 'timestamp tx ty tz qx qy qz qw', "
                + "KITTI poses, or a header that names qx, qy, qz and qw and rows below it.");
        }
    }

    private static bool IsProse(LogLine line) => line.CountNumbers() < 3 && !line.StartsWithNumber;

    private static void RequireSameColumns(Header columns, Header? again)
    {
        bool isHeader = again is not null && again.Chosen.IsEvident && again.Names.Length == columns.Names.Length;
        if (isHeader && !again!.Chosen.Components.SequenceEqual(columns.Chosen.Components))
        {
            throw new InputException(again.Line, "the columns change their order here. Split the file.");
        }
    }
}
