using System.Globalization;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Reads what the second half of a partial method must repeat.</summary>
internal static class DeclarationReader
{
    /// <summary>The system types that generated code calls by their short names.</summary>
    private static readonly string[] ShortNames =
    [
        "Math", "MathF", "BitConverter", "Unsafe", "MemoryMarshal", "MethodImpl", "MethodImplAttribute",
        "MethodImplOptions",
        "Vector128", "Vector256", "Vector512", "Sse2", "Sse41", "Fma", "Avx", "Avx512F", "Avx512DQ", "AdvSimd",
    ];

    private static readonly string[] TheirNamespaces =
    [
        "System", "System.Runtime.CompilerServices", "System.Runtime.InteropServices",
        "System.Runtime.Intrinsics", "System.Runtime.Intrinsics.X86", "System.Runtime.Intrinsics.Arm",
    ];

    /// <summary>Attributes that generated code would add, and must not repeat.</summary>
    private static readonly string[] Repeatable = ["GeneratedCodeAttribute", "MethodImplAttribute"];

    public static Declaration Read(IMethodSymbol method, MethodDeclarationSyntax syntax, SemanticModel model)
    {
        TypeDeclarationSyntax[] containers = [.. syntax.Ancestors().OfType<TypeDeclarationSyntax>().Reverse()];
        string signature = Signature(method, syntax);
        string? space =
            method.ContainingNamespace.IsGlobalNamespace ? null : method.ContainingNamespace.ToDisplayString();
        string[] headers = [.. containers.Select(Header)];
        string[] taken =
        [
            .. method.Parameters.Select(parameter => parameter.Name),
            .. containers.SelectMany(type => type.TypeParameterList?.Parameters ?? default)
                .Select(parameter => parameter.Identifier.ValueText),
        ];
        return new Declaration(
            HintName(method, $"{space} {string.Join(" ", headers)} {signature}"),
            space,
            headers,
            signature,
            method.Parameters.Select(ParameterOf).ToArray(),
            Names.Of(method.ReturnType),
            taken,
            taken.Intersect(ShortNames).Any() || ShortNames.Any(name => IsShadowed(model, syntax.SpanStart, name)),
            method.GetAttributes()
                .Select(attribute => attribute.AttributeClass?.Name ?? "")
                .Where(Repeatable.Contains)
                .ToArray());
    }

    private static string Signature(IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        IEnumerable<string> parameters = method.Parameters.Zip(
            syntax.ParameterList.Parameters,
            (parameter, node) =>
                $"{Words(node.Modifiers)}{Names.AsDeclared(parameter.Type)} {Names.Escaped(parameter.Name)}");
        string byReference =
            method.RefKind switch { RefKind.Ref => "ref ", RefKind.RefReadOnly => "ref readonly ", _ => "" };
        string name = syntax.Identifier.Text + TypeParameters(syntax.TypeParameterList);
        string constraints = string.Concat(method.TypeParameters.Select(Constraints));
        return $"{Words(syntax.Modifiers)}{byReference}{Names.AsDeclared(method.ReturnType)} "
            + $"{name}({string.Join(", ", parameters)}){constraints}";
    }

    private static string Words(SyntaxTokenList tokens) => string.Concat(tokens.Select(token => token.Text + " "));

    private static string Passing(RefKind kind) =>
        kind switch { RefKind.None => "", RefKind.Out => "out ", RefKind.Ref => "ref ", _ => "in " };

    private static Parameter ParameterOf(IParameterSymbol parameter) =>
        new(Passing(parameter.RefKind), Names.Of(parameter.Type), Names.Escaped(parameter.Name));

    private static string Header(TypeDeclarationSyntax type)
    {
        string safety = type.Modifiers.Any(SyntaxKind.UnsafeKeyword) ? "unsafe " : "";
        bool isRecordStruct = type is RecordDeclarationSyntax { ClassOrStructKeyword.Text: "struct" };
        string kind = isRecordStruct ? "record struct" : type.Keyword.Text;
        return $"{safety}partial {kind} {type.Identifier.Text}{TypeParameters(type.TypeParameterList)}";
    }

    private static string TypeParameters(TypeParameterListSyntax? list)
    {
        static string Text(TypeParameterSyntax each) =>
            $"{each.VarianceKeyword.Text} {each.Identifier.Text}".TrimStart();
        return list is null ? "" : $"<{string.Join(", ", list.Parameters.Select(Text))}>";
    }

    private static string Constraints(ITypeParameterSymbol parameter)
    {
        string? kind = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } => "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };
        string? constructor = parameter.HasConstructorConstraint ? "new()" : null;
        string[] constraints =
            [.. parameter.ConstraintTypes.Select(Names.AsDeclared).Prepend(kind).Append(constructor).OfType<string>()];
        return constraints.Length == 0
            ? ""
            : $" where {Names.Escaped(parameter.Name)} : {string.Join(", ", constraints)}";
    }

    private static bool IsShadowed(SemanticModel model, int position, string name) =>
        !model.LookupSymbols(position, name: name).All(IsTheSystems);

    private static bool IsTheSystems(ISymbol symbol) =>
        symbol is INamedTypeSymbol { ContainingType: null }
            && TheirNamespaces.Contains(symbol.ContainingNamespace.ToDisplayString());

    /// <summary>
    /// Hint names ignore case and must be unique, even for a declaration that was typed twice: one clash discards all
    /// output.
    /// </summary>
    private static string HintName(IMethodSymbol method, string identity)
    {
        int earlierCopies = method.ContainingType.GetMembers(method.Name)
            .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, method))
            .Count(other =>
                other is IMethodSymbol overload
                    && overload.Parameters.Select(Key).SequenceEqual(method.Parameters.Select(Key)));
        uint hash = (identity + earlierCopies.ToString(CultureInfo.InvariantCulture))
            .Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        string digits = hash.ToString("x8", CultureInfo.InvariantCulture);
        return $"{Plain(method.ContainingType.Name)}.{Plain(method.Name)}.{digits}.g.cs";

        static string Key(IParameterSymbol parameter) => parameter.Name + " " + parameter.Type.Name;

        static string Plain(string name) =>
            string.Concat(name.Take(40).Select(c => c < 128 && char.IsLetterOrDigit(c) ? c : '_'));
    }
}
