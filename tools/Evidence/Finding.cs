namespace EulerGen.Evidence;

/// <summary>A method's worst error in ε, among the samples and after climbing, and the rotation that has it.</summary>
internal sealed record Finding(Subject Subject, bool IsSingle, double Sampled, double Climbed, Sample Worst)
{
    public bool BreaksBound => Climbed > Subject.Bound;

    /// <summary>A row for each method, which is given in float and then in double.</summary>
    public static string Table(IEnumerable<Finding> findings)
    {
        static string Cells(Finding each) => $"{each.Sampled:0.00} | {each.Climbed:0.00} | {each.Subject.Bound}";
        IEnumerable<string> rows = findings.GroupBy(each => each.Subject.Name, Cells)
            .Select(row => $"| {row.Key} | {string.Join(" | ", row)} |");
        return string.Join('\n', [
            "| Method | `float`: sampled | climbed | bound | `double`: sampled | climbed | bound |",
            "| --- | --- | --- | --- | --- | --- | --- |",
            .. rows,
        ]);
    }

    public override string ToString()
    {
        Input input = Worst.ToInput(IsSingle);
        string numbers = string.Join(", ", Subject.TakesMatrix ? input.Matrix : input.Quaternion);
        string axes = string.Join(", ", Worst.Gimbal.Axes.Select(axis => $"[{string.Join(", ", axis)}]"));
        return $"{Subject.Name} in {(IsSingle ? "float" : "double")}: {Climbed:0.00}ε on ({numbers}) about {axes}";
    }
}
