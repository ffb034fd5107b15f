using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Plain questions about a type.</summary>
internal static class TypeFacts
{
    private static readonly Dictionary<SpecialType, NumberType> Primitives = new()
    {
        [SpecialType.System_Single] = NumberType.Single,
        [SpecialType.System_Double] = NumberType.Double,
        [SpecialType.System_SByte] = NumberType.Integer("sbyte", 8, isSigned: true),
        [SpecialType.System_Byte] = NumberType.Integer("byte", 8, isSigned: false),
        [SpecialType.System_Int16] = NumberType.Integer("short", 16, isSigned: true),
        [SpecialType.System_UInt16] = NumberType.Integer("ushort", 16, isSigned: false),
        [SpecialType.System_Int32] = NumberType.Integer("int", 32, isSigned: true),
        [SpecialType.System_UInt32] = NumberType.Integer("uint", 32, isSigned: false),
        [SpecialType.System_Int64] = NumberType.Integer("long", 64, isSigned: true),
        [SpecialType.System_UInt64] = NumberType.Integer("ulong", 64, isSigned: false),
    };

    /// <summary>Whether it is float or double.</summary>
    public static bool IsNumber(this ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static bool IsInteger(this ITypeSymbol type) =>
        Primitives.TryGetValue(type.SpecialType, out NumberType? number) && number.IsInteger;

    /// <summary>Whether a sensor's quaternion may be counted in it.</summary>
    public static bool IsCount(this ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Int16 or SpecialType.System_Int32;

    public static bool IsComponent(this ITypeSymbol type) => type.IsNumber() || type.IsCount();

    public static bool IsAngleType(this ITypeSymbol type) => AngleTypes.Precision(type) is not null;

    /// <summary>Whether it can hold one angle.</summary>
    public static bool IsScalar(this ITypeSymbol type) =>
        Primitives.ContainsKey(type.SpecialType) || type.IsAngleType();

    /// <summary>The slot of a scalar of this type.</summary>
    public static Slot AsSlot(this ITypeSymbol type, string name, string path, int index) =>
        Primitives.TryGetValue(type.SpecialType, out NumberType? number)
            ? new Slot(name, path, number, index)
            : new Slot(name, path, AngleTypes.Precision(type)!, index) { AngleType = Names.Of(type) };

    /// <summary>Whether it is a type whose members may hold numbers.</summary>
    public static bool IsComposite(this ITypeSymbol type) =>
        type.TypeKind is TypeKind.Struct or TypeKind.Class or TypeKind.Interface
        && type.OriginalDefinition.SpecialType == SpecialType.None
        && type.BufferItem() is null;

    /// <summary>For a span or an array of one dimension, the type of its items.</summary>
    public static ITypeSymbol? BufferItem(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
        INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1 } span when span.IsIn("System") =>
            span.TypeArguments[0],
        _ => null,
    };

    /// <summary>For <c>Nullable&lt;T&gt;</c>, T.</summary>
    public static ITypeSymbol? NullableValue(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : null;

    public static bool IsIn(this ITypeSymbol type, string space) =>
        type.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsTupleOf(this ITypeSymbol type, int count) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == count;

    public static bool IsInSource(this ITypeSymbol type) => type.Locations.Any(location => location.IsInSource);

    /// <summary>The type, and then the classes that it derives from.</summary>
    public static IEnumerable<ITypeSymbol> AndBases(this ITypeSymbol type)
    {
        for (ITypeSymbol? each = type; each is not null; each = each.TypeKind == TypeKind.Class ? each.BaseType : null)
        {
            yield return each;
        }
    }

    /// <summary>Its own fields, those behind properties included, as far as the compiler has read them.</summary>
    public static IEnumerable<IFieldSymbol> InstanceFields(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
        ? tuple.TupleElements
        : type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);
}
