namespace EulerGen.Oracle;

/// <summary>Changes of coordinate system, by plain products of matrices in row order.</summary>
public static class Basis
{
    private static readonly Dictionary<char, double[]> Directions = new()
    {
        ['F'] = [1, 0, 0],
        ['B'] = [-1, 0, 0],
        ['L'] = [0, 1, 0],
        ['R'] = [0, -1, 0],
        ['U'] = [0, 0, 1],
        ['D'] = [0, 0, -1],
        ['N'] = [1, 0, 0],
        ['S'] = [-1, 0, 0],
        ['W'] = [0, 1, 0],
        ['E'] = [0, -1, 0],
    };

    /// <summary>All 48 ways to point x, y and z.</summary>
    public static IReadOnlyList<string> Triples { get; } =
        [
            .. from x in "FBLRUD" from y in "FBLRUD" from z in "FBLRUD" let triple =
                $"{x}{y}{z}" where Handedness(triple) != 0 select triple,
        ];

    /// <summary>1 for right-handed, −1 for left-handed, and 0 for letters that repeat a line.</summary>
    public static double Handedness(string triple) =>
        Vectors.Dot(Vectors.Cross(Directions[triple[0]], Directions[triple[1]]), Directions[triple[2]]);

    /// <summary>A rotation matrix in another system. Each is a triple, or "world/body".</summary>
    public static double[] Changed(IReadOnlyList<double> matrix, string from, string to) =>
        Product(Product(Between(from[..3], to[..3]), matrix), Transposed(Between(from[^3..], to[^3..])));

    /// <summary>A vector's coordinates under another triple.</summary>
    public static double[] ChangedVector(IReadOnlyList<double> vector, string from, string to) =>
        [.. Between(from, to).Chunk(3).Select(row => Vectors.Dot(row, vector))];

    public static double[] Product(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
        [
            .. Enumerable.Range(0, 9)
                .Select(i => Enumerable.Range(0, 3).Sum(k => a[(i / 3 * 3) + k] * b[(k * 3) + (i % 3)])),
        ];

    public static double[] Transposed(IReadOnlyList<double> matrix) =>
        [.. Enumerable.Range(0, 9).Select(i => matrix[(i % 3 * 3) + (i / 3)])];

    private static double[] Between(string from, string to) => Product(Transposed(Columns(to)), Columns(from));

    private static double[] Columns(string triple) => Transposed([.. triple.SelectMany(letter => Directions[letter])]);
}
