using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>Separate scalars, or one number that is a return value or a batch's element.</summary>
internal static class ScalarRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        IReadOnlyList<Item> items = subject.Items;
        if (!items.All(item => item.ValueType.IsNumber()))
        {
            yield break;
        }

        if (items.Count == 4 && ByLastLetter(items, "xyzw") is { } components)
        {
            yield return As(Shape.Quaternion, components);
        }

        if (items.Count == 9)
        {
            yield return As(Shape.Matrix, items);
        }

        if (items.Count == 3)
        {
            yield return As(Shape.Vector, ByLastLetter(items, "xyz") ?? items);
        }

        if (items.Count == subject.AngleCount)
        {
            yield return As(Shape.Angles, items);
        }
    }

    private static Item[]? ByLastLetter(IEnumerable<Item> items, string letters) =>
        ComponentNames.ByLastLetter(items, item => item.Name ?? "", letters);

    private static TypeReading As(Shape shape, IReadOnlyList<Item> items) =>
        new(shape, () => items[0].Name is null || items[0].InBatch ? OneNumber(items[0]) : Parameters(items));

    private static Port OneNumber(Item item)
    {
        Slot[] slots = [new Slot("angle", "", item.ValueType.AsNumber(), 0) { Offset = 0 }];
        return new Port(item.Name, Names.Of(item.ValueType), slots, Construction.Tuple) { Spread = item.InBatch ? Spread.Elements : Spread.None };
    }

    private static Port Parameters(IReadOnlyList<Item> items)
    {
        Slot[] slots = [.. items.Select((item, index) => new Slot(item.Name!.TrimStart('@'), item.Name, item.ValueType.AsNumber(), index))];
        return new Port(null, "", slots, Construction.InPlace);
    }
}
