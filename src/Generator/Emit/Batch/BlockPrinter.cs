using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Prints a block of a batch, with another element in each lane.</summary>
internal sealed class BlockPrinter(CodeWriter writer, Scope scope, VectorDialect dialect) : GraphPrinter(writer, scope, dialect)
{
    private readonly VectorDialect vectors = dialect;

    protected override Routine ForRow(Routine routine, Value[] arguments) => routine.ForBatch?.Invoke(arguments) ?? base.ForRow(routine, arguments);

    /// <summary>A routine that marks bad input runs as if all were good, and again in full for a block where that is not so.</summary>
    protected override void PrintCall(Routine routine, Node[] results)
    {
        Value good = results[0].Needs.First();
        if (!routine.MarksBadInput || good.IsConstant)
        {
            base.PrintCall(routine, results);
            return;
        }

        Code Result(Node result, Value condition) => RunRow(routine, [condition, .. result.Needs.Skip(1)], [result.Name + "Marked"])[0];
        Code[] locals = [.. results.Select(result => Declare(result.Name!, Result(result, 1)))];
        Writer.Open($"if ({Text(good, isMask: true).Member("ExtractMostSignificantBits()")} != {Literal.Of((1 << vectors.Lanes) - 1)})");
        foreach ((Node result, Code local) in results.Zip(locals, (result, local) => (result, local)))
        {
            Writer.Line($"{local} = {Result(result, good)};");
            Remember(result, local);
        }

        Writer.Close();
        Writer.Line();
    }
}
