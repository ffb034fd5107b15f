using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A span or an array of nine numbers in row order, or an array of two dimensions.</summary>
internal static class BufferRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        Item item = subject.Item;
        if (subject.Items.Count == 1 && !item.InBatch && item.Numbers is not null && item.Type is not IArrayTypeSymbol { Rank: > 2 })
        {
            yield return new TypeReading(Shape.Matrix, () => PortOf(item));
        }
    }

    private static Port PortOf(Item item)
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
}
