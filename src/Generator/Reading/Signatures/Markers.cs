using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The part that a parameter plays, named as the attribute that gives it.</summary>
internal enum Role
{
    None,
    Axis,
    Near,
    AngleRates,
    AngularVelocity,
    Parent,
    Mount,
    Remainder,
}

/// <summary>The EulerGen attributes of a parameter or a return value.</summary>
/// <param name="Role">The part that it plays.</param>
/// <param name="VectorForm">The form of rotation that its vector is.</param>
/// <param name="Members">Its <c>[EulerMembers]</c>.</param>
/// <param name="Packed">Its <c>[Packed]</c>.</param>
internal sealed record Markers(Role Role, RotationForm? VectorForm, AttributeData? Members, AttributeData? Packed)
{
    /// <summary>Whether a marker says that it is a vector.</summary>
    public bool SayVector => VectorForm is not null || Role is Role.Axis or Role.AngularVelocity;

    public static Markers Of(IEnumerable<AttributeData> attributes)
    {
        var markers = new Markers(Role.None, null, null, null);
        foreach (AttributeData attribute in attributes.Ours())
        {
            markers = markers.With(attribute);
        }

        return markers;
    }

    private static bool MayBeARotation(Role role) => role is Role.None or Role.Parent or Role.Mount or Role.Remainder;

    private Markers With(AttributeData attribute)
    {
        string name = attribute.AttributeClass!.Name.Replace("Attribute", "");
        if (name is "EulerMembers" or "Packed")
        {
            return (Members ?? Packed) is not null
                ? throw Rules.BadMembers.At(
                    attribute.Place(),
                    "[EulerMembers] is for a type and [Packed] for a buffer of numbers. Keep one attribute.")
                : name == "Packed" ? this with { Packed = attribute } : this with { Members = attribute };
        }

        if (Enum.TryParse(name, out Role role) && Role == Role.None && (VectorForm is null || MayBeARotation(role)))
        {
            return this with { Role = role };
        }

        if (Enum.TryParse(name, out RotationForm form) && VectorForm is null && MayBeARotation(Role))
        {
            return this with { VectorForm = form };
        }

        throw Rules.BadSignature.At(attribute.Place(), "A parameter plays one part. Keep one of its attributes.");
    }
}
