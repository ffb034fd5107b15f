namespace EulerGen.Generator.Reading;

/// <summary>A row of the table, and the values of a signature that fill it.</summary>
internal sealed record JobMatch(JobRow Row, Operand[] Inputs, Operand[] Outputs);

/// <summary>Holds a signature against the table of jobs.</summary>
internal sealed class JobMatcher(Operands operands)
{
    public IEnumerable<JobMatch> Matches(Sides sides, Cue cue)
    {
        foreach (JobRow row in JobTable.For(cue))
        {
            if (operands.FindEach(sides.Inputs, row.Inputs) is { } inputs && operands.FindEach(sides.Outputs, row.Outputs) is { } outputs)
            {
                yield return new JobMatch(row, inputs, outputs);
            }
        }
    }

    /// <summary>The first of the rows that fit the most sides, the inputs counting for more.</summary>
    public JobRow Nearest(Sides sides, Cue cue) => JobTable.For(cue)
        .OrderByDescending(row => (Fits(sides.Inputs, row.Inputs) ? 2 : 0) + (Fits(sides.Outputs, row.Outputs) ? 1 : 0))
        .ThenByDescending(row => sides.Outputs.Count == row.Outputs.Length)
        .First();

    public bool Fits(IReadOnlyList<Item> items, IReadOnlyList<Want> wants) => operands.FindEach(items, wants) is not null;
}
