using EulerGen.Generator.Model;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Refuses the buffers of a batch where they are null, ragged, short or overlapping, and then makes the array that it
/// returns.
/// </summary>
internal static class BufferChecks
{
    public static void Write(MethodContext context, CodeWriter writer, Batch batch)
    {
        BatchBuffer[] given = [.. batch.Buffers.Where(buffer => !buffer.IsReturned)];
        foreach (BatchBuffer array in given.Where(buffer => buffer.IsArray))
        {
            ArgumentChecks.RefuseNull(writer, array.Name);
        }

        if (batch.Source is { Stride: > 1, Name: var source })
        {
            string stride = Literal.Of(batch.Source.Stride);
            ArgumentChecks.Refuse(
                writer,
                $"{source}.Length % {stride} != 0",
                source,
                $"The length is no multiple of {stride}, the numbers in one element.");
        }

        foreach (BatchBuffer buffer in given.Skip(1))
        {
            string elements =
                buffer.Stride == 1 ? $"{buffer.Name}.Length" : $"{buffer.Name}.Length / {Literal.Of(buffer.Stride)}";
            ArgumentChecks.Refuse(
                writer, $"{elements} < {batch.Count}", buffer.Name, $"The {Kind(buffer)} is shorter than the source.");
        }

        foreach (BatchBuffer written in given.Where(buffer => buffer.IsWritten))
        {
            RefuseOverlaps(context, writer, batch, written, given);
        }

        foreach (BatchBuffer made in batch.Buffers.Where(buffer => buffer.IsReturned))
        {
            writer.Line($"var {made.Name} = new {made.ItemType}[{ItemsUsed(batch, made)}];");
        }
    }

    private static string Kind(BatchBuffer buffer) => buffer.IsArray ? "array" : "span";

    /// <summary>
    /// Each pair is tested once: a written buffer against all that are read, and the written ones before it.
    /// </summary>
    private static void RefuseOverlaps(
        MethodContext context, CodeWriter writer, Batch batch, BatchBuffer written, BatchBuffer[] all)
    {
        IEnumerable<BatchBuffer> others =
            all.Where((other, index) => !other.IsWritten || index < Array.IndexOf(all, written));
        string[] clashes = [.. others.Select(other => Overlap(context, batch, other, written)).OfType<string>()];
        if (clashes.Length > 0)
        {
            ArgumentChecks.Refuse(
                writer,
                string.Join(" || ", clashes),
                written.Name,
                $"The {Kind(written)} overlaps another, other than exactly in place.");
        }
    }

    /// <summary>The condition under which two buffers clash; null where they cannot, or the host cannot tell.</summary>
    private static string? Overlap(MethodContext context, Batch batch, BatchBuffer other, BatchBuffer written)
    {
        bool sameItems = other.ItemType == written.ItemType;
        bool mayBeInPlace = !other.IsWritten || written == batch.Flags;
        if (other.IsArray && written.IsArray)
        {
            bool clashesWithItself = sameItems && (other.Stride != written.Stride || !mayBeInPlace);
            return clashesWithItself ? $"{other.Name} == {written.Name} && {batch.Count} > 0" : null;
        }

        (string first, string second) = (Used(batch, other), Used(batch, written));
        if (sameItems && !mayBeInPlace)
        {
            return $"global::System.MemoryExtensions.Overlaps({first}, {second})";
        }

        if (other.IsPlainData && written.IsPlainData)
        {
            return context.Host.MemoryMarshal
                ? $"{Clash(context)}<{other.ItemType}, {written.ItemType}>({first}, {second})"
                : null;
        }

        return sameItems ? $"{first} != {second} && global::System.MemoryExtensions.Overlaps({first}, {second})" : null;
    }

    /// <summary>The part of a buffer that the batch uses, as a span.</summary>
    private static string Used(Batch batch, BatchBuffer buffer)
    {
        string span = buffer.IsArray ? $"new {buffer.SpanType}({buffer.Name})" : buffer.Name;
        return buffer == batch.Source ? span : $"{span}.Slice(0, {ItemsUsed(batch, buffer)})";
    }

    private static string ItemsUsed(Batch batch, BatchBuffer buffer) =>
        buffer.Stride == 1 ? batch.Count : $"checked({batch.Count} * {Literal.Of(buffer.Stride)})";

    private static string Clash(MethodContext context) => context.Function("Clash", (writer, name) =>
    {
        Scope scope = context.NewScope();
        (string a, string b) = (scope.Take("TFirst"), scope.Take("TSecond"));
        string header =
            $"static bool {name}<{a}, {b}>(global::System.ReadOnlySpan<{a}> first, global::System.ReadOnlySpan<{b}> "
            + $"second) where {a} : struct where {b} : struct";
        writer.Line("// Whether two spans share memory without being the same memory.");
        if (context.Host.Vectors)
        {
            writer.Block(
                header,
                $"ref byte start = ref {context.UnsafeClass}.As<{a}, byte>(ref "
                + $"{context.MarshalClass}.GetReference(first));",
                $"long offset = {context.UnsafeClass}.ByteOffset(ref start, ref {context.UnsafeClass}.As<{b}, "
                + $"byte>(ref {context.MarshalClass}.GetReference(second)));",
                $"long firstSize = (long)first.Length * {context.UnsafeClass}.SizeOf<{a}>();",
                $"long secondSize = (long)second.Length * {context.UnsafeClass}.SizeOf<{b}>();",
                "return offset < firstSize && -offset < secondSize && (offset != 0 || firstSize != secondSize);");
        }
        else
        {
            writer.Block(
                header,
                $"var firstBytes = {context.MarshalClass}.AsBytes(first);",
                $"var secondBytes = {context.MarshalClass}.AsBytes(second);",
                "return firstBytes != secondBytes && global::System.MemoryExtensions.Overlaps(firstBytes, "
                + "secondBytes);");
        }
    });
}
