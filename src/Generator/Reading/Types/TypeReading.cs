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
}
