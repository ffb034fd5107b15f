using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Emit;

/// <summary>A buffer seen as numbers of one type, which can be loaded and stored as whole vectors.</summary>
/// <param name="Buffer">The span.</param>
/// <param name="Type">The type of its numbers.</param>
/// <param name="Stride">How many of them one element takes.</param>
/// <param name="Offsets">Where each slot lies among those.</param>
internal sealed record NumberRun(
    BatchBuffer Buffer, NumberType Type, int Stride, IReadOnlyDictionary<Slot, int> Offsets)
{
    /// <summary>The runs that hold a port; none if it must go member by member.</summary>
    public static NumberRun[] Of(MethodContext context, Port port)
    {
        BatchBuffer? Named(string? name) => context.Job.Batch!.Buffers.FirstOrDefault(buffer => buffer.Name == name);
        if (!port.Slots.All(slot => VectorMemory.Converts(slot.Type)))
        {
            return [];
        }

        if (port.Spread == Spread.Columns)
        {
            bool holdsNumbers = port.Slots.All(slot => Named(slot.Path)?.ItemType == slot.Type.Keyword);
            NumberRun Column(Slot slot) =>
                new(Named(slot.Path)!, slot.Type, 1, new Dictionary<Slot, int> { [slot] = 0 });
            return holdsNumbers ? [.. port.Slots.Select(Column)] : [];
        }

        BatchBuffer holder = Named(port.Holder)!;
        NumberType type = port.Slots[0].Type;
        bool isUniform = port.Slots.All(slot => slot.Offset >= 0 && slot.Type == type);

        // A struct's padding may be written, but not the numbers between packed elements.
        bool leavesGaps = port.Spread == Spread.Packed && holder.IsWritten && port.Slots.Count < port.Stride;
        return isUniform && !leavesGaps
            ? [new(holder, type, port.Stride, port.Slots.ToDictionary(slot => slot, slot => slot.Offset))]
            : [];
    }

    /// <summary>The bytes of one element in each of a port's buffers; 0 where that is not known.</summary>
    public static IEnumerable<int> ElementSizes(MethodContext context, Port port) =>
        Of(context, port).Select(run => run.Stride * run.Type.Bits / 8).DefaultIfEmpty();

    /// <summary>
    /// The call that tells whether a struct's members lie where its offsets say, if that is in doubt.
    /// </summary>
    public static string? Probe(MethodContext context, Port port)
    {
        if (port is not { Spread: Spread.Elements, LayoutNeedsProbe: true }
            || Of(context, port) is not { Length: 1 } runs)
        {
            return null;
        }

        (string number, string stride, string @unsafe) =
            (runs[0].Type.Keyword, Literal.Of(port.Stride), context.UnsafeClass);
        string wanted = $"Is{port.Holder!.TrimStart('@').Capitalized()}Packed";
        return context.Helper(wanted, (writer, name) =>
        {
            IEnumerable<string> inPlace =
                port.Slots.Select(slot => $"probe{slot.Path} == {Literal.Of(slot.Offset + 1)}");
            writer.Line("// Whether the members lie in memory where the shuffles expect them.");
            writer.Block(
                $"static bool {name}()",
                $"if ({@unsafe}.SizeOf<{port.Type}>() != {stride} * sizeof({number})) return false;",
                $"{port.Type} probe = default;",
                $"ref {number} first = ref {@unsafe}.As<{port.Type}, {number}>(ref probe);",
                $"for (int i = 0; i < {stride}; i++) {@unsafe}.Add(ref first, i) = ({number})(i + 1);",
                $"return {string.Join(" && ", inPlace)};");
        }) + "()";
    }

    /// <summary>Declares a reference to the first number of the element at an index.</summary>
    public string Window(MethodContext context, BlockSite site)
    {
        string name = site.Scope.Take(Buffer.Name.TrimStart('@') + "Block");
        string item = Buffer.Stride == 1 ? site.Index : $"{Literal.Of(Buffer.Stride)} * ({site.Index})";
        string first = $"ref {context.UnsafeClass}.Add(ref {context.MarshalClass}.GetReference({Buffer.Name}), {item})";
        string number = Buffer.ItemType == Type.Keyword
            ? first
            : $"ref {context.UnsafeClass}.As<{Buffer.ItemType}, {Type.Keyword}>({first})";
        site.Writer.Line($"ref {Type.Keyword} {name} = {number};");
        return name;
    }
}
