using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

internal enum Shape
{
    Quaternion,
    Matrix,
    Vector,
    Angles,
}

/// <summary>One way to read an operand.</summary>
/// <param name="Shape">What it then is.</param>
/// <param name="MakePort">Works out the port, which only the reading that is used needs.</param>
internal sealed record TypeReading(Shape Shape, Func<Port> MakePort)
{
    /// <summary>The members that it accounts for; none for scalars and buffers.</summary>
    public IReadOnlyList<Member> Members { get; init; } = [];

    /// <summary>For a matrix, whether it acts on row vectors; null if the user must say.</summary>
    public bool? ActsOnRows { get; init; } = false;

    /// <summary>
    /// For a matrix, whether it is the images of the three axes, to which <c>Vectors</c> makes no difference.
    /// </summary>
    public bool HoldsAxes { get; init; }

    /// <summary>For angles, whether their names tie each to an axis.</summary>
    public bool IsByAxis { get; init; }

    /// <summary>Whether an attribute, a known library or the members' own names leave no doubt.</summary>
    public bool IsCertain { get; init; }
}
