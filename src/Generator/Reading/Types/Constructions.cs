using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Finds how a value of a type is made from some of its members.</summary>
internal sealed class Constructions(Members members)
{
    /// <summary>The way, and the members in the order in which it takes them.</summary>
    public (Construction Construction, Member[] Order) For(ITypeSymbol type, Member[] found)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            bool fillsTheTuple = tuple.TupleElements.Length == found.Length && found.Length > 1;
            return fillsTheTuple
                ? (Construction.Tuple, [.. found.OrderBy(member => tuple.TupleElements.IndexOf((IFieldSymbol)member.Symbol))])
                : (Construction.Assignment, found);
        }

        ISymbol[] required = [.. type.GetMembers().Where(IsRequired)];
        if (required.Length == 0 && members.InConstructorOrder(type, found, found.Length) is { } arguments)
        {
            return (Construction.Constructor, arguments);
        }

        if (type.IsValueType && found.All(member => members.CanSet(member, initializing: false)))
        {
            return (Construction.Assignment, found);
        }

        bool initializes = members.Constructors(type).Any(constructor => constructor.Parameters.Length == 0)
            && found.All(member => members.CanSet(member, initializing: true))
            && required.All(member => found.Any(mine => mine.Name == member.Name));
        return (initializes ? Construction.Initializer : Construction.None, found);
    }

    private static bool IsRequired(ISymbol member) => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };
}
