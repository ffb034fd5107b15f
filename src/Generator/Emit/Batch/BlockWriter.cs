using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Writes the loop that takes one vector's worth of a batch at a time, with one element in each lane.</summary>
internal sealed class BlockWriter(MethodContext context, VectorDialect dialect, Plan plan, IReadOnlyDictionary<Node, Code> prepared)
{
    private readonly Batch batch = context.Job.Batch!;
    private readonly Binding input = plan.Inputs[0];
    private readonly Binding output = plan.Outputs[0];
    private readonly Value[] roots = [.. plan.Roots(context.Job)];
    private readonly string lanes = Literal.Of(dialect.Lanes);

    /// <summary>When this width may run.</summary>
    public string Condition() => string.Join(" && ", new[] { (Port: input.Port, Name: "Source"), (Port: output.Port, Name: "Destination") }
        .Where(side => IsPacked(side.Port) && side.Port.LayoutNeedsProbe)
        .Select(side => Probe(side.Port, $"Is{side.Name}Packed") + "()")
        .Prepend(dialect.IsAvailable));

    /// <summary>The call that runs the loop from an index, and returns where it stopped.</summary>
    public string Call(Order order, string index)
    {
        BatchBuffer[] spans = [.. batch.Buffers];
        string name = context.Function($"{(order.Member is null ? "" : order.Text)}Blocks{dialect.Suffix}", plan, (writer, function) =>
        {
            var scope = new Scope(spans.Select(span => span.Name.TrimStart('@')));
            string position = scope.Take("index");
            string[] scalars = [.. prepared.Keys.Select(node => scope.Take(NameOf(node) + "Scalar"))];
            IEnumerable<string> parameters = spans.Select(span => $"{span.SpanType} {span.Name}").Append($"int {position}")
                .Concat(prepared.Select((shared, i) => $"{(shared.Key.IsMask ? "bool" : context.Number)} {scalars[i]}"));
            context.Hint(writer, "AggressiveOptimization");
            writer.Open($"static int {function}({string.Join(", ", parameters)})");
            WriteLoop(writer, scope, position, scalars);
            writer.Close();
        });
        return $"{name}({string.Join(", ", spans.Select(span => span.Name).Append(index).Concat(prepared.Values.Select(shared => shared.Text)))})";
    }

    private static string NameOf(Node node) => node.Name ?? "value";

    // Narrow vectors gain nothing from shuffles, so they go by member and serve every type.
    private bool IsPacked(Port port) => dialect.Bits > 128 && port.Slots.All(slot => slot.Offset >= 0 && slot.IsDouble == context.IsDouble);

    private string Probe(Port port, string wanted) => context.Function(wanted, port, (writer, name) =>
    {
        writer.Line("// Whether the members lie in memory where the shuffles expect them.");
        writer.Block($"static bool {name}()", [
            $"if ({MethodContext.Unsafe}.SizeOf<{port.Type}>() != {Literal.Of(port.Stride)} * sizeof({context.Number})) return false;",
            $"{port.Type} probe = default;",
            $"for (int i = 0; i < {Literal.Of(port.Stride)}; i++) {MethodContext.Unsafe}.Add(ref {MethodContext.Unsafe}.As<{port.Type}, {context.Number}>(ref probe), i) = i + 1;",
            $"return {string.Join(" && ", port.Slots.Select(slot => $"probe{slot.Path} == {Literal.Of(slot.Offset + 1)}"))};"]);
    });

    private void WriteLoop(CodeWriter writer, Scope scope, string index, string[] scalars)
    {
        Dictionary<Node, Code> shared = prepared.ToDictionary(each => each.Key, each => each.Value with { Text = scope.Take(NameOf(each.Key)) });
        foreach ((Node node, string scalar) in prepared.Keys.Zip(scalars, (node, scalar) => (node, scalar)))
        {
            writer.Line($"var {shared[node]} = {dialect.Broadcast(scalar, node.IsMask)};");
        }

        // With the 16 registers of narrower x86 vectors, two blocks at once would spill.
        if (dialect.Bits == 512)
        {
            WriteStagedLoop(writer, scope, shared, index);
        }
        else
        {
            writer.Open($"for (; {HasBlockAt(index)}; {index} += {lanes})");
            Store(writer, scope, Compute(writer, scope, shared, roots, index), index);
            writer.Close();
        }

        writer.Line();
        writer.Line($"return {index};");
    }

    private void WriteStagedLoop(CodeWriter writer, Scope scope, Dictionary<Node, Code> shared, string index)
    {
        Value[] carried = GraphCut.Carried(plan.Graph, roots, shared.ContainsKey);
        string[] Locals(string prefix) => [.. carried.Select(value => scope.Take(prefix + NameOf(value.Node!).Capitalized()))];
        (string[] held, string[] next, string lead) = (Locals("held"), Locals("next"), scope.Take("lead"));
        writer.Line("// Each turn starts one block and finishes the one before, so that either has work ready while the other waits.");
        foreach (string[] names in new[] { held, next }.Where(names => names.Length > 0))
        {
            writer.Line($"{dialect.Type} {string.Join(", ", names.Select(name => name + " = default"))};");
        }

        writer.Open($"for (int {lead} = 0; {HasBlockAt(index)}; {index} += {lead}, {lead} = {lanes})");
        writer.Open($"if ({HasBlockAt($"{index} - {lead}")})");
        BlockPrinter started = Compute(writer, scope.Nested(), shared, carried, $"{index} + {lead}");
        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{next[i]} = {started.Text(carried[i], carried[i].Node!.IsMask)};");
            shared[carried[i].Node!] = new Code(held[i]).Flipped(carried[i].Negated);
        }

