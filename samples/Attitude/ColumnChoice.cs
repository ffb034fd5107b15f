namespace EulerGen.Samples;

internal enum ScalarPlace
{
    First,
    Last,
}

/// <summary>The quaternion's columns in a header.</summary>
/// <param name="Components">The columns of x, y, z and w.</param>
/// <param name="IsEvident">Whether the names or the user point to them, and not just their numbering.</param>
/// <param name="Fault">Why they cannot be read without asking the user, if so.</param>
internal sealed record ChosenColumns(int[] Components, bool IsEvident, string? Fault = null);

/// <summary>Picks the quaternion among a header's columns, by their names and the user's options.</summary>
/// <param name="Scalar">The value of <c>--scalar</c>.</param>
/// <param name="Wanted">The value of <c>--columns</c>: what four names share, or the four themselves.</param>
internal sealed record ColumnChoice(ScalarPlace? Scalar, string? Wanted)
{
    private const int MostListed = 3;

    /// <summary>Null if the names hold no quaternion, or not the one wanted.</summary>
    public ChosenColumns? Choose(string[] names)
    {
        if (Wanted?.Split(',', StringSplitOptions.TrimEntries) is { Length: 4 } four)
        {
            return Listed(names, four);
        }

        List<ColumnSet> sets = Likeliest(ColumnSet.FindAll(names));
        if (sets.Count == 0)
        {
            return null;
        }

        ColumnSet set = sets[0];
        int[] components = set.IsLettered ? set.Columns : ScalarLast(set.Columns);
        var chosen = new ChosenColumns(components, set.IsEvident || Wanted is not null);
        if (sets.Count > 1)
        {
            string all = string.Join("; ", sets.Take(MostListed).Select(other => Quoted(names, other)));
            string advice = sets[1].Stem == set.Stem
                ? "Give its columns names of their own"
                : $"Pick one, as in --columns {set.Stem}";
            return chosen with { Fault = $"more than one quaternion is named ({all}). {advice}." };
        }

        if (!set.IsLettered && Scalar is null)
        {
            const string Advice = "Add --scalar first or --scalar last, or name them qx, qy, qz and qw.";
            return chosen with { Fault = $"the columns {Quoted(names, set)} do not say which one is w. {Advice}" };
        }

        return chosen;
    }

    private static string Quoted(string[] names, ColumnSet set) =>
        string.Join(", ", set.Columns.Order().Select(column => InputException.Quote(names[column])));

    private static List<ColumnSet> Preferring(List<ColumnSet> sets, Predicate<ColumnSet> isBetter) =>
        sets.Exists(isBetter) ? sets.FindAll(isBetter) : sets;

    private static int[] Named(string[] names, string wanted)
    {
        int[] Where(Func<string, bool> matches) =>
            [.. names.Index().Where(name => matches(name.Item)).Select(name => name.Index)];
        int[] exact = Where(name => name == wanted);
        return exact.Length > 0 ? exact : Where(name => ColumnNames.Key(name) == ColumnNames.Key(wanted));
    }

    private List<ColumnSet> Likeliest(List<ColumnSet> sets)
    {
        if (Wanted is not null)
        {
            return sets.FindAll(set => set.Stem == ColumnNames.Key(Wanted));
        }

        sets = Preferring(sets, set => set.IsPlain);
        sets = Preferring(sets, set => set.IsLettered);
        return Preferring(sets, set => set.IsEvident);
    }

    private ChosenColumns? Listed(string[] names, string[] four)
    {
        int[][] found = [.. four.Select(wanted => Named(names, wanted))];
        if (found.Any(columns => columns.Length == 0))
        {
            return null;
        }

        int[] listed = [.. found.Select(columns => columns[0])];
        if (found.Any(columns => columns.Length > 1) || listed.Distinct().Count() < listed.Length)
        {
            const string Repeated = "--columns must name four different columns, each of which occurs once.";
            return new ChosenColumns(listed, IsEvident: true, Repeated);
        }

        // Names that say which one is w are believed, in whatever order they are listed.
        ColumnSet? lettered = ColumnSet.FindAll(four).Find(set => set.IsLettered);
        if (lettered is not null)
        {
            return new ChosenColumns([.. lettered.Columns.Select(place => listed[place])], IsEvident: true);
        }

        string? fault =
            Scalar is null ? "--columns does not say which one is w. Add --scalar first or --scalar last." : null;
        return new ChosenColumns(ScalarLast(listed), IsEvident: true, fault);
    }

    private int[] ScalarLast(int[] columns) => Scalar == ScalarPlace.First ? [.. columns[1..], columns[0]] : columns;
}
