using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>The local function that runs one form of loop from an index, and returns where it stopped.</summary>
internal sealed class BlockFunction(
    MethodContext context, BlockForm form, Plan plan, Dictionary<Node, Code> prepared, Order order)
{
    private readonly Batch batch = context.Job.Batch!;

    /// <summary>When it may run.</summary>
    public string Condition()
    {
        IEnumerable<Port> ports = BlockMemory.PerElement(plan).Concat(plan.Outputs).Select(binding => binding.Port);
        IEnumerable<string> probes = ports.Select(port => NumberRun.Probe(context, port)).OfType<string>().Distinct();
        return string.Join(" && ", probes.Prepend(form.IsAvailable));
    }

    public string Call(string index)
    {
        string name = context.Function((order.Member is null ? "" : order.Text) + form.Name, plan, Write);
        IEnumerable<string> scalars = prepared.Select(shared => Passing(shared.Key) + shared.Value.Text);
        IEnumerable<string> arguments = batch.Buffers.Select(buffer => buffer.Name).Append(index).Concat(scalars);
        return $"{name}({string.Join(", ", arguments)})";
    }

    private bool IsCarried(Node node) => plan.Carried.Contains(new Value(node));

    private string Passing(Node node) => IsCarried(node) ? "ref " : "";

    private void Write(CodeWriter writer, string name)
    {
        Scope scope = context.NewScope();
        string index = scope.Take("index");
        Dictionary<Node, string> scalars =
            prepared.Keys.ToDictionary(node => node, node => scope.Take(BlockSteps.NameOf(node) + "Scalar"));
        string TypeOf(Node node) => Passing(node) + (node.IsMask ? "bool" : context.Number);
        IEnumerable<string> parameters = batch.Buffers.Select(buffer => $"{buffer.SpanType} {buffer.Name}")
            .Append($"int {index}")
            .Concat(scalars.Select(scalar => $"{TypeOf(scalar.Key)} {scalar.Value}"));
        writer.Line("// " + Summary());
        context.Hint(writer, "AggressiveOptimization");
        writer.Open($"static int {name}({string.Join(", ", parameters)})");

        Dictionary<Node, Code> shared = [];
        foreach (KeyValuePair<Node, string> scalar in scalars)
        {
            string vector = scope.Take(BlockSteps.NameOf(scalar.Key));
            shared[scalar.Key] = new Code(vector).Flipped(prepared[scalar.Key].Negative);
            writer.Line($"var {shared[scalar.Key]} = {form.Dialect.Broadcast(scalar.Value, scalar.Key.IsMask)};");
        }

        WriteLoop(writer, scope, index, shared, [.. plan.Carried.Select(carried => scalars[carried.Node!])]);
        writer.Paragraph();
        writer.Line($"return {index};");
        writer.Close();
    }

    private string Summary() => form.Loop switch
    {
        LoopKind.Direct => "For any processor: one block at a time, with one element in each lane.",
        LoopKind.Overlapped =>
            "For AVX-512: each turn starts one block and finishes the one before, so that neither waits.",
        _ => "For x86: short passes over a strip of blocks, whose turns the processor can overlap.",
    };

    private void WriteLoop(
        CodeWriter writer, Scope scope, string index, Dictionary<Node, Code> shared, string[] carried)
    {
        if (form.Loop == LoopKind.Strips)
        {
            var copy = new StagedCopy(staged: form.Dialect.Bits < 512);
            copy.Run(plan.Graph, plan.Roots(context.Job), shared.ContainsKey);
            Plan staged = PlanCopy.Of(plan, copy, value => copy[value]);
            Dictionary<Node, Code> given =
                shared.ToDictionary(each => copy[new Value(each.Key)].Node!, each => each.Value);
            new StripLoop(new BlockSteps(form, staged, carried), writer, given).Write(scope, index);
            return;
        }

        var steps = new BlockSteps(form, plan, carried);
        if (form.Loop == LoopKind.Overlapped)
        {
            OverlappedLoop.Write(steps, writer, scope, shared, index);
            return;
        }

        // The caller has made sure of one block. The JIT hoists constants only from a loop that tests at its end.
        writer.Open("do");
        steps.Finish(new BlockSite(writer, scope.Nested(), index, $"return {index};"), shared);
        writer.Line($"{index} += {steps.Lanes};");
        writer.Close();
        writer.Line($"while ({steps.HasBlockAt(index)});");
    }
}
