using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Makes ports: works out how a type is constructed, and where its numbers lie in memory.</summary>
internal sealed class PortBuilder(Members members)
{
    /// <summary>Separate scalars, or one number that is a return value or a batch's element.</summary>
    public static Port OfScalars(IReadOnlyList<Item> items) => items[0].Name is null || items[0].IsElement
        ? new Port(items[0].Name, Names.Of(items[0].Type), new[] { new Slot("angle", "", items[0].Type.AsNumber(), 0) { Offset = 0 } }, Construction.Tuple) { Spread = items[0].IsElement ? Spread.Elements : Spread.None }
        : new Port(null, "", items.Select((item, i) => new Slot(item.Name!.TrimStart('@'), item.Name, item.Type.AsNumber(), i)).ToArray(), Construction.InPlace);

    /// <summary>A span or an array of nine numbers in row order, or an array of two dimensions.</summary>
    public static Port OfArray(Item item)
    {
        bool square = item.Type is IArrayTypeSymbol { Rank: 2 };
        bool created = item.Name is null || item.IsOut;
        Slot[] slots = [.. Enumerable.Range(0, 9).Select(i => new Slot($"m{i / 3}{i % 3}", square ? $"[{i / 3}, {i % 3}]" : $"[{i}]", item.Numbers!.AsNumber(), i))];
        Construction construction = !created ? Construction.InPlace : item.SpanElement is null ? Construction.Assignment : Construction.None;
        return new Port(item.Name, Names.Of(item.Type), slots, construction)
        {
            Blank = $"new {Names.Of(item.Numbers!)}[{(square ? "3, 3" : "9")}]",
            MayBeNull = !created && item.SpanElement is null,
            TooShort = created ? null : square ? "{0}.GetLength(0) < 3 || {0}.GetLength(1) < 3" : "{0}.Length < 9",
        };
    }

    /// <summary>A type whose members are the numbers, in the order of their indices.</summary>
    public Port OfMembers(Item item, Member[] found) => Build(item, found, [.. found.Select((member, i) => SlotOf(member, i))]);

    public Port OfMatrix(Item item, Entry[] entries) => Build(
        item,
        [.. entries.Select(entry => entry.Member)],
        [.. entries.Select(entry => SlotOf(entry.Member, entry.Row < 3 && entry.Column < 3 ? (3 * entry.Row) + entry.Column : -1) with { Filler = entry.Row == entry.Column ? 1 : 0 })]);

    private static Slot SlotOf(Member member, int index) => new(member.Name, member.Path, member.Type.AsNumber(), index);

    /// <summary>The paths of a struct's stored numbers, in the order of its fields. Anything else that it holds has no path.</summary>
    private static IEnumerable<string> StoredPaths(ITypeSymbol type, int depth = 0) =>
        type.IsNumber() ? [""]
        : type.TypeKind != TypeKind.Struct || type.SpecialType != SpecialType.None || depth > 2 ? ["?"]
        : (type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements : type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic))
            .SelectMany(field => StoredPaths(field.Type, depth + 1).Select(rest => $".{Names.Escaped((field.AssociatedSymbol ?? field).Name)}{rest}"));

    private static bool IsRequired(ISymbol member) => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true };

    private Port Build(Item item, Member[] found, Slot[] slots)
    {
        ITypeSymbol type = item.Type;

        // The reference assemblies of System.Numerics list fields alphabetically, but its layout is documented.
        bool documented = type.ContainingNamespace?.ToDisplayString() == "System.Numerics" && !type.Locations.Any(location => location.IsInSource);
        List<string> stored = !item.IsElement || !type.IsUnmanagedType ? [] : documented ? [.. slots.Select(slot => slot.Path)] : [.. StoredPaths(type)];
        if (stored.Count == slots.Length && slots.All(slot => stored.Contains(slot.Path)))
        {
            slots = [.. slots.Select(slot => slot with { Offset = stored.IndexOf(slot.Path) })];
        }

        (Construction construction, Member[] order) = HowToConstruct(type, found);
        return new Port(item.Name, Names.Of(type), order.Select(member => slots[Array.IndexOf(found, member)]).ToArray(), construction)
        {
            MayBeNull = !type.IsValueType && item.Name is not null && !item.IsOut,
            LayoutNeedsProbe = !documented,
            Spread = item.IsElement ? Spread.Elements : Spread.None,

            // The runtime pads a tuple to a multiple of eight bytes.
            Stride = slots.Length + (type.IsTupleType && !slots[0].IsDouble ? slots.Length % 2 : 0),
        };
    }

    private (Construction Construction, Member[] Order) HowToConstruct(ITypeSymbol type, Member[] found)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements.Length == found.Length && found.Length > 1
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
}