        writer.Close();
        writer.Line();
        writer.Open($"if ({lead} > 0)");
        Scope finishing = scope.Nested();
        Store(writer, finishing, Compute(writer, finishing, shared, roots, null), index);
        writer.Close();
        writer.Line();
        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{held[i]} = {next[i]};");
        }

        writer.Close();
    }

    private string HasBlockAt(string index) => $"{batch.Source.Name}.Length - {index} >= {lanes}";

    private Transposer Transposer(Scope scope) => new(dialect, scope, IsPacked(input.Port) ? input.Port.Stride : 0, IsPacked(output.Port) ? output.Port.Stride : 0);

    /// <summary>Writes what the wanted values need, from those given and the block at an index, if there is one.</summary>
    private BlockPrinter Compute(CodeWriter writer, Scope scope, Dictionary<Node, Code> given, Value[] wanted, string? index)
    {
        var printer = new BlockPrinter(writer, scope, dialect);
        foreach (KeyValuePair<Node, Code> each in given)
        {
            printer.Give(each.Key, each.Value);
        }

        printer.Print(plan.Graph, wanted, index is null ? null : Loader(writer, scope, index));

        // Narrower code takes over from the first block that has not been stored.
        if (printer.Guard is { } guard)
        {
            writer.Block($"if (!({guard}))", "break;");
        }

        return printer;
    }

    private Func<Node, Code> Loader(CodeWriter writer, Scope scope, string index)
    {
        Dictionary<Node, (Port Port, Slot Slot)> sources = PortAccess.Sources([input]);
        (string inputs, Transposer transposer) = (Window(writer, scope, "inputs", input.Port, index), Transposer(scope));
        return node => IsPacked(input.Port)
            ? transposer.Load(writer, inputs, sources[node].Slot.Offset)
            : dialect.Create([.. Enumerable.Range(0, dialect.Lanes).Select(lane => PortAccess.Read(context, input.Port with { Holder = inputs }, sources[node].Slot, Literal.Of(lane)))]);
    }

    /// <summary>Declares the block's part of a span: a reference to its first number, or a slice.</summary>
    private string Window(CodeWriter writer, Scope scope, string wanted, Port port, string index)
    {
        string name = scope.Take(wanted);
        writer.Line(IsPacked(port)
            ? $"ref {context.Number} {name} = ref {MethodContext.Unsafe}.As<{port.Type}, {context.Number}>(ref {MethodContext.Unsafe}.Add(ref {MethodContext.MemoryMarshal}.GetReference({port.Holder}), {index}));"
            : $"var {name} = {port.Holder}.Slice({index}, {lanes});");
        return name;
    }

    private void Store(CodeWriter writer, Scope scope, BlockPrinter printer, string index)
    {
        (Port port, Transposer transposer) = (output.Port, Transposer(scope));
        Dictionary<Slot, Code> results = port.Slots.Where(slot => slot.Index >= 0 || IsPacked(port)).ToDictionary(slot => slot, slot => printer.Local(output[slot], "result" + slot.Name));
        string outputs = Window(writer, scope, "outputs", port, index);
        if (IsPacked(port))
        {
            transposer.Store(writer, outputs, [.. port.Slots.OrderBy(slot => slot.Offset).Select(slot => results[slot]), .. Enumerable.Repeat(dialect.Constant(0), port.Stride - port.Slots.Count)]);
        }
        else
        {
            string lane = scope.Take("lane");
            writer.Open($"for (int {lane} = 0; {lane} < {lanes}; {lane}++)");
            PortAccess.Write(
                context,
                writer,
                scope,
                port with { Holder = outputs },
                lane,
                slot => results[slot].Member($"GetElement({lane})"),
                () => Code.Binary(printer.Text(plan.Solved).Member($"GetElement({lane})"), "!=", "0", Precedence.Comparison));
            writer.Close();
        }

        if (batch.Flags is { } flags)
        {
            Code solved = transposer.InElementOrder(printer.Text(plan.Solved));
            (string bits, string window) = (scope.Take("solvedLanes"), scope.Take("flags"));
            writer.Line($"uint {bits} = (uint){solved.Member("ExtractMostSignificantBits()")};");
            writer.Line($"var {window} = {MethodContext.MemoryMarshal}.Cast<bool, {(dialect.Lanes == 2 ? "ushort" : "uint")}>({flags.Name}.Slice({index}, {lanes}));");
            for (int word = 0; word * 4 < dialect.Lanes; word++)
            {
                // The product spreads four bits over four bytes.
                writer.Line($"{window}[{Literal.Of(word)}] = {(dialect.Lanes == 2 ? "(ushort)" : "")}(({bits} >> {Literal.Of(4 * word)} & 15) * 0x204081 & 0x01010101);");
            }
        }
    }
}
