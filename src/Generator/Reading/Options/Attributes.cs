using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Finds EulerGen's attributes, and the places of their arguments.</summary>
internal static class Attributes
{
    public const string Order = "EulerOrderAttribute";
    public const string Axes = "EulerAxesAttribute";
    public const string Limit = "AngleLimitAttribute";
    public const string From = "EulerFromAttribute";
    public const string ChangeBasis = "ChangeBasisAttribute";
    public const string Example = "EulerExampleAttribute";

    public static IEnumerable<AttributeData> Ours(this IEnumerable<AttributeData> attributes) =>
        attributes.Where(attribute => attribute.AttributeClass is
        {
            TypeKind: not TypeKind.Error,
            ContainingNamespace: { Name: "EulerGen", ContainingNamespace.IsGlobalNamespace: true },
        });

    public static bool Is(this AttributeData attribute, string name) => attribute.AttributeClass!.Name == name;

    public static AttributeSyntax Syntax(this AttributeData attribute) =>
        (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();

    public static Location Place(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;

    public static Location PlaceOfArgument(this AttributeData attribute, int index)
    {
        AttributeArgumentSyntax[] positional =
            [.. attribute.Arguments().Where(argument => argument.NameEquals is null)];
        string? name = attribute.AttributeConstructor?.Parameters.ElementAtOrDefault(index)?.Name;
        AttributeArgumentSyntax? byName = positional.FirstOrDefault(argument =>
            name is not null && argument.NameColon?.Name.Identifier.ValueText == name);
        return (byName ?? positional.ElementAtOrDefault(index))?.Expression.GetLocation() ?? attribute.Place();
    }

    public static Location PlaceOfOption(this AttributeData attribute, string name) =>
        attribute.Arguments()
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.GetLocation()
            ?? attribute.Place();

    /// <summary>The name of the enum member that a constant stands for, if any does.</summary>
    public static string? MemberName(this TypedConstant constant) =>
        constant.Type?.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.HasConstantValue && Equals(field.ConstantValue, constant.Value))?.Name;

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(this AttributeData attribute) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments ?? default;
}
