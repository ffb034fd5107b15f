using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>
/// An array or span of numbers. It holds what <c>[Packed]</c> or a vector marker says, or else a 3×3 matrix.
/// </summary>
internal static class PackedRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        Item item = subject.Item;
        if (subject.Within is not null)
        {
            return [];
        }

        if (subject.Items.FirstOrDefault(each => each.Markers.Packed is not null) is { } marked)
        {
            return subject.Items.Count == 1 ? [As(item, Stated(subject, marked.Markers.Packed!))] : [];
        }

        if (subject.Items.Count > 1 || item.BufferItem?.IsNumber() != true)
        {
            return [];
        }

        if (item.Markers.SayVector)
        {
            return [As(item, Packing.Vector)];
        }

        // In a batch, an unmarked buffer has one number for each element.
        return item.InBatch ? [] : [As(item, Packing.Nine, isUnmarked: true)];
    }

    private static Packing Stated(Subject subject, AttributeData attribute)
    {
        Item item = subject.Item;
        string name = attribute.ConstructorArguments.Select(argument => argument.MemberName()).FirstOrDefault() ?? "";
        Packing packing = Packing.Named(name, subject.AngleCount)
            ?? throw Rules.BadMembers.At(
                attribute.Place(), "This is not a member of PackedAs. Write one, such as PackedAs.Xyzw.");
        if (item.BufferItem is not { } number || !packing.CanHold(number))
        {
            throw Rules.BadMembers.At(
                attribute.Place(),
                $"{item.Called} is a {Names.Shown(item.Type)}, and PackedAs.{name} needs an array or span of "
                + $"{packing.Numbers}.");
        }

        return packing;
    }

    private static TypeReading As(Item item, Packing packing, bool isUnmarked = false) =>
        new(packing.Shape, () => PortOf(item, packing) with { IsUnmarkedBuffer = isUnmarked });

    private static Port PortOf(Item item, Packing packing)
    {
        ITypeSymbol number = item.BufferItem!;
        Slot[] slots =
        [
            .. packing.Cells.Select((cell, offset) =>
                number.AsSlot(
                    cell.Name,
                    FormattableString.Invariant($"[{offset}]"),
                    cell.Index) with { Filler = cell.Filler, Offset = offset }),
        ];
        if (item.InBatch)
        {
            return new Port(item.Name, Names.Of(number), slots, Construction.InPlace)
            {
                Spread = Spread.Packed,
                Stride = slots.Length,
            };
        }

        string size = FormattableString.Invariant($"{slots.Length}");
        var grid = new Grid(number, $"new {Names.Of(number)}[{size}]", holder => $"{holder}.Length < {size}");
        string tooShort =
            packing == Packing.Nine ? Grid.TooSmall : $"The buffer needs {Wording.Count(slots.Length, "number")}.";
        return grid.PortOf(item, slots, tooShort);
    }
}
