namespace EulerGen.Generator.Model;

/// <summary>How a port's numbers are put into it.</summary>
internal enum Construction
{
    /// <summary>There is no accessible way; the port can only be read.</summary>
    None,

    /// <summary>Each slot is a place that already exists: an <c>out</c> scalar, or an item of the caller's array.</summary>
    InPlace,
    Tuple,
    Constructor,
    Initializer,

    /// <summary>Start from <see cref="Port.Blank"/> and assign each slot.</summary>
    Assignment,
}

/// <summary>One quaternion, matrix, vector or set of angles in a signature.</summary>
/// <param name="Holder">The parameter; null for the return value and for separate scalars.</param>
/// <param name="Type">The type as C#; for a batch, that of one element.</param>
/// <param name="Slots">Its numbers, in the order in which they are written.</param>
/// <param name="Construction">How they are written.</param>
internal sealed record Port(string? Holder, string Type, EquatableArray<Slot> Slots, Construction Construction)
{
    /// <summary>The expression for a new, empty value.</summary>
    public string Blank { get; init; } = "default";

    public Spread Spread { get; init; }

    public bool MayBeNull { get; init; }

    /// <summary>The condition, with {0} for the parameter, under which an array or span is too short.</summary>
    public string? TooShort { get; init; }

    /// <summary>Whether the offsets of the slots come from the order of the fields, and so need a check at run time.</summary>
    public bool LayoutNeedsProbe { get; init; }

    /// <summary>How many numbers of memory one value takes, padding included, where the slots have offsets.</summary>
    public int Stride { get; init; } = 1;

    /// <summary>For angles: for each order, the index of the slot that holds each angle of the sequence.</summary>
    public EquatableArray<EquatableArray<int>> Places { get; init; }

    public int Count => Slots.Count(slot => slot.Index >= 0);

    /// <summary>The slots that carry a number, by index.</summary>
    public IEnumerable<Slot> Indexed => Slots.Where(slot => slot.Index >= 0).OrderBy(slot => slot.Index);
}

/// <summary>One number.</summary>
/// <param name="Name">The member's or parameter's name.</param>
/// <param name="Path">What follows the holder to reach it, such as ".X"; for a separate scalar, its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Index">x, y, z, w; row order of a matrix for column vectors; or the order of the members. −1 for the rest of a larger matrix.</param>
internal sealed record Slot(string Name, string Path, NumberType Type, int Index)
{
    public bool IsDouble => Type == NumberType.Double;

    /// <summary>What is written where the index is −1.</summary>
    public int Filler { get; init; }

    /// <summary>Its place in memory, counted in numbers, where the slots are known to fill the type; else −1.</summary>
    public int Offset { get; init; } = -1;
}
