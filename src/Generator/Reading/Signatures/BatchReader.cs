using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Lists the buffers that a batch walks through.</summary>
internal static class BatchReader
{
    public static Batch Read(IEnumerable<MadePort> ports, Item? flags)
    {
        BatchBuffer? verdicts = flags is null ? null : BufferOf(flags with { IsResult = true }, 1);
        IEnumerable<BatchBuffer> buffers =
            from made in ports
            from item in made.Operand.Subject.Items
            where item.InBatch
            select BufferOf(item, made.Port.Spread == Spread.Packed ? made.Port.Stride : 1);
        return new Batch(buffers.Append(verdicts).OfType<BatchBuffer>().ToArray(), verdicts);
    }

    private static BatchBuffer BufferOf(Item item, int stride)
    {
        ITypeSymbol type = item.BufferItem!;
        Signature.Refuse(
            type.IsValueType ? null : item,
            "The elements of a batch must be structs or tuples. Use a value type, or call the method once for each.");
        if (item.IsReturned && item.Type is not IArrayTypeSymbol)
        {
            throw Rules.BadType.At(
                item.TypePlace, "A span cannot be made here. Return an array, or pass the span in to be filled.");
        }

        return new BatchBuffer(item.Name!, Names.Of(type), stride)
        {
            IsArray = item.Type is IArrayTypeSymbol,
            IsWritten = item.IsResult,
            IsReturned = item.IsReturned,
            IsPlainData = type.IsUnmanagedType && type.NullableValue() is null,
        };
    }
}
