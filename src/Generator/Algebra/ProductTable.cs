using System.Collections.Concurrent;

namespace EulerGen.Generator.Algebra;

/// <summary>
/// The symbolic product of rotations about signed coordinate axes, which solvers search for the terms that they need.
/// </summary>
internal sealed class ProductTable
{
    // Tables are never changed once made, and a build asks for the same few many times.
    private static readonly ConcurrentDictionary<string, ProductTable> Tables = new();

    private readonly Lazy<QuaternionSplit> split;
    private readonly ConcurrentDictionary<string, (int Row, int Column, int Sign)?> found = new();

    private ProductTable(IReadOnlyList<Vec> axes, bool countDown)
    {
        var symbols = new Graph();
        IEnumerable<int> numbers = axes.Select((_, i) => countDown ? axes.Count - 1 - i : i);
        Complex[] turns = [.. numbers.Select(i => new Complex(symbols.Input($"c{i}"), symbols.Input($"s{i}")))];
        Polynomial[] components = [.. Quat.Product(axes, turns).Items.Select(Polynomial.Expand)];
        Entries = [.. Mat.Product(axes, turns).Items.Select(entry => Polynomial.Expand(entry).Format(symbols))];
        Components = [.. components.Select(component => component.Format(symbols))];
        split = new Lazy<QuaternionSplit>(() => QuaternionSplit.Search(components, turns));
    }

    /// <summary>The matrix entries as text, in row order.</summary>
    public IReadOnlyList<string> Entries { get; }

    /// <summary>The quaternion's x, y, z and w as text, in the cosines and sines of half angles.</summary>
    public IReadOnlyList<string> Components { get; }

    /// <summary>How the quaternion of a three-axis product separates.</summary>
    public QuaternionSplit Split => split.Value;

    /// <summary>Whether the vector is a constant ±x, ±y or ±z.</summary>
    public static bool IsCoordinate(Vec axis) =>
        axis.Items.Count(item => item.Is(0)) == 2 && axis.Items.All(item => item.IsConstant);

    /// <summary>The table of a product whose angles are numbered from the left, or from the right.</summary>
    public static ProductTable Of(IReadOnlyList<Vec> axes, bool countDown = false)
    {
        IEnumerable<Value> items = axes.SelectMany(axis => axis.Items);
        string key = string.Concat(items.Select(item => (char)('1' + (int)item.Constant))) + countDown;
        return Tables.GetOrAdd(key, _ => new ProductTable(axes, countDown));
    }

    /// <summary>
    /// Finds the entry that is a product such as "s0·c1", or its negative, and reads it from
    /// <paramref name="matrix"/> with the sign that makes it that product.
    /// </summary>
    public Value Read(Mat matrix, string product) => Find(product) is var (row, column, sign)
        ? matrix[row, column] * sign
        : throw new ArgumentException($"No entry is {product}.", nameof(product));

    /// <summary>Where a product such as "s0·c1" stands, and with which sign.</summary>
    public (int Row, int Column, int Sign)? Find(string product) => found.GetOrAdd(product, text =>
    {
        for (int i = 0; i < 9; i++)
        {
            if (Entries[i].TrimStart('-') == text)
            {
                return (i / 3, i % 3, Entries[i][0] == '-' ? -1 : 1);
            }
        }

        return null;
    });
}
