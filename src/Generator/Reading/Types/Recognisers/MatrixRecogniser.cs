using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A type with three or four rows and columns, in numbered members or in nested vectors.</summary>
internal static class MatrixRecogniser
{
    private const int LargestSize = 4;

    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        if (subject.IsComposite && Find(subject) is { } entries)
        {
            yield return subject.As(Shape.Matrix, entries) with { ActsOnRows = KnownTypes.ActsOnRows(subject.Type) };
        }
    }

    private static Entry[]? Find(Subject subject) => KnownTypes.NestedEntries
        .Concat(NumberedEntries(subject))
        .Append(AxisEntries(subject))
        .Select(path => (Path: path, Corner: subject.Members.Find(subject.Type, path(2, 2))))
        .Where(way => way.Corner is not null)
        .OrderBy(way => Indirectness(way.Corner!))
        .Select(way => Entries(subject, way.Path))
        .FirstOrDefault(entries => entries.Count(entry => entry.Index >= 0) == 9);

    // Many types offer their entries in more than one way. A field can be written, and has a place in memory.
    private static int Indirectness(Member member) =>
        member.Chain.All(link => link is IFieldSymbol) ? 0 : member.Chain.Length;

    private static Entry[] Entries(Subject subject, Func<int, int, string> path) =>
    [
        .. from row in Enumerable.Range(0, LargestSize)
           from column in Enumerable.Range(0, LargestSize)
           let member = subject.Members.Find(subject.Type, path(row, column))
           where member is not null
           select Entry.OfMatrix(member, row, column),
    ];

    /// <summary>
    /// Vectors X, Y and Z are the images of the axes: rows where vectors are rows, and columns otherwise.
    /// </summary>
    private static Func<int, int, string> AxisEntries(Subject subject) =>
        subject.Context.Settings.Says("Vectors", "Row") == true
        ? (row, column) => $"{"XYZW"[row]}.{"XYZW"[column]}"
        : (row, column) => $"{"XYZW"[column]}.{"XYZW"[row]}";

    /// <summary>Names such as M11 and m00: a prefix, then a row and a column that count from 0 or from 1.</summary>
    private static IEnumerable<Func<int, int, string>> NumberedEntries(Subject subject)
    {
        string[] names = [.. subject.Members.Numbers(subject.Type).Select(member => member.Name)];
        foreach (string name in names.Where(name => name.EndsWith("11", StringComparison.Ordinal)))
        {
            string prefix = name.Substring(0, name.Length - 2);
            int first = names.Contains(prefix + "00") ? 0 : 1;
            yield return (row, column) => $"{prefix}{row + first}{column + first}";
        }
    }
}
