using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A matrix that is indexed by row and column: <c>T[,]</c>, <c>T[][]</c> or a library's.</summary>
internal static class GridRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        Item item = subject.Item;
        if (subject is { Items.Count: 1, Within: null } && !item.InBatch && Grid.Of(item.Type) is { } grid)
        {
            Slot[] slots =
            [
                .. Packing.Nine.Cells.Select(cell =>
                    grid.Number.AsSlot(cell.Name, $"[{cell.Name[1]}{grid.BetweenIndices}{cell.Name[2]}]", cell.Index)),
            ];
            yield return new TypeReading(Shape.Matrix, () => grid.PortOf(item, slots, Grid.TooSmall));
        }
    }
}

/// <summary>A container of numbers whose size is known only at run time.</summary>
/// <param name="Number">Their type.</param>
/// <param name="Blank">The expression for a new one; null if the type cannot be made.</param>
/// <param name="IsTooSmall">Given a variable, the condition under which it lacks room.</param>
internal sealed record Grid(ITypeSymbol Number, string? Blank, Func<string, string> IsTooSmall)
{
    public const string TooSmall = "A rotation matrix needs three rows of three numbers.";

    public string BetweenIndices { get; init; } = ", ";

    /// <summary>The grid that a type with two indices is; null for any other type.</summary>
    public static Grid? Of(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 2, ElementType: var number } when number.IsNumber() =>
            new Grid(number, $"new {Names.Of(number)}[3, 3]", m => $"{m}.GetLength(0) < 3 || {m}.GetLength(1) < 3"),
        IArrayTypeSymbol { Rank: 1, ElementType: IArrayTypeSymbol { Rank: 1, ElementType: var number } }
            when number.IsNumber() => Jagged(number),
        _ => KnownTypes.GridOf(type),
    };

    public Port PortOf(Item item, Slot[] slots, string tooSmall)
    {
        bool isSpan = item.Type.IsValueType;
        if (item.IsMade)
        {
            Construction construction = isSpan || Blank is null ? Construction.None : Construction.Assignment;
            return new Port(item.Name, Names.Of(item.Type), slots, construction)
            {
                Blank = Blank ?? "",
            };
        }

        bool mayBeAbsent = item.Absence != Absence.None;
        string lacksRoom = IsTooSmall(item.Name!);
        Slot[] given = [.. slots.Select(slot => slot with { Absence = item.Absence })];
        return new Port(item.Name, Names.Of(item.Type), given, Construction.InPlace)
        {
            MayBeNull = !isSpan && !mayBeAbsent,
            Guards = new[] { new Guard(mayBeAbsent ? $"{item.Name} is not null && {lacksRoom}" : lacksRoom, tooSmall) },
        };
    }

    private static Grid Jagged(ITypeSymbol number)
    {
        string row = $"new {Names.Of(number)}[3]";
        string IsTooSmall(string m) =>
            $"{m}.Length < 3" + string.Concat("012".Select(i => $" || {m}[{i}] is null || {m}[{i}].Length < 3"));
        return new Grid(number, $"new[] {{ {row}, {row}, {row} }}", IsTooSmall) { BetweenIndices = "][" };
    }
}
