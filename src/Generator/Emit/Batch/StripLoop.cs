using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Writes a loop that takes a strip of blocks through several passes, which meet in a buffer on the stack.
/// </summary>
internal sealed class StripLoop(BlockSteps steps, CodeWriter writer, Dictionary<Node, Code> shared)
{
    private const int MostBlocks = 16;
    private const int MostBytes = 16384;

    private readonly MethodContext context = steps.Dialect.Context;
    private readonly Passes passes = new(steps, shared.ContainsKey);

    // Each block has a row of vectors in the buffer. A place is used again once its value has been read
    // for the last time.
    private readonly Dictionary<Node, int> places = [];
    private int rowLength = 1;

    private string Unsafe => context.UnsafeClass;

    private string Vector => steps.Dialect.Type;

    public void Write(Scope scope, string index)
    {
        AssignPlaces();
        int vectorBytes = steps.Dialect.Bits / 8;
        int mostBlocks = Math.Max(1, Math.Min(MostBlocks, MostBytes / vectorBytes / rowLength));
        (string buffer, string blocks, string strip) =
            (scope.Take("buffer"), scope.Take("blocks"), scope.Take("strip"));
        string allLeft = $"({steps.Count} - {index}) / {steps.Lanes}";
        string blocksLeft = $"{context.Type("System", "Math")}.Min({Literal.Of(mostBlocks)}, {allLeft})";
        writer.Line($"int {blocks} = {blocksLeft};");
        writer.Line(
            $"global::System.Span<{Vector}> {buffer} = stackalloc {Vector}[{Literal.Of(rowLength)} * {blocks} + 1];");

        // The stack does not move, so an address on it can be aligned.
        string address = $"{Unsafe}.ByteOffset(ref {Unsafe}.NullRef<{Vector}>(), ref {buffer}[0])";
        string padding = $"unchecked(-{address}) & {Literal.Of(vectorBytes - 1)}";
        writer.Line($"ref var {strip} = ref {Unsafe}.AddByteOffset(ref {buffer}[0], {padding});", "aligned");

        writer.Open($"for (; {blocks} > 0; {blocks} = {blocksLeft})");
        var names = new StripNames(index, strip, scope.Take("row"), scope.Take("start"), scope.Take("end"));
        writer.Line($"int {names.End} = {index} + {steps.Lanes} * {blocks};");
        writer.Line($"ref var {names.Row} = ref {strip};");
        for (int pass = 0; pass < passes.Count; pass++)
        {
            WritePass(scope.Nested(), names, pass);
        }

        writer.Paragraph();
        if (steps.Plan.Graph.Nodes.Any(node => node.Op == Op.Unwind))
        {
            writer.Block($"if ({names.End} < {index} + {steps.Lanes} * {blocks})", $"return {names.End};");
        }

        writer.Line($"{index} = {names.End};");
        writer.Close();
    }

    private void AssignPlaces()
    {
        List<Node> held = [];
        for (int pass = 0; pass < passes.Count; pass++)
        {
            held.RemoveAll(node => !passes.Outlives(node, pass));
            foreach (Node node in passes.Leaving(pass))
            {
                places[node] = Enumerable.Range(0, held.Count + 1).Except(held.Select(other => places[other])).First();
                held.Add(node);
            }

            rowLength = Math.Max(rowLength, held.Count);
        }
    }

    private void WritePass(Scope scope, StripNames names, int pass)
    {
        bool isLast = pass == passes.Count - 1;
        Value[] wanted = isLast ? steps.Roots : [.. passes.Leaving(pass).Select(BlockSteps.AsNamed)];
        writer.Paragraph();
        if (pass > 0)
        {
            writer.Line($"{names.Row} = ref {names.Strip};");
        }

        writer.Open(
            $"for (int {names.Start} = {names.Index}; {names.Start} < {names.End}; {names.Start} += {steps.Lanes})");
        Dictionary<Node, Code> given = Reload(scope, names, pass, wanted);

        // Later passes still finish the blocks before one that is given up.
        string giveUp = isLast ? $"return {names.Start};" : $"{names.End} = {names.Start}; break;";
        var site = new BlockSite(writer, scope, names.Start, giveUp);
        if (isLast)
        {
            steps.Finish(site, given);
        }
        else
        {
            BlockPrinter printer = steps.Compute(site, given, wanted);
            Array.ForEach(
                wanted,
                value => writer.Line($"{Place(names, value.Node!)} = {printer.Text(value, value.Node!.IsMask)};"));
        }

        writer.Line($"{names.Row} = ref {Unsafe}.Add(ref {names.Row}, {Literal.Of(rowLength)});");
        writer.Close();
    }

    /// <summary>Reads what a pass needs of the earlier ones.</summary>
    private Dictionary<Node, Code> Reload(Scope scope, StripNames names, int pass, Value[] wanted)
    {
        HashSet<Node> stored = [.. Enumerable.Range(0, pass).SelectMany(passes.Leaving)];
        int[] uses = steps.Plan.Graph.CountUses(wanted, node => stored.Contains(node) || shared.ContainsKey(node));
        Dictionary<Node, Code> given = new(shared);
        foreach (Node node in stored.Where(node => uses[node.Id] > 0).OrderBy(node => node.Id))
        {
            string name = scope.Take(BlockSteps.NameOf(node));
            writer.Line($"var {name} = {Place(names, node)};");
            given[node] = new Code(name).Flipped(node.NameIsNegated);
        }

        return given;
    }

    private string Place(StripNames names, Node node) => $"{Unsafe}.Add(ref {names.Row}, {Literal.Of(places[node])})";

    private sealed record StripNames(string Index, string Strip, string Row, string Start, string End);
}
