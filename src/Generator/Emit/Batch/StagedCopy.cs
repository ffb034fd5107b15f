using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>A graph with each kernel that has stages split into them, so that a pass may end between two.</summary>
internal sealed class StagedCopy(bool staged) : GraphCopy
{
    protected override Value[][] Call(Routine routine, Value[][] rows)
    {
        if (!staged || routine.InStages is null)
        {
            return base.Call(routine, rows);
        }

        Routine[][] stages = [.. rows.Select(row => routine.InStages(row))];
        for (int stage = 0; stage < stages[0].Length; stage++)
        {
            rows = [.. rows.Select((row, i) => Named(Graph.Map(stages[i][stage], [row])[0], stages[i][stage], i))];
        }

        return rows;
    }

    private static Value[] Named(Value[] results, Routine stage, int row) =>
        [.. results.Select((result, output) => result.Named(stage.Outputs[output].Node!.Name + Literal.Of(row)))];
}
