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

    /// <summary>Refuses spans that are short or that overlap.</summary>
    public static void Check(MethodContext context, CodeWriter writer, Batch batch)
    {
        string source = batch.Source.Name;
        Parameter[] written = batch.Flags is null ? [batch.Destination] : [batch.Destination, batch.Flags];
        foreach (Parameter span in written)
        {
            PortAccess.Refuse(writer, $"{span.Name}.Length < {source}.Length", span.Name, "The span is shorter than the source.");
        }

        (string input, string output) = (context.Job.Inputs[0].Type, context.Job.Outputs[0].Type);
        string destination = $"{batch.Destination.Name}.Slice(0, {source}.Length)";
        const string Message = "The span overlaps another, other than exactly in place.";
        if (!batch.IsPlainData && input == output)
        {
            PortAccess.Refuse(writer, $"{source} != {destination} && global::System.MemoryExtensions.Overlaps({source}, {destination})", batch.Destination.Name, Message);
        }
        else if (batch.IsPlainData && context.Host.MemoryMarshal)
        {
            string clash = Clash(context);
            PortAccess.Refuse(writer, $"{clash}<{input}, {output}>({source}, {destination})", batch.Destination.Name, Message);
            if (batch.Flags is { Name: var name })
            {
                string flags = $"{name}.Slice(0, {source}.Length)";
                PortAccess.Refuse(writer, $"{clash}<{input}, bool>({source}, {flags}) || {clash}<{output}, bool>({destination}, {flags})", name, Message);
            }
        }
    }

    public void Write(Scope scope)
    {
        Prepare(scope);
        string index = scope.Take("index");
        string length = job.Batch!.Source.Name + ".Length";
        var element = new ElementWriter(context, writer, plan) { Index = index, Prepared = prepared };

        // Each element of a continuous batch needs the one before.
        if (!context.UsesVectors || job.Options.Continuous)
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

    private static string Clash(MethodContext context) => context.Function("Clash", (writer, name) =>
    {
        Scope scope = context.NewScope();
        (string a, string b) = (scope.Take("TFirst"), scope.Take("TSecond"));
        string header = $"static bool {name}<{a}, {b}>(global::System.ReadOnlySpan<{a}> first, global::System.ReadOnlySpan<{b}> second) where {a} : struct where {b} : struct";
        writer.Line("// Whether two spans share memory without being the same memory.");
        if (context.Host.Vectors)
        {
            writer.Block(
                header,
                $"ref byte start = ref {MethodContext.Unsafe}.As<{a}, byte>(ref {MethodContext.MemoryMarshal}.GetReference(first));",
                $"long offset = {MethodContext.Unsafe}.ByteOffset(ref start, ref {MethodContext.Unsafe}.As<{b}, byte>(ref {MethodContext.MemoryMarshal}.GetReference(second)));",
                $"long firstSize = (long)first.Length * {MethodContext.Unsafe}.SizeOf<{a}>();",
                $"long secondSize = (long)second.Length * {MethodContext.Unsafe}.SizeOf<{b}>();",
                "return offset < firstSize && -offset < secondSize && (offset != 0 || firstSize != secondSize);");
        }
        else
        {
            writer.Block(
                header,
                $"var firstBytes = {MethodContext.MemoryMarshal}.AsBytes(first);",
                $"var secondBytes = {MethodContext.MemoryMarshal}.AsBytes(second);",
                "return firstBytes != secondBytes && global::System.MemoryExtensions.Overlaps(firstBytes, secondBytes);");
        }
    });

    /// <summary>Computes, once, every value that depends on the settings alone, and seeds a continuous batch.</summary>
    private void Prepare(Scope scope)
    {
        Dictionary<Node, (Port Port, Slot Slot)> settings = PortAccess.Sources(plan.Settings);
        Value[] shared = [.. SharedValues(settings)];
        var printer = new GraphPrinter(writer, scope, new ScalarDialect(context));
        printer.Print(plan.Graph, shared, node => PortAccess.Read(context, settings[node].Port.Holder, settings[node].Slot));
        foreach (Value value in shared)
        {
            prepared[value.Node!] = printer.Local(value, value.Node!.Name ?? "prepared", value.Node.IsMask).Flipped(value.Negated);
        }

        for (int i = 0; i < plan.Carried.Length; i++)
        {
            Node carried = plan.Carried[job.Outputs[0].Places[order][i]].Node!;
            Code seed = job.Near is { } near ? PortAccess.Read(context, near.Holder, near.Indexed.ElementAt(near.Places[order][i])) : context.Number + ".NaN";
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
