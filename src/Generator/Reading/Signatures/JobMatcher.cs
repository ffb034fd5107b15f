namespace EulerGen.Generator.Reading;

/// <summary>A row of the table, and the values of a signature that fill it.</summary>
internal sealed record JobMatch(JobRow Row, Operand[] Inputs, Operand[] Outputs);

/// <summary>Holds a signature against the rows of the table that a cue selects.</summary>
internal sealed class JobMatcher(Operands operands, Cue cue)
{
    public Cue Cue { get; } = cue;

    public IEnumerable<JobMatch> Matches(Sides sides)
    {
        foreach (JobRow row in JobTable.For(Cue))
        {
            if (operands.FindEach(sides.Inputs, row.Inputs) is { } inputs
                && operands.FindEach(sides.Outputs, row.Outputs) is { } outputs)
            {
                yield return new JobMatch(row, inputs, outputs);
            }
        }
    }

    /// <summary>
    /// The first of the rows that come closest, and the way of dividing the signature in which it does.
    /// </summary>
    public (Sides Sides, JobRow Row) Nearest(IEnumerable<Sides> ways, int results) => (
        from sides in ways
        from row in JobTable.For(Cue)
        orderby Closeness(sides, row) descending, row.Outputs.Length == results descending
        select (sides, row)).First();

    // Inputs that fit say more of what was meant than results do.
    private int Closeness(Sides sides, JobRow row) =>
        (operands.Fit(sides.Inputs, row.Inputs) ? 2 : 0) + (operands.Fit(sides.Outputs, row.Outputs) ? 1 : 0);
}
