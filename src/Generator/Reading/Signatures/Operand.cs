using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What a job wants a value of its signature to be.</summary>
internal enum Want
{
    Rotation,
    Angles,

    /// <summary>The angles that a conversion starts from.</summary>
    IncomingAngles,
    Vector,
}

/// <summary>One value of a signature, in the reading that a job wants.</summary>
internal sealed record Operand(Subject Subject, Want Want, TypeReading Reading)
{
    public Item Item => Subject.Item;

    /// <summary>As a rotation, its form.</summary>
    public RotationForm Form =>
        Item.VectorForm ?? (Reading.Shape == Shape.Matrix ? RotationForm.Matrix : RotationForm.Quaternion);
}
