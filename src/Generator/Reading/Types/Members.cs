using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The members of types, as the generated method can see them.</summary>
internal sealed class Members(Compilation compilation, INamedTypeSymbol viewer)
{
    public static bool SameName(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>The type's own readable numbers, in the order of their declaration.</summary>
    public Member[] Numbers(ITypeSymbol type) =>
        [.. Readable(type, null).Where(member => TypeOf(member).IsNumber()).Select(member => new Member([member], TypeOf(member)))];

    /// <summary>The number at a path such as "Row0.X".</summary>
    public Member? Find(ITypeSymbol type, string path)
    {
        List<ISymbol> chain = [];
        foreach (string name in path.Split('.'))
        {
            if (Readable(type, name).FirstOrDefault() is not { } link)
            {
                return null;
            }

            chain.Add(link);
            type = TypeOf(link);
        }

        return type.IsNumber() ? new Member([.. chain], type) : null;
    }

    /// <summary>The numbers at the paths; null unless the type has them all.</summary>
    public Member[]? FindAll(ITypeSymbol type, IReadOnlyList<string> paths)
    {
        Member[] found = [.. paths.Select(path => Find(type, path)).TakeWhile(member => member is not null).OfType<Member>()];
        return found.Length == paths.Count ? found : null;
    }

    /// <summary>The members as the parameters of a constructor name them, if one takes exactly these.</summary>
    public Member[]? InConstructorOrder(ITypeSymbol type, IReadOnlyList<Member> members, int count) => Constructors(type)
        .Where(constructor => constructor.Parameters.Length == count)
        .Select(constructor => constructor.Parameters
            .Select(parameter => members.FirstOrDefault(member => parameter.RefKind is RefKind.None or RefKind.In && SameName(member.Name, parameter.Name) && member.Type.SpecialType == parameter.Type.SpecialType))
            .OfType<Member>().Distinct().ToArray())
        .FirstOrDefault(matched => matched.Length == count);

    public IEnumerable<IMethodSymbol> Constructors(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAbstract: false } named ? named.InstanceConstructors.Where(IsUsable) : [];

    /// <summary>Whether a statement can assign it, or with <paramref name="initializing"/> an object initializer.</summary>
    public bool CanSet(Member member, bool initializing) =>
        member.Chain.Take(member.Chain.Length - 1).All(link => !initializing && link is IFieldSymbol { IsReadOnly: false, Type.IsValueType: true })
        && member.Symbol switch
        {
            IFieldSymbol field => !field.IsReadOnly,
            IPropertySymbol { SetMethod: { } setter } => IsUsable(setter) && (initializing || !setter.IsInitOnly),
            _ => false,
        };

    private static ITypeSymbol TypeOf(ISymbol member) => member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    private IEnumerable<ISymbol> Readable(ITypeSymbol type, string? name)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements.Where(element => name is null || element.Name == name);
        }

        IEnumerable<ISymbol> inherited = type is { TypeKind: TypeKind.Class, BaseType: { } parent } ? Readable(parent, name) : [];
        ISymbol[] own = [.. (name is null ? type.GetMembers() : type.GetMembers(name)).Where(member => !member.IsStatic && member.CanBeReferencedByName && member switch
        {
            IFieldSymbol => IsUsable(member),
            IPropertySymbol { IsIndexer: false, GetMethod: { } getter } => IsUsable(member) && IsUsable(getter),
            _ => false,
        })];
        return inherited.Where(member => !own.Any(hiding => hiding.Name == member.Name)).Concat(own);
    }

    // A protected member is accessible in general, but not through a variable of the base type.
    private bool IsUsable(ISymbol member) =>
        compilation.IsSymbolAccessibleWithin(member, viewer, member.ContainingType) && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ObsoleteAttribute");
}
