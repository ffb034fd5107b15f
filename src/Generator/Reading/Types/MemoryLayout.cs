using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Where a struct's numbers lie in memory, so that a batch can load whole vectors of them.</summary>
internal static class MemoryLayout
{
    private const int DeepestNesting = 2;

    /// <summary>Whether the numbers of a type are sure to lie in the order of <see cref="StoredPaths"/>.</summary>
    public static bool IsDocumented(ITypeSymbol type) => type.IsIn("System.Numerics") && !type.IsInSource();

    /// <summary>
    /// The slots with their offsets, if they are plain numbers of one type that fill this one; else as they are.
    /// </summary>
    public static Slot[] WithOffsets(ITypeSymbol type, Slot[] slots)
    {
        if (!type.IsUnmanagedType || slots.Any(slot => slot.Type != slots[0].Type || slot.AngleType is not null))
        {
            return slots;
        }

        List<string> stored = [.. StoredPaths(type)];
        bool fillsTheType = stored.Count == slots.Length && slots.All(slot => stored.Contains(slot.Path));
        return fillsTheType ? [.. slots.Select(slot => slot with { Offset = stored.IndexOf(slot.Path) })] : slots;
    }

    /// <summary>The runtime pads a tuple to a multiple of eight bytes.</summary>
    public static int Stride(ITypeSymbol type, Slot[] slots)
    {
        int inEightBytes = type.IsTupleType ? 64 / slots[0].Type.Bits : 1;
        return (slots.Length + inEightBytes - 1) / inEightBytes * inEightBytes;
    }

    /// <summary>The paths of all that a type stores, in the order of its fields.</summary>
    public static IEnumerable<string> StoredPaths(ITypeSymbol type) => Stored(type, 0).Select(leaf => leaf.Path);

    /// <summary>How many floats, doubles and angles it stores, in nested structs too.</summary>
    public static int StoredScalars(ITypeSymbol type) =>
        Stored(type, 0).Count(leaf => leaf.Type.IsScalar() && !leaf.Type.IsInteger());

    private static IEnumerable<(string Path, ITypeSymbol Type)> Stored(ITypeSymbol type, int depth)
    {
        bool isNestedStruct =
            type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } && !type.IsAngleType();
        bool opens = depth == 0 || (isNestedStruct && depth <= DeepestNesting);
        if (!opens)
        {
            return [("", type)];
        }

        return
            from field in InMemoryOrder(type)
            from leaf in Stored(field.Type, depth + 1)
            select ($".{Names.Escaped((field.AssociatedSymbol ?? field).Name)}{leaf.Path}", leaf.Type);
    }

    // The reference assemblies of System.Numerics list fields alphabetically, which puts W first.
    private static IEnumerable<IFieldSymbol> InMemoryOrder(ITypeSymbol type) => IsDocumented(type)
        ? type.InstanceFields().OrderBy(field => field.Name == "W")
        : type.AndBases().Reverse().SelectMany(each => each.InstanceFields());
}
