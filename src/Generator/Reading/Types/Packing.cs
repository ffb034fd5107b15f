using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>One number of a packed element: its name, its index or −1, and what is written where it has none.</summary>
internal sealed record Cell(string Name, int Index, int Filler = 0)
{
    /// <summary>A cell of a matrix of up to four rows and columns, which is the identity beyond its rotation.</summary>
    public static Cell OfMatrix(int row, int column) => new(
        $"m{"0123"[row]}{"0123"[column]}",
        Index: row < 3 && column < 3 ? (3 * row) + column : -1,
        Filler: row == column ? 1 : 0);
}

/// <summary>The numbers of one element of a buffer, in the order of memory.</summary>
internal sealed record Packing(Shape Shape, Cell[] Cells)
{
    public static readonly Packing Vector = Lettered(Shape.Vector, "xyz");

    public static readonly Packing Nine = Matrix(3, 3, isRowMajor: true);

    /// <summary>The members of <c>PackedAs</c> that hold a rotation.</summary>
    private static readonly Dictionary<string, Packing> Rotations = new()
    {
        ["Xyzw"] = Lettered(Shape.Quaternion, "xyzw"),
        ["Wxyz"] = Lettered(Shape.Quaternion, "wxyz"),
        ["RowMajor3x3"] = Nine,
        ["RowMajor3x4"] = Matrix(3, 4, isRowMajor: true),
        ["RowMajor4x4"] = Matrix(4, 4, isRowMajor: true),
        ["ColumnMajor3x3"] = Matrix(3, 3, isRowMajor: false),
        ["ColumnMajor3x4"] = Matrix(3, 4, isRowMajor: false),
        ["ColumnMajor4x4"] = Matrix(4, 4, isRowMajor: false),
    };

    /// <summary>The types that its numbers may have, for a message.</summary>
    public string Numbers => Shape switch
    {
        Shape.Quaternion => "float, double, short or int",
        Shape.Angles => "float, double or integers",
        _ => "float or double",
    };

    /// <summary>A member of <c>PackedAs</c>, by its name.</summary>
    public static Packing? Named(string name, int angles)
    {
        if (name == "Angles")
        {
            return new Packing(
                Shape.Angles,
                [.. Enumerable.Range(0, angles).Select(index => new Cell("angle" + "012"[index], index))]);
        }

        return Rotations.TryGetValue(name, out Packing? packing) ? packing : null;
    }

    public bool CanHold(ITypeSymbol number) => Shape switch
    {
        Shape.Quaternion => number.IsComponent(),
        Shape.Angles => number.IsNumber() || number.IsInteger(),
        _ => number.IsNumber(),
    };

    private static Packing Lettered(Shape shape, string letters) =>
        new(shape, [.. letters.Select(letter => new Cell(letter.ToString(), "xyzw".IndexOf(letter)))]);

    private static Packing Matrix(int rows, int columns, bool isRowMajor) => new(
        Shape.Matrix,
        [
            .. from offset in Enumerable.Range(0, rows * columns)
               let row = isRowMajor ? offset / columns : offset % rows
               let column = isRowMajor ? offset % columns : offset / rows
               select Cell.OfMatrix(row, column),
        ]);
}
