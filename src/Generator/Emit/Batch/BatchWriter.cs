using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Writes a batch: prepare what all elements share, run whole vectors, and finish one element at a time.</summary>
internal sealed class BatchWriter(MethodContext context, CodeWriter writer, Plan plan, int order)
{
    private const int NarrowestBlock = 4;

    private readonly Job job = context.Job;
    private readonly Dictionary<Node, Code> prepared = [];

    private bool IsOneSpanToAnother => plan.Inputs.Length + plan.Outputs.Length == 2 && plan.Inputs.Concat(plan.Outputs).All(side => side.Port.Spread == Spread.Elements);

    public void Write(Scope scope)
    {
        Prepare(scope);
        string index = scope.Take("index");
        string length = job.Batch!.Count;
        var element = new ElementWriter(context, writer, plan) { Index = index, Prepared = prepared };

        // Each element of a continuous batch needs the one before.
        if (!context.UsesVectors || job.Options.Continuous || !IsOneSpanToAnother)
        {
            writer.Open($"for (int {index} = 0; {index} < {length}; {index}++)");
            element.Write(scope);
            writer.Close();
            return;
        }

        writer.Open($"for (int {index} = 0; {index} < {length};)");
        foreach (int bits in (int[])[512, 256, 128])
        {
            var dialect = new VectorDialect(context, bits);
            var blocks = new BlockWriter(context, dialect, plan, prepared);
            writer.Block($"if ({blocks.Condition()} && {length} - {index} >= {Literal.Of(dialect.Lanes)})", $"{index} = {blocks.Call(job.Orders[order], index)};");
        }

        string end = scope.Take("end");
        writer.Line();
        writer.Line("// What is left over, or a block that vectors could not take.");
        writer.Open($"for (int {end} = {index} + global::System.Math.Min({Literal.Of(NarrowestBlock)}, {length} - {index}); {index} < {end}; {index}++)");
        element.Write(scope);
        writer.Close();
        writer.Close();
    }

    /// <summary>Computes, once, every value that depends on the settings alone, and seeds a continuous batch.</summary>
    private void Prepare(Scope scope)
    {
        Dictionary<Node, (Port Port, Slot Slot)> settings = PortAccess.Sources(plan.Settings);
        Value[] shared = [.. SharedValues(settings)];
        var printer = new GraphPrinter(writer, scope, new ScalarDialect(context));
        printer.Print(plan.Graph, shared, node => PortAccess.Read(context, settings[node].Port, settings[node].Slot));
        foreach (Value value in shared)
        {
            prepared[value.Node!] = printer.Local(value, value.Node!.Name ?? "prepared", value.Node.IsMask).Flipped(value.Negated);
        }

        for (int i = 0; i < plan.Carried.Length; i++)
        {
            Node carried = plan.Carried[job.Outputs[0].Places[order][i]].Node!;
            Code seed = job.Near is { } near ? PortAccess.Read(context, near, near.Indexed.ElementAt(near.Places[order][i])) : context.Number + ".NaN";
            prepared[carried] = scope.Take(carried.Name!);
            writer.Line($"{context.Number} {prepared[carried]} = {seed};");
        }
    }

    private IEnumerable<Value> SharedValues(Dictionary<Node, (Port Port, Slot Slot)> settings)
    {
        IReadOnlyList<Node> nodes = plan.Graph.Nodes;
        bool[] isShared = new bool[nodes.Count];
        foreach (Node node in nodes)
        {
            isShared[node.Id] = node.Op == Op.Input ? settings.ContainsKey(node) : node.Needs.All(operand => operand.Node is null || isShared[operand.Node.Id]);
        }

        int[] uses = plan.Graph.CountUses(plan.Roots(job), node => isShared[node.Id]);
        return nodes.Where(node => isShared[node.Id] && uses[node.Id] > 0).Select(node => new Value(node, node.NameIsNegated));
    }
}
