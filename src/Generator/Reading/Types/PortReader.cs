using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads a group of items, either one value or a run of scalars, as a rotation, a vector or angles.</summary>
internal sealed class PortReader(Members members, Settings settings)
{
    private readonly Shapes shapes = new(members);
    private readonly PortBuilder builder = new(members);

    public static bool AreScalars(IReadOnlyList<Item> items, int count) => items.Count == count && items.All(item => item.Type.IsNumber());

    /// <summary>Null if the items are no rotation.</summary>
    public (RotationForm Form, Port Port)? Rotation(IReadOnlyList<Item> items)
    {
        if (items.Count > 0 && items.All(item => item.Marker == items[0].Marker) && Enum.TryParse(items[0].Marker, out RotationForm marked))
        {
            return (marked, Vector(items) ?? throw NotAVector(items[0]));
        }

        if (AreScalars(items, 4))
        {
            return Shapes.ByLastLetter(items, item => item.Name ?? "", "xyzw") is { } components ? (RotationForm.Quaternion, PortBuilder.OfScalars(components)) : null;
        }

        if (AreScalars(items, 9))
        {
            return Matrix(PortBuilder.OfScalars(items), items[0], false);
        }

        if (items.Count != 1 || !IsComposite(items[0].Type))
        {
            return null;
        }

        Item item = items[0];
        return item.Numbers is not null ? (item.Type is IArrayTypeSymbol { Rank: > 2 } ? null : Matrix(PortBuilder.OfArray(item), item, false))
            : shapes.Quaternion(item.Type) is { } quaternion ? (RotationForm.Quaternion, builder.OfMembers(item, quaternion))
            : shapes.Matrix(item.Type, settings.Says("Vectors", "Row") == true) is { } entries ? Matrix(builder.OfMatrix(item, entries), item, KnownTypes.ActsOnRows(item.Type.ContainingNamespace.ToDisplayString(), item.Type.Name))
            : null;
    }

    /// <summary>Null if the items are no vector.</summary>
    public Port? Vector(IReadOnlyList<Item> items) =>
        AreScalars(items, 3) ? PortBuilder.OfScalars(Shapes.ByLastLetter(items, item => item.Name ?? "", "xyz") ?? items)
        : items.Count == 1 && IsComposite(items[0].Type) && shapes.Vector(items[0].Type) is { } components ? builder.OfMembers(items[0], components)
        : null;

    /// <summary>Null if the items are not that many angles. The port's places are still to be set.</summary>
    public Port? Angles(IReadOnlyList<Item> items, int count) =>
        AreScalars(items, count) ? PortBuilder.OfScalars(items)
        : items.Count == 1 && IsComposite(items[0].Type) && shapes.Angles(items[0].Type, count) is { } held ? builder.OfMembers(items[0], held)
        : null;

    public static RejectedException NotAVector(Item item) =>
        Rules.BadType.At(item.TypePlace, $"{Names.Shown(item.Type)} is not a vector. Use a type with X, Y and Z, a tuple of three, or three scalars, in float or double.");

    private static bool IsComposite(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Struct or TypeKind.Class or TypeKind.Interface or TypeKind.Array && type.OriginalDefinition.SpecialType == SpecialType.None;

    private (RotationForm Form, Port Port) Matrix(Port port, Item item, bool? actsOnRows)
    {
        bool transposed = settings.Says("Vectors", "Row") ?? actsOnRows ?? throw Rules.UnknownVectors.At(
            item.TypePlace,
            $"It is not known which way {Names.Shown(item.Type)} acts on vectors. Add Vectors = VectorConvention.Column if it is M·v, or Vectors = VectorConvention.Row if it is v·M.");
        return (RotationForm.Matrix, port with
        {
            Slots = port.Slots.Select(slot => transposed && slot.Index >= 0 ? slot with { Index = (slot.Index % 3 * 3) + (slot.Index / 3) } : slot).ToArray(),
        });
    }
}
