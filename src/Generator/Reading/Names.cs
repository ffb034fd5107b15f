using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Generator.Reading;

/// <summary>Symbols as C# that means the same in any scope.</summary>
internal static class Names
{
    private static readonly SymbolDisplayFormat Annotated = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The type, without its own nullable annotation.</summary>
    public static string Of(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The type exactly as a second declaration must repeat it.</summary>
    public static string AsDeclared(ITypeSymbol type) => type.ToDisplayString(Annotated);

    /// <summary>The type for a message.</summary>
    public static string Shown(ITypeSymbol type) =>
        Wording.Quote(type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));

    public static string Escaped(string name)
    {
        bool isContextual = name is "await" or "record" or "file" or "scoped" or "required" or "extension";
        return isContextual || SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None ? "@" + name : name;
    }
}
