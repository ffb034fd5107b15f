using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A parameter, the return value, or the elements of a span parameter.</summary>
/// <param name="Name">As C#; null for the return value.</param>
/// <param name="Type">Its type.</param>
/// <param name="Place">The whole parameter, or the return type.</param>
/// <param name="TypePlace">The type alone.</param>
internal sealed record Item(string? Name, ITypeSymbol Type, Location Place, Location TypePlace)
{
    public bool IsOut { get; init; }

    /// <summary>Whether it stands for each element of a batch.</summary>
    public bool InBatch { get; init; }

    /// <summary>Its EulerGen attribute, without the suffix.</summary>
    public string? Marker { get; init; }

    /// <summary>For a span, the type of its elements.</summary>
    public ITypeSymbol? SpanElement =>
        Type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1, ContainingNamespace: { Name: "System", ContainingNamespace.IsGlobalNamespace: true } } span ? span.TypeArguments[0] : null;

    /// <summary>For a span or an array of numbers, their type.</summary>
    public ITypeSymbol? Numbers => (SpanElement ?? (Type as IArrayTypeSymbol)?.ElementType) is { } element && element.IsNumber() ? element : null;

    public bool IsReadOnlySpan => Type.Name == "ReadOnlySpan";

    /// <summary>The type of one value: in a batch, that of an element.</summary>
    public ITypeSymbol ValueType => InBatch ? SpanElement! : Type;

    /// <summary>The form of rotation that its marker makes of a vector.</summary>
    public RotationForm? VectorForm => Enum.TryParse(Marker, out RotationForm form) ? form : null;

    public Parameter AsParameter => new(IsOut ? "out " : "", Names.Of(Type), Name!);
}
