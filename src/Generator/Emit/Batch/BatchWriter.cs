using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Writes a batch: prepare what all elements share, run whole vectors, and finish one element at a time.
/// </summary>
internal sealed class BatchWriter(MethodContext context, CodeWriter writer, Plan plan, int order)
{
    private const int MostLeftOver = 4;

    private readonly Job job = context.Job;
    private readonly string count = context.Job.Batch!.Count;
    private readonly Dictionary<Node, Code> prepared = [];

    public void Write(Scope scope)
    {
        Prepare(scope);
        string index = scope.Take("index");
        writer.Paragraph();
        if (!context.UsesVectors)
        {
            writer.Open($"for (int {index} = 0; {index} < {count}; {index}++)");
            WriteElement(writer, scope, index);
            writer.Close();
            return;
        }

        // This is written first, so that its kernels come before the vector code.
        string end = scope.Take("end");
        var plain = new CodeWriter(writer.Depth + 1);
        string limit = $"{index} + {context.Type("System", "Math")}.Min({Literal.Of(MostLeftOver)}, {count} - {index})";
        plain.Open($"for (int {end} = {limit}; {index} < {end}; {index}++)");
        WriteElement(plain, scope, index);
        plain.Close();

        writer.Open($"for (int {index} = 0; {index} < {count};)");
        writer.Line(
            "// Vectors take whole blocks, the widest first, by the same steps and with the same bits as below.");
        foreach (BlockForm form in BlockForm.All(context))
        {
            WriteBlocks(form, index);
        }

        writer.Paragraph("The derivation, for what is left over or a block that vectors could not take.");
        writer.Append(plain);
        writer.Close();
    }

    private void WriteElement(CodeWriter body, Scope scope, string index) =>
        new ElementWriter(context, body, plan) { Index = index, Prepared = prepared }.WriteScalars(scope.Nested());

    private void WriteBlocks(BlockForm form, string index)
    {
        var function = new BlockFunction(context, form, plan, prepared, job.Orders[order]);
        string least = Literal.Of(form.LeastCount);
        if (form.IsPortable && CanRepeatElements())
        {
            writer.Open($"if ({function.Condition()} && {count} >= {least})");
            writer.Block($"if ({count} - {index} >= {least})", $"{index} = {function.Call(index)};");
            writer.Paragraph("The last block overlaps the one before.");
            writer.Block(
                $"if ({index} < {count} && {count} - {index} < {least})",
                $"{index} = {function.Call($"{count} - {least}")};");
            writer.Close();
        }
        else
        {
            writer.Block(
                $"if ({function.Condition()} && {count} - {index} >= {least})", $"{index} = {function.Call(index)};");
        }
    }

    /// <summary>
    /// Whether an element can be done twice: it needs no other, and no result can have taken its input's place.
    /// </summary>
    private bool CanRepeatElements()
    {
        int[] read = [.. BlockMemory.PerElement(plan).SelectMany(input => NumberRun.ElementSizes(context, input.Port))];
        IEnumerable<int> written = plan.Outputs.SelectMany(output => NumberRun.ElementSizes(context, output.Port));
        int[] sizes = [.. written, .. job.Batch!.Flags is null ? [] : (int[])[sizeof(bool)]];
        return plan.Carried.Length == 0 && !read.Contains(0) && !sizes.Contains(0) && !read.Intersect(sizes).Any();
    }

    /// <summary>Computes, once, every value that depends on the settings alone, and seeds a continuous batch.</summary>
    private void Prepare(Scope scope)
    {
        IEnumerable<Binding> single = plan.Inputs.Concat(plan.Settings)
            .Where(input => input.Port.Spread == Spread.None);
        Dictionary<Node, (Port Port, Slot Slot)> settings = PortAccess.Sources(single);
        Value[] shared = [.. SharedValues(settings)];
        var printer = new GraphPrinter(writer, scope, new ScalarDialect(context));
        printer.Print(plan.Graph, shared, node => PortAccess.Read(context, settings[node].Port, settings[node].Slot));
        foreach (Value value in shared)
        {
            Node node = value.Node!;
            prepared[node] = printer.Local(value, node.Name ?? "prepared", node.IsMask).Flipped(value.Negated);
        }

        for (int i = 0; i < plan.Carried.Length; i++)
        {
            Node carried = plan.Carried[job.Outputs[0].Places[order][i]].Node!;
            Code seed = job.Near is { } near
                ? PortAccess.Read(context, near, near.Indexed.ElementAt(near.Places[order][i]))
                : context.Number + ".NaN";
            prepared[carried] = scope.Take(carried.Name!);
            writer.Line($"{context.Number} {prepared[carried]} = {seed};");
        }
    }

    private IEnumerable<Value> SharedValues(Dictionary<Node, (Port Port, Slot Slot)> settings)
    {
        bool[] varies = plan.Graph.Downstream(node => node.Op == Op.Input && !settings.ContainsKey(node));
        int[] uses = plan.Graph.CountUses(plan.Roots(job), node => !varies[node.Id]);
        return plan.Graph.Nodes.Where(node => !varies[node.Id] && uses[node.Id] > 0).Select(BlockSteps.AsNamed);
    }
}
