using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Makes the port of a type whose members hold the numbers.</summary>
internal sealed class MemberPorts(Members members)
{
    // Beyond this, most of what a vector loaded would be thrown away.
    private const int LargestLoadedWhole = 16;

    public Port Of(Item item, Entry[] entries)
    {
        Port port = Build(item, item.IsKept ? [.. entries.Where(entry => entry.Index >= 0)] : entries);

        // A constructor or an initializer may give the other members values of its own.
        bool restIsZero = !item.IsResult || port.Construction is Construction.Assignment or Construction.Template;
        if (!item.InBatch || !restIsZero || Padded(item.ValueType, entries) is not { } padded)
        {
            return port;
        }

        Port whole = Build(item, padded);
        return item.IsResult && whole.Construction == Construction.None ? port : whole;
    }

    /// <summary>A member that is a class may be null, however sound its parameter is.</summary>
    private static Guard[] NullMembers(Item item, IEnumerable<Member> found) =>
    [
        .. (from member in found
            from depth in Enumerable.Range(1, member.Chain.Length - 1)
            let outer = member with { Chain = [.. member.Chain.Take(depth)] }
            where outer.Type.IsReferenceType
            select new Guard($"{item.Name}{outer.Path} is null", $"Its member {Wording.Quote(outer.Listed)} is null."))
                .Distinct(),
    ];

    /// <summary>
    /// The entries and the type's other numbers, such as a position, if together they are all that it holds.
    /// </summary>
    private Entry[]? Padded(ITypeSymbol type, Entry[] entries)
    {
        Member?[] others =
        [
            .. MemoryLayout.StoredPaths(type)
                .Except(entries.Select(entry => entry.Member.Path))
                .Select(path => members.Resolve(type, path.Replace("@", "").TrimStart('.'))),
        ];
        bool areAlike =
            others.All(other => other?.Type.SpecialType == entries[0].Member.Type.SpecialType && other.Type.IsNumber());
        bool isWorthIt = others.Length > 0 && others.Length + entries.Length <= LargestLoadedWhole;
        return areAlike && isWorthIt ? [.. entries, .. others.Select(other => new Entry(other!, -1))] : null;
    }

    private Port Build(Item item, Entry[] entries)
    {
        ITypeSymbol type = item.ValueType;
        Absence absence = item.IsResult ? Absence.None : item.Absence;
        Member[] found = [.. entries.Select(entry => entry.Member)];
        Slot[] slots =
        [
            .. entries.Select(entry => entry.Member.Type.AsSlot(entry.Member.Name, entry.Member.Path, entry.Index) with
            {
                Filler = entry.Filler,
                Absence = absence,
            }),
        ];
        slots = item.InBatch && absence == Absence.None ? MemoryLayout.WithOffsets(type, slots) : slots;

        var constructions = new Constructions(members);
        Making making =
            item.IsKept ? constructions.Changing(type, found, item.Name!) : constructions.Making(type, found);
        bool isGiven = !item.IsMade && !item.InBatch && absence == Absence.None;
        Slot[] inOrder = [.. making.Order.Select(member => slots[Array.IndexOf(found, member)])];
        return new Port(item.Name, Names.Of(type), inOrder, making.Construction)
        {
            Template = making.Template,
            MayBeNull = isGiven && !type.IsValueType,
            Guards = isGiven ? NullMembers(item, found) : [],
            LayoutNeedsProbe =
                absence != Absence.None || !MemoryLayout.IsDocumented(type) || !FillsInOrder(type, making.Order),
            Spread = item.InBatch ? Spread.Elements : Spread.None,
            Stride = MemoryLayout.Stride(type, slots),
        };
    }

    private static bool FillsInOrder(ITypeSymbol type, Member[] order) =>
        MemoryLayout.StoredPaths(type).SequenceEqual(order.Select(member => member.Path));
}
