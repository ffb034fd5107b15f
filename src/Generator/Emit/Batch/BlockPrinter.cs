using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Prints a block of a batch, with another element in each lane.</summary>
internal sealed class BlockPrinter(CodeWriter writer, Scope scope, BlockForm form)
    : GraphPrinter(writer, scope, form.Dialect)
{
    /// <summary>Writes the statements that the roots need.</summary>
    public void PrintBlock(Graph graph, Value[] roots, Func<Node, Code> load)
    {
        // AVX-512 selects at no cost, and only x86 can test a mask cheaply.
        if (form.Loop == LoopKind.Strips && form.Dialect.Bits < 512
            && RareCases.Among(graph, roots, IsGiven) is { } rare)
        {
            Print(graph, rare.Needs, load);
            PrintBehindBranch(rare);
        }

        Print(graph, roots, load);
    }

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

    /// <summary>Gives each choice its usual value, and makes them all in full only for a block that needs it.</summary>
    private void PrintBehindBranch(RareCases rare)
    {
        foreach (Node need in rare.Needs.Select(value => value.Node!))
        {
            Give(need, Local(BlockSteps.AsNamed(need), need.Name ?? "usual", need.IsMask).Flipped(need.NameIsNegated));
        }

        Code[] inFull = [.. rare.Choices.Select(choice => Text(BlockSteps.AsNamed(choice)))];
        Code Usual(Node choice) => Declare(BlockSteps.NameOf(choice), Text(rare.Usual(BlockSteps.AsNamed(choice))));
        Code[] locals = [.. rare.Choices.Select(Usual)];
        Code allUsual = rare.Conditions.Select(Text)
            .Aggregate((all, next) => Code.Binary(all, "&", next, Precedence.And));
        Writer.Block(
            $"if ({form.Dialect.NotAll(allUsual)})", [.. locals.Select((local, i) => $"{local} = {inFull[i]};")]);
        Writer.Paragraph();
        for (int i = 0; i < locals.Length; i++)
        {
            Remember(rare.Choices[i], locals[i].Flipped(rare.Choices[i].NameIsNegated));
        }
    }
}
