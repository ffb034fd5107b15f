using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A value inside a type.</summary>
/// <param name="Chain">The fields and properties that lead to it.</param>
/// <param name="Name">What it is called among its fellows.</param>
internal sealed record Member(ISymbol[] Chain, string Name)
{
    public ISymbol Symbol => Chain[Chain.Length - 1];

    public ITypeSymbol Type => Members.TypeOf(Symbol);

    /// <summary>The names of the chain, run together, as a constructor might call it.</summary>
    public string FullName => string.Concat(Chain.Select(link => link.Name));

    /// <summary>What follows a variable to reach it, as C#.</summary>
    public string Path => string.Concat(Chain.Select(link => "." + Names.Escaped(link.Name)));

    /// <summary>The path as <c>[EulerMembers]</c> takes it.</summary>
    public string Listed => string.Join(".", Chain.Select(link => link.Name));

    /// <summary>False for a property that is only computed.</summary>
    public bool IsStored => Symbol is not IPropertySymbol { SetMethod: null }
        || Symbol.ContainingType.InstanceFields()
            .Any(each => SymbolEqualityComparer.Default.Equals(each.AssociatedSymbol, Symbol));

    /// <summary>The same member, seen from the type that holds its own.</summary>
    public Member Under(Member? outer) => outer is null ? this : this with { Chain = [.. outer.Chain, .. Chain] };
}
