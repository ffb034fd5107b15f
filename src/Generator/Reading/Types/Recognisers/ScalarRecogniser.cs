using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>Separate scalars, the columns of a batch, or one number that is a return value.</summary>
internal static class ScalarRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        IReadOnlyList<Item> items = subject.Items;
        bool AllAre(Func<Item, bool> kind, int count) => items.Count == count && items.All(kind);
        if (subject.Within is not null || items.Any(item => item.InBatch != items[0].InBatch))
        {
            yield break;
        }

        if (AllAre(item => item.ValueType.IsComponent(), 4) && ByLastLetter(items, "xyzw") is { } components)
        {
            yield return As(Shape.Quaternion, components);
        }

        if (AllAre(item => item.ValueType.IsNumber(), 9))
        {
            yield return As(Shape.Matrix, items);
        }

        if (AllAre(item => item.ValueType.IsNumber(), 3))
        {
            yield return As(Shape.Vector, ByLastLetter(items, "xyz") ?? items);
        }

        if (AllAre(item => item.ValueType.IsScalar(), subject.AngleCount))
        {
            yield return As(Shape.Angles, items);
        }
    }

    private static Item[]? ByLastLetter(IEnumerable<Item> items, string letters) =>
        ComponentNames.ByLastLetter(items, item => item.Name ?? "", letters);

    private static TypeReading As(Shape shape, IReadOnlyList<Item> items) =>
        new(
            shape,
            () => items.Count == 1 && (items[0].IsReturned || items[0].InBatch) ? OneNumber(items[0]) : Several(items));

    private static Port OneNumber(Item item)
    {
        Slot slot = SlotOf(item, "angle", "", 0);
        slot = IsPlainNumber(slot) ? slot with { Offset = 0 } : slot;
        return new Port(item.Name, Names.Of(item.ValueType), new[] { slot }, Construction.Tuple)
        {
            Spread = item.InBatch ? Spread.Elements : Spread.None,
        };
    }

    private static Port Several(IReadOnlyList<Item> items)
    {
        Slot[] slots = [.. items.Select((item, index) => SlotOf(item, item.Name!.TrimStart('@'), item.Name, index))];
        return new Port(null, "", slots, Construction.InPlace)
        {
            Spread = items[0].InBatch ? Spread.Columns : Spread.None,
        };
    }

    private static bool IsPlainNumber(Slot slot) => slot is { AngleType: null, Absence: Absence.None };

    private static Slot SlotOf(Item item, string name, string path, int index) =>
        item.ValueType.AsSlot(name, path, index) with { Absence = item.IsResult ? Absence.None : item.Absence };
}
