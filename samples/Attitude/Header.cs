namespace EulerGen.Samples;

/// <summary>The columns of a log.</summary>
/// <param name="Line">Where the names stand; 0 for a format without them.</param>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Names">The name of each column.</param>
/// <param name="Chosen">The columns that hold the rotation.</param>
internal sealed record Header(long Line, char Delimiter, string[] Names, ChosenColumns Chosen)
{
    public static readonly Header Tum =
        new(0, ' ', ["timestamp", "tx", "ty", "tz", "qx", "qy", "qz", "qw"], new([4, 5, 6, 7], IsEvident: true));

    /// <summary>The column of the time, or −1.</summary>
    public int Time { get; } = Array.FindIndex(Names, ColumnNames.IsTime);

    public bool IsKitti => Chosen.Components.Length == Kitti.PoseLength;

    /// <summary>What says how many values a row has, to begin a sentence that ends with that number.</summary>
    public string Authority =>
        Line > 0 ? $"the header on line {Line} names" : $"a {(IsKitti ? "KITTI" : "TUM")} row has";

    /// <summary>Null if the line names no quaternion.</summary>
    public static Header? Read(string text, long line, ColumnChoice choice)
    {
        foreach (char delimiter in Cells.Delimiters)
        {
            // Between spaces, a unit would count as a column of its own.
            string[] names = Cells.Split(delimiter == ' ' ? ColumnNames.WithoutUnits(text) : text, delimiter) ?? [];

            // Cells that are only numbered alike may be labels in a row of data.
            if (choice.Choose(names) is { } chosen && (chosen.IsEvident || Cells.CountNumbers(text, delimiter) == 0))
            {
                return new Header(line, delimiter, names, chosen);
            }
        }

        return null;
    }
}
