namespace EulerGen.Generator.Model;

/// <summary>How a port's numbers are put into it.</summary>
internal enum Construction
{
    /// <summary>There is no accessible way; the port can only be read.</summary>
    None,

    /// <summary>
    /// Each slot is a place that already exists: an <c>out</c> scalar, an item of an array, or a member of a
    /// <c>ref</c>.
    /// </summary>
    InPlace,
    Tuple,
    Constructor,
    Initializer,

    /// <summary>Start from <see cref="Port.Blank"/> and assign each slot.</summary>
    Assignment,

    /// <summary>Put the numbers into <see cref="Port.Template"/>.</summary>
    Template,
}

/// <summary>One quaternion, matrix, vector or set of angles in a signature.</summary>
/// <param name="Holder">The parameter; null for the return value and for separate scalars.</param>
/// <param name="Type">The type as C#; for a batch, that of one element.</param>
/// <param name="Slots">Its numbers, in the order in which they are written.</param>
/// <param name="Construction">How they are written.</param>
internal sealed record Port(string? Holder, string Type, EquatableArray<Slot> Slots, Construction Construction)
{
    /// <summary>For a rotation, its form.</summary>
    public RotationForm? Form { get; init; }

    /// <summary>The expression for a new, empty value.</summary>
    public string Blank { get; init; } = "default";

    /// <summary>An expression with a <see cref="Placeholder"/> for each slot.</summary>
    public string Template { get; init; } = "";

    public Spread Spread { get; init; }

    public bool MayBeNull { get; init; }

    /// <summary>What else makes the argument unusable, once it is known not to be null.</summary>
    public EquatableArray<Guard> Guards { get; init; }

    /// <summary>Whether it is read as a 3×3 matrix only because nothing says what the buffer holds.</summary>
    public bool IsUnmarkedBuffer { get; init; }

    /// <summary>Whether the type shows the transpose of the matrix that the slots' indices describe.</summary>
    public bool HasRowVectors { get; init; }

    /// <summary>
    /// Whether the offsets of the slots come from the order of the fields, and so need a check at run time.
    /// </summary>
    public bool LayoutNeedsProbe { get; init; }

    /// <summary>How many numbers of memory one value takes, padding included, where the slots have offsets.</summary>
    public int Stride { get; init; } = 1;

    /// <summary>For angles: for each order, the index of the slot that holds each angle of the sequence.</summary>
    public EquatableArray<EquatableArray<int>> Places { get; init; }

    public int Count => Slots.Count(slot => slot.Index >= 0);

    public bool HasIntegers => Slots.Any(slot => slot.Type.IsInteger);

    /// <summary>The slots that carry a number, by index.</summary>
    public IEnumerable<Slot> Indexed => Slots.Where(slot => slot.Index >= 0).OrderBy(slot => slot.Index);

    /// <summary>What stands in a template for the slot at a position. No name in C# looks like it.</summary>
    public static string Placeholder(int position) => FormattableString.Invariant($"#{position}#");
}

/// <summary>A condition under which an argument is refused, as C#, and the exception's message.</summary>
internal sealed record Guard(string Condition, string Message);

/// <summary>What kind of null may stand in for a value.</summary>
internal enum Absence
{
    None,
    NullableValue,
    NullReference,
}

/// <summary>One number.</summary>
/// <param name="Name">The member's or parameter's name.</param>
/// <param name="Path">What follows the holder to reach it, such as ".X"; for a separate scalar, its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="Index">
/// x, y, z, w; row order of a matrix for column vectors; or the order of the members. −1 where it holds none of these.
/// </param>
internal sealed record Slot(string Name, string Path, NumberType Type, int Index)
{
    public bool IsDouble => Type == NumberType.Double;

    /// <summary>What is written where the index is −1.</summary>
    public int Filler { get; init; }

    /// <summary>Its place in memory, counted in numbers, where the slots are known to fill the type; else −1.</summary>
    public int Offset { get; init; } = -1;

    /// <summary>The type around the number, if it has one with <c>Radians</c> and <c>FromRadians</c>.</summary>
    public string? AngleType { get; init; }

    /// <summary>For an angle type, whether the graph has the angle in degrees.</summary>
    public bool CountsDegrees { get; init; }

    /// <summary>How its parameter may be null, which reads as NaN.</summary>
    public Absence Absence { get; init; }
}
