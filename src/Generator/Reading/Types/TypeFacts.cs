using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Plain questions about a type.</summary>
internal static class TypeFacts
{
    public static bool IsNumber(this ITypeSymbol type) => type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static NumberType AsNumber(this ITypeSymbol type) => type.SpecialType == SpecialType.System_Double ? NumberType.Double : NumberType.Single;

    /// <summary>Whether it is a type whose members may hold numbers.</summary>
    public static bool IsComposite(this ITypeSymbol type) =>
        type.TypeKind is TypeKind.Struct or TypeKind.Class or TypeKind.Interface && type.OriginalDefinition.SpecialType == SpecialType.None;

    public static bool IsTupleOf(this ITypeSymbol type, int count) => type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == count;

    public static bool IsInSource(this ITypeSymbol type) => type.Locations.Any(location => location.IsInSource);

    /// <summary>Its own fields, those behind properties included, as far as the compiler has read them.</summary>
    public static IEnumerable<IFieldSymbol> InstanceFields(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements : type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);
}
