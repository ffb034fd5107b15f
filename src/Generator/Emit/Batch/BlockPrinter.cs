using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Prints a block of a batch, with another element in each lane.</summary>
internal sealed class BlockPrinter(CodeWriter writer, Scope scope, BlockForm form) : GraphPrinter(writer, scope, form.Dialect)
{
    protected override Routine ForRow(Routine routine, Value[] arguments) =>
        routine.ForBatch?.Invoke(arguments) ?? base.ForRow(routine, arguments);

    /// <summary>
    /// A routine that marks bad input runs as if all were good, and again in full for a block where that is not so.
    /// Only x86 can test a mask that cheaply.
    /// </summary>
    protected override void PrintCall(Routine routine, Node[] results)
    {
        Value good = results[0].Needs.First();
        if (!routine.MarksBadInput || good.IsConstant || form.IsPortable)
        {
            base.PrintCall(routine, results);
            return;
        }

        Code Result(Node result, Value condition) =>
            RunRow(routine, [condition, .. result.Needs.Skip(1)], [result.Name + "Marked"])[0];

        Code[] locals = [.. results.Select(result => Declare(result.Name!, Result(result, 1)))];
        Writer.Open($"if ({form.Dialect.NotAll(Text(good, isMask: true))})");
        for (int i = 0; i < results.Length; i++)
        {
            Writer.Line($"{locals[i]} = {Result(results[i], good)};");
            Remember(results[i], locals[i]);
        }

        Writer.Close();
        Writer.Paragraph();
    }
}
