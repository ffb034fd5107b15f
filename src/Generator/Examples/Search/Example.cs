namespace EulerGen.Generator.Examples;

/// <summary>A rotation and the angles that are said to give it.</summary>
/// <param name="Rotation">The rotation, as the signature holds it.</param>
/// <param name="Angles">The angles, in the order in which the signature holds them.</param>
/// <param name="Within">How far apart the two may be, in degrees.</param>
internal sealed record Example(Versor Rotation, IReadOnlyList<double> Angles, double Within = Example.UsualTolerance)
{
    public const double UsualTolerance = 0.1;

    /// <summary>Whether the rotation was typed as four numbers, of which w may have come first.</summary>
    public bool IsQuaternion { get; init; }

    /// <summary>The angle between the example's rotation and another.</summary>
    public double DegreesTo(Versor other, bool scalarFirst)
    {
        (double first, double second, double third, double fourth) = Rotation;
        Versor meant = scalarFirst && IsQuaternion ? new Versor(second, third, fourth, first) : Rotation;
        return meant.DegreesTo(other);
    }
}
