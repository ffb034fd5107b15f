using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>How a value is made, and its members in the order in which that takes them.</summary>
internal sealed record Making(Construction Construction, Member[] Order, string Template = "");

/// <summary>Finds the plainest way to put numbers into some of a type's members.</summary>
internal sealed class Constructions(Members members)
{
    public static ISymbol[] Required(ITypeSymbol type) =>
    [
        .. type.AndBases().SelectMany(each => each.GetMembers())
            .Where(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true }),
    ];

    /// <summary>For a new value.</summary>
    public Making Making(ITypeSymbol type, Member[] found)
    {
        bool areItsOwn = found.All(member => member.Chain.Length == 1);
        if (areItsOwn && found.Length > 1 && type.IsTupleOf(found.Length))
        {
            List<IFieldSymbol> elements = [.. type.InstanceFields()];
            return new Making(
                Construction.Tuple, [.. found.OrderBy(member => elements.IndexOf((IFieldSymbol)member.Symbol))]);
        }

        ISymbol[] required = Required(type);
        if (required.Length == 0 && !type.IsTupleType
            && members.InConstructorOrder(type, found, found.Length) is { } arguments)
        {
            return new Making(Construction.Constructor, arguments);
        }

        if (type.IsValueType && found.All(members.CanAssign))
        {
            return new Making(Construction.Assignment, found);
        }

        bool initializes = areItsOwn
            && members.Constructors(type).Any(constructor => constructor.Parameters.Length == 0)
            && found.All(member => members.CanInitialize(member.Symbol))
            && required.All(member => found.Any(mine => mine.Symbol.Name == member.Name));
        return initializes ? new Making(Construction.Initializer, found) : FromTemplate(type, found, null);
    }

    /// <summary>For a variable whose other members must keep their values.</summary>
    public Making Changing(ITypeSymbol type, Member[] found, string variable) =>
        found.All(members.CanAssign) ? new Making(Construction.InPlace, found) : FromTemplate(type, found, variable);

    private Making FromTemplate(ITypeSymbol type, Member[] found, string? kept) =>
        new ValueTemplate(members, found).For(type, kept) is { } template
        ? new Making(Construction.Template, found, template)
        : new Making(Construction.None, found);
}
