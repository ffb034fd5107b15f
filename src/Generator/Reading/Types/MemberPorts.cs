using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Makes the port of a type whose members hold the numbers.</summary>
internal sealed class MemberPorts(Members members)
{
    public Port Of(Item item, Entry[] entries)
    {
        ITypeSymbol type = item.ValueType;
        Member[] found = [.. entries.Select(entry => entry.Member)];
        Slot[] slots = [.. entries.Select(SlotOf)];
        slots = item.InBatch ? MemoryLayout.WithOffsets(type, slots) : slots;
        (Construction construction, Member[] order) = new Constructions(members).For(type, found);
        return new Port(item.Name, Names.Of(type), order.Select(member => slots[Array.IndexOf(found, member)]).ToArray(), construction)
        {
            MayBeNull = !type.IsValueType && item.Name is not null && !item.IsOut,
            LayoutNeedsProbe = !MemoryLayout.IsDocumented(type),
            Spread = item.InBatch ? Spread.Elements : Spread.None,
            Stride = MemoryLayout.Stride(type, slots),
        };
    }

    private static Slot SlotOf(Entry entry) =>
        new(entry.Member.Name, entry.Member.Path, entry.Member.Type.AsNumber(), entry.Index) { Filler = entry.Filler };
}
