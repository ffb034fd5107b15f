using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Generator.Reading;

/// <summary>The members of types, as the generated method can see them.</summary>
internal sealed class Members(Compilation compilation, INamedTypeSymbol viewer)
{
    // Tuples that differ only in their names are different types under this comparer.
    private readonly Dictionary<ITypeSymbol, Member[]> readable = new(SymbolEqualityComparer.IncludeNullability);

    /// <summary>Whether a <c>with</c> expression works on any struct.</summary>
    public bool CanCopyStructs => compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp10 };

    public static bool SameName(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    public static ITypeSymbol TypeOf(ISymbol member) =>
        member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    /// <summary>The type's readable fields and properties, in the order of their declaration.</summary>
    public Member[] Of(ITypeSymbol type)
    {
        if (!readable.TryGetValue(type, out Member[]? found))
        {
            readable[type] = found = [.. Readable(type).Select(symbol => new Member([symbol], symbol.Name))];
        }

        return found;
    }

    /// <summary>Those of them whose types are of a kind.</summary>
    public Member[] Of(ITypeSymbol type, Func<ITypeSymbol, bool> kind) =>
        [.. Of(type).Where(member => kind(member.Type))];

    /// <summary>Those of them that are float or double.</summary>
    public Member[] Numbers(ITypeSymbol type) => Of(type, TypeFacts.IsNumber);

    /// <summary>The member at a path such as "Row0.X".</summary>
    public Member? Resolve(ITypeSymbol type, string path)
    {
        Member? found = null;
        foreach (string name in path.Split('.'))
        {
            found = Array.Find(Of(found?.Type ?? type), member => member.Name == name)?.Under(found);
            if (found is null)
            {
                return null;
            }
        }

        return found! with { Name = found.FullName };
    }

    /// <summary>The number at a path.</summary>
    public Member? Find(ITypeSymbol type, string path) =>
        Resolve(type, path) is { } member && member.Type.IsNumber() ? member : null;

    /// <summary>The members of a kind at the paths; null unless the type has them all.</summary>
    public Member[]? FindAll(ITypeSymbol type, IReadOnlyList<string> paths, Func<ITypeSymbol, bool> kind)
    {
        bool IsOfTheKind(Member? member) => member is not null && kind(member.Type);
        Member[] found = [.. paths.Select(path => Resolve(type, path)).TakeWhile(IsOfTheKind).OfType<Member>()];
        return found.Length == paths.Count ? found : null;
    }

    /// <summary>
    /// The members as the parameters of a constructor name them, if one takes exactly that many of them.
    /// </summary>
    public Member[]? InConstructorOrder(ITypeSymbol type, IReadOnlyList<Member> members, int count)
    {
        Member[] Taken(IMethodSymbol constructor) =>
            [.. constructor.Parameters.Select(parameter => TakenBy(parameter, members)).OfType<Member>().Distinct()];
        return Constructors(type)
            .Where(constructor => constructor.Parameters.Length == count)
            .Select(Taken)
            .FirstOrDefault(matched => matched.Length == count);
    }

    /// <summary>The member that a constructor's parameter sets, to judge by its name and type.</summary>
    public static Member? TakenBy(IParameterSymbol parameter, IEnumerable<Member> members)
    {
        bool IsAlike(Member member) => SameName(member.FullName, parameter.Name)
            && SymbolEqualityComparer.Default.Equals(member.Type, parameter.Type);
        return parameter.RefKind is RefKind.None or RefKind.In ? members.FirstOrDefault(IsAlike) : null;
    }

    public IEnumerable<IMethodSymbol> Constructors(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAbstract: false } named ? named.InstanceConstructors.Where(IsUsable) : [];

    /// <summary>Whether a statement can assign it.</summary>
    public bool CanAssign(Member member) =>
        member.Chain.Take(member.Chain.Length - 1)
            .All(link => link is IFieldSymbol { IsReadOnly: false, Type.IsValueType: true })
        && CanInitialize(member.Symbol)
        && member.Symbol is not IPropertySymbol { SetMethod.IsInitOnly: true };

    /// <summary>Whether an object initializer or a <c>with</c> expression can set it.</summary>
    public bool CanInitialize(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsReadOnly,
        IPropertySymbol { SetMethod: { } setter } => IsUsable(setter),
        _ => false,
    };

    private IEnumerable<ISymbol> Readable(ITypeSymbol type)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements;
        }

        IEnumerable<ISymbol> inherited =
            type is { TypeKind: TypeKind.Class, BaseType: { } parent } ? Readable(parent) : [];
        ISymbol[] own = [.. type.GetMembers().Where(IsReadable)];
        return inherited.Where(member => !own.Any(hiding => hiding.Name == member.Name)).Concat(own);
    }

    private bool IsReadable(ISymbol member) => !member.IsStatic && member.CanBeReferencedByName && member switch
    {
        IFieldSymbol => IsUsable(member),
        IPropertySymbol { IsIndexer: false, GetMethod: { } getter } => IsUsable(member) && IsUsable(getter),
        _ => false,
    };

    // A protected member is accessible in general, but not through a variable of the base type.
    private bool IsUsable(ISymbol member) =>
        compilation.IsSymbolAccessibleWithin(member, viewer, member.ContainingType)
        && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ObsoleteAttribute");
}
