using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What a job wants a value of its signature to be.</summary>
internal enum Want
{
    Rotation,
    Angles,

    /// <summary>The angles that a conversion starts from.</summary>
    IncomingAngles,
    Vector,
}

/// <summary>One value of a signature, in the reading that a job wants.</summary>
internal sealed record Operand(IReadOnlyList<Item> Items, TypeReading Reading)
{
    public Item Item => Items[0];

    /// <summary>As a rotation, its form.</summary>
    public RotationForm Form => Item.VectorForm ?? (Reading.Shape == Shape.Matrix ? RotationForm.Matrix : RotationForm.Quaternion);
}

/// <summary>Classifies each value of a signature once, and picks the reading that is wanted.</summary>
internal sealed class Operands(ReaderContext context)
{
    private readonly Dictionary<(Item First, int Items, int Angles), TypeReading[]> classified = [];

    public AngleConvention Angles { get; set; } = AngleConvention.None(context.Settings);

    public AngleConvention? Incoming { get; set; }

    public AngleConvention ConventionOf(Want want) => want == Want.IncomingAngles ? Incoming! : Angles;

    /// <summary>The items as one value that is as wanted; null if they have no such reading.</summary>
    public Operand? Find(IReadOnlyList<Item> items, Want want)
    {
        RotationForm? marked = items[0].VectorForm;
        bool marksFit = items.All(item => item.VectorForm == marked) && (marked is null || want == Want.Rotation);
        Shape[] shapes = want switch
        {
            Want.Rotation when marked is null => [Shape.Quaternion, Shape.Matrix],
            Want.Rotation or Want.Vector => [Shape.Vector],
            _ => [Shape.Angles],
        };
        TypeReading? reading = marksFit ? Classify(items, ConventionOf(want)).FirstOrDefault(each => shapes.Contains(each.Shape)) : null;
        return reading is null ? null : new Operand(items, reading);
    }

    /// <summary>The items as one value for each want; null if they do not divide so, or a part is not as wanted.</summary>
    public Operand[]? FindEach(IReadOnlyList<Item> items, IReadOnlyList<Want> wants)
    {
        Operand?[]? found = Divide(items, wants)?.Select((part, index) => Find(part, wants[index])).ToArray();
        return found is null || found.Contains(null) ? null : [.. found.OfType<Operand>()];
    }

    /// <summary>Equal parts, one for each want. Only angles come as several runs of scalars.</summary>
    public static Item[][]? Divide(IReadOnlyList<Item> items, IReadOnlyList<Want> wants)
    {
        int size = items.Count / wants.Count;
        bool divides = size > 0 && items.Count % wants.Count == 0 && (wants.Count == 1 || size == 1 || wants[0] == Want.Angles);
        return divides ? [.. wants.Select((_, part) => items.Skip(part * size).Take(size).ToArray())] : null;
    }

    private TypeReading[] Classify(IReadOnlyList<Item> items, AngleConvention convention)
    {
        (Item, int, int) key = (items[0], items.Count, convention.Count);
        if (!classified.TryGetValue(key, out TypeReading[]? readings))
        {
            classified[key] = readings = Classifier.Classify(new Subject(items, convention.Count, context));
        }

        return readings;
    }
}
