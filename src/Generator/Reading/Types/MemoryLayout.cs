using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Where a struct's numbers lie in memory, so that a batch can load whole vectors of them.</summary>
internal static class MemoryLayout
{
    private const int DeepestNesting = 2;
    private const string NoNumber = "?";

    /// <summary>The reference assemblies of System.Numerics list fields alphabetically, but its layout is documented.</summary>
    public static bool IsDocumented(ITypeSymbol type) => type.ContainingNamespace?.ToDisplayString() == "System.Numerics" && !type.IsInSource();

    /// <summary>The slots with their offsets, if they fill the type; else as they are.</summary>
    public static Slot[] WithOffsets(ITypeSymbol type, Slot[] slots)
    {
        if (!type.IsUnmanagedType)
        {
            return slots;
        }

        List<string> stored = IsDocumented(type) ? [.. slots.Select(slot => slot.Path)] : [.. StoredPaths(type, 0)];
        bool fillsTheType = stored.Count == slots.Length && slots.All(slot => stored.Contains(slot.Path));
        return fillsTheType ? [.. slots.Select(slot => slot with { Offset = stored.IndexOf(slot.Path) })] : slots;
    }

    /// <summary>The runtime pads a tuple to a multiple of eight bytes.</summary>
    public static int Stride(ITypeSymbol type, Slot[] slots) => slots.Length + (type.IsTupleType && !slots[0].IsDouble ? slots.Length % 2 : 0);

    /// <summary>The paths of a struct's stored numbers, in the order of its fields.</summary>
    private static IEnumerable<string> StoredPaths(ITypeSymbol type, int depth)
    {
        if (type.IsNumber())
        {
            return [""];
        }

        if (type.TypeKind != TypeKind.Struct || type.SpecialType != SpecialType.None || depth > DeepestNesting)
        {
            return [NoNumber];
        }

        return
            from field in type.InstanceFields()
            from rest in StoredPaths(field.Type, depth + 1)
            select $".{Names.Escaped((field.AssociatedSymbol ?? field).Name)}{rest}";
    }
}
