using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Writes a loop that starts one block while it finishes the one before.</summary>
internal static class OverlappedLoop
{
    public static void Write(
        BlockSteps steps, CodeWriter writer, Scope scope, Dictionary<Node, Code> shared, string index)
    {
        Value[] carried = GraphCut.Carried(steps.Plan.Graph, steps.Roots, shared.ContainsKey);
        string[] Locals(string prefix) =>
            [.. carried.Select(value => scope.Take(prefix + BlockSteps.NameOf(value.Node!).Capitalized()))];
        (string[] held, string[] next, string lead) = (Locals("held"), Locals("next"), scope.Take("lead"));
        foreach (string name in held.Concat(next))
        {
            writer.Line($"{steps.Dialect.Type} {name} = default;");
        }

        string giveUp = $"return {index};";
        writer.Open($"for (int {lead} = 0; {steps.HasBlockAt(index)}; {index} += {lead}, {lead} = {steps.Lanes})");
        writer.Open($"if ({steps.HasBlockAt($"{index} - {lead}")})");
        BlockPrinter started =
            steps.Compute(new BlockSite(writer, scope.Nested(), $"{index} + {lead}", giveUp), shared, carried);
        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{next[i]} = {started.Text(carried[i], carried[i].Node!.IsMask)};");
            shared[carried[i].Node!] = new Code(held[i]).Flipped(carried[i].Negated);
        }

        writer.Close();
        writer.Paragraph();
        writer.Open($"if ({lead} > 0)");
        steps.Finish(new BlockSite(writer, scope.Nested(), index, giveUp), shared);
        writer.Close();
        writer.Paragraph();
        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{held[i]} = {next[i]};");
        }

        writer.Close();
    }
}
