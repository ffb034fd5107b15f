namespace EulerGen.Generator.Model;

/// <summary>How a port's values lie in the buffers of a batch.</summary>
internal enum Spread
{
    /// <summary>It is one value, and no buffer.</summary>
    None,

    /// <summary>The holder is a buffer of the port's type.</summary>
    Elements,

    /// <summary>
    /// The holder is a buffer of numbers: <see cref="Port.Stride"/> for each element, with each slot at its offset.
    /// </summary>
    Packed,

    /// <summary>Each slot's path names a buffer of numbers of its own.</summary>
    Columns,
}

/// <summary>A span or array that a batch walks through.</summary>
/// <param name="Name">The parameter, or the local that holds the array to be returned.</param>
/// <param name="ItemType">The type of its items, as C#.</param>
/// <param name="Stride">How many items one element takes.</param>
internal sealed record BatchBuffer(string Name, string ItemType, int Stride)
{
    public bool IsArray { get; init; }

    public bool IsWritten { get; init; }

    /// <summary>Whether the method makes it and returns it.</summary>
    public bool IsReturned { get; init; }

    /// <summary>Whether its items hold no references, so that their memory can be viewed as another type.</summary>
    public bool IsPlainData { get; init; }

    /// <summary>A span type that it converts to.</summary>
    public string SpanType => $"global::System.{(IsWritten ? "Span" : "ReadOnlySpan")}<{ItemType}>";
}

/// <summary>The buffers of a batch.</summary>
/// <param name="Buffers">All of them. The first is the source, which sets the number of elements.</param>
/// <param name="Flags">The one of them that takes what the checked form would return for each element.</param>
internal sealed record Batch(EquatableArray<BatchBuffer> Buffers, BatchBuffer? Flags)
{
    public BatchBuffer Source => Buffers[0];

    /// <summary>The number of elements, as C#.</summary>
    public string Count => Source.Stride == 1
        ? $"{Source.Name}.Length"
        : FormattableString.Invariant($"({Source.Name}.Length / {Source.Stride})");
}
