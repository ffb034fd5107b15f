namespace EulerGen.Generator.Reading;

/// <summary>Classifies each value of a signature once, and picks the reading that is wanted.</summary>
/// <param name="context">The method.</param>
/// <param name="angles">What its angles mean.</param>
/// <param name="incoming">What the incoming angles mean, if it is a conversion.</param>
internal sealed class Operands(ReaderContext context, AngleConvention angles, AngleConvention? incoming)
{
    private readonly Dictionary<(Item First, int Items, bool IsIncoming), TypeReading[]> classified = [];

    /// <summary>Equal parts, one for each want. Only angles come as several runs of scalars.</summary>
    public static Item[][]? Divide(IReadOnlyList<Item> items, IReadOnlyList<Want> wants)
    {
        int size = items.Count / wants.Count;
        bool divides =
            size > 0 && items.Count % wants.Count == 0 && (wants.Count == 1 || size == 1 || wants[0] == Want.Angles);
        return divides ? [.. wants.Select((_, part) => items.Skip(part * size).Take(size).ToArray())] : null;
    }

    /// <summary>The shapes that will do, for items with or without a vector marker.</summary>
    public static Shape[] ShapesFor(Want want, Item item) => want switch
    {
        Want.Rotation when item.VectorForm is null => [Shape.Quaternion, Shape.Matrix],
        Want.Rotation or Want.Vector => [Shape.Vector],
        _ => [Shape.Angles],
    };

    /// <summary>Whether the items all have the same vector marker, and one only where a rotation is wanted.</summary>
    public static bool MarkersFit(IReadOnlyList<Item> items, Want want) =>
        items.All(item => item.VectorForm == items[0].VectorForm)
            && (items[0].VectorForm is null || want == Want.Rotation);

    public Subject SubjectOf(IReadOnlyList<Item> items, Want want) =>
        new(items, want == Want.IncomingAngles ? incoming! : angles, context);

    /// <summary>The items as one value that is as wanted; null if they have no such reading.</summary>
    public Operand? Find(IReadOnlyList<Item> items, Want want)
    {
        if (!MarkersFit(items, want))
        {
            return null;
        }

        Subject subject = SubjectOf(items, want);
        (Item, int, bool) key = (items[0], items.Count, want == Want.IncomingAngles);
        if (!classified.TryGetValue(key, out TypeReading[]? readings))
        {
            classified[key] = readings = Classifier.Classify(subject);
        }

        Shape[] shapes = ShapesFor(want, items[0]);
        return readings.FirstOrDefault(reading => shapes.Contains(reading.Shape)) is { } found
            ? new Operand(subject, want, found)
            : null;
    }

    /// <summary>
    /// The items as one value for each want; null if they do not divide so, or a part is not as wanted.
    /// </summary>
    public Operand[]? FindEach(IReadOnlyList<Item> items, IReadOnlyList<Want> wants)
    {
        Operand?[]? found = Divide(items, wants)?.Select((part, index) => Find(part, wants[index])).ToArray();
        return found is null || found.Contains(null) ? null : [.. found.OfType<Operand>()];
    }

    public bool Fit(IReadOnlyList<Item> items, params Want[] wants) => FindEach(items, wants) is not null;
}
