using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A value inside a type.</summary>
/// <param name="Chain">The fields and properties that lead to it.</param>
/// <param name="Type">Its type.</param>
internal sealed record Member(ISymbol[] Chain, ITypeSymbol Type)
{
    public ISymbol Symbol => Chain[Chain.Length - 1];

    /// <summary>The names of the chain, run together.</summary>
    public string Name => string.Concat(Chain.Select(link => link.Name));

    public string Path => string.Concat(Chain.Select(link => "." + Names.Escaped(link.Name)));

    /// <summary>False for a property that is only computed.</summary>
    public bool IsStored => Symbol is not IPropertySymbol { SetMethod: null }
        || Symbol.ContainingType.InstanceFields().Any(each => SymbolEqualityComparer.Default.Equals(each.AssociatedSymbol, Symbol));
}
