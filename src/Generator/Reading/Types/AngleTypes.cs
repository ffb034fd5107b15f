using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>
/// Recognises a type that is one angle: it has a <c>Radians</c> member and a static <c>FromRadians</c>.
/// </summary>
internal static class AngleTypes
{
    /// <summary>The precision in which the angle is both read and made; null for any other type.</summary>
    public static NumberType? Precision(ITypeSymbol type)
    {
        if (type.SpecialType != SpecialType.None || Radians(type) is not { } read
            || TakenByFromRadians(type) is not { } taken)
        {
            return null;
        }

        return read.SpecialType == SpecialType.System_Single || taken.SpecialType == SpecialType.System_Single
            ? NumberType.Single
            : NumberType.Double;
    }

    private static bool IsVisible(ISymbol member) =>
        member.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal;

    private static ITypeSymbol? Radians(ITypeSymbol type) => type.GetMembers("Radians")
        .Where(member =>
            !member.IsStatic && IsVisible(member) && member is IFieldSymbol or IPropertySymbol { GetMethod: not null })
        .Select(Members.TypeOf)
        .FirstOrDefault(TypeFacts.IsNumber);

    private static ITypeSymbol? TakenByFromRadians(ITypeSymbol type) => type.GetMembers("FromRadians")
        .OfType<IMethodSymbol>()
        .Where(method => method is { IsStatic: true, Parameters.Length: 1 } && IsVisible(method))
        .Where(method => SymbolEqualityComparer.Default.Equals(method.ReturnType, type))
        .Select(method => method.Parameters[0].Type)
        .OrderBy(parameter => parameter.SpecialType == SpecialType.System_Single)
        .FirstOrDefault(parameter => parameter.IsNumber() || ConvertsFromDouble(parameter));

    private static bool ConvertsFromDouble(ITypeSymbol type) => type.GetMembers("op_Implicit")
        .OfType<IMethodSymbol>()
        .Any(conversion => conversion.Parameters[0].Type.SpecialType == SpecialType.System_Double);
}
