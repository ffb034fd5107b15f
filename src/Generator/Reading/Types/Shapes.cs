using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A matrix type's entry, at the row and column that its name gives.</summary>
internal sealed record Entry(Member Member, int Row, int Column);

/// <summary>Recognises quaternions, matrices, vectors and sets of angles by their members.</summary>
internal sealed class Shapes(Members members)
{
    /// <summary>The items whose names end in each of the letters, in the order of the letters; null unless each letter has exactly one.</summary>
    public static T[]? ByLastLetter<T>(IEnumerable<T> items, Func<T, string> name, string letters)
    {
        T[][] found = [.. letters.Select(letter => items.Where(item => name(item).Length > 0 && char.ToLowerInvariant(name(item).Last()) == letter).ToArray())];
        return found.All(matches => matches.Length == 1) ? [.. found.Select(matches => matches[0])] : null;
    }

    /// <summary>x, y, z and w.</summary>
    public Member[]? Quaternion(ITypeSymbol type) =>
        Components(type, "xyzw")
        ?? KnownTypes.QuaternionMembers.Select(paths => paths.Select(path => members.Find(type, path)).OfType<Member>().ToArray()).FirstOrDefault(found => found.Length == 4);

    /// <summary>x, y and z.</summary>
    public Member[]? Vector(ITypeSymbol type) =>
        type.IsTupleType ? Tuple(type, 3) is { } items ? Components(type, "xyz") ?? items : null
        : Quaternion(type) is null ? Components(type, "xyz")
        : null;

    /// <summary>The entries of a matrix with three or four rows and columns, row by row.</summary>
    public Entry[]? Matrix(ITypeSymbol type, bool rowVectors)
    {
        // Vectors X, Y and Z are the images of the axes: rows where vectors are rows, and columns otherwise.
        string Basis(int row, int column) => $"{"XYZW"[rowVectors ? row : column]}.{"XYZW"[rowVectors ? column : row]}";

        // Many types offer their entries in more than one way. A field can be written, and has a place in memory.
        return KnownTypes.NestedEntries.Concat(NumberedEntries(type)).Append(Basis)
            .Select(path => (Path: path, Corner: members.Find(type, path(2, 2))))
            .Where(way => way.Corner is not null)
            .OrderBy(way => way.Corner!.AxisChain.All(link => link is IFieldSymbol) ? 0 : way.Corner.AxisChain.Length)
            .Select(way => Enumerable.Range(0, 16).Select(i => members.Find(type, way.Path(i / 4, i % 4)) is { } member ? new Entry(member, i / 4, i % 4) : null).OfType<Entry>().ToArray())
            .FirstOrDefault(entries => entries.Count(entry => entry.Row < 3 && entry.Column < 3) == 9);
    }

    /// <summary>The members that hold a number of angles, in the order in which the type declares them.</summary>
    public Member[]? Angles(ITypeSymbol type, int count)
    {
        if (type.IsTupleType || type.SpecialType != SpecialType.None)
        {
            return Tuple(type, count);
        }

        // Computed properties, such as a length, are not angles.
        Member[] numbers = members.Numbers(type);
        Member[] stored = [.. numbers.Where(member => member.Symbol is not IPropertySymbol { SetMethod: null } || HasBackingField(member.Symbol))];
        Member[]? constructed = stored.Length <= count ? members.InConstructorOrder(type, numbers, count) : null;
        bool inSource = type.Locations.Any(location => location.IsInSource);
        return stored.Length == count ? (inSource ? stored : constructed ?? stored)
            : count == 3 && Vector(type) is { } vector ? vector
            : stored.Length == 0 && numbers.Length == count ? constructed ?? numbers
            : Vector(type) is null && Quaternion(type) is null ? constructed
            : null;
    }

    private static bool HasBackingField(ISymbol property) =>
        property.ContainingType.GetMembers().Any(member => member is IFieldSymbol field && SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property));

    private Member[]? Tuple(ITypeSymbol type, int count) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == count && members.Numbers(type) is { } items && items.Length == count ? items : null;

    /// <summary>Members that share a prefix, the shortest if there are several, and end in the letters.</summary>
    private Member[]? Components(ITypeSymbol type, string letters) => members.Numbers(type)
        .GroupBy(member => member.Name.Substring(0, member.Name.Length - 1), StringComparer.OrdinalIgnoreCase)
        .OrderBy(group => group.Key.Length)
        .Select(group => ByLastLetter(group, member => member.Name, letters))
        .FirstOrDefault(found => found is not null);

    /// <summary>Names such as M11 and m00: a prefix, then a row and a column that count from 0 or from 1.</summary>
    private IEnumerable<Func<int, int, string>> NumberedEntries(ITypeSymbol type)
    {
        string[] names = [.. members.Numbers(type).Select(member => member.Name)];
        foreach (string prefix in names.Where(name => name.EndsWith("11", StringComparison.Ordinal)).Select(name => name.Substring(0, name.Length - 2)))
        {
            int first = names.Contains(prefix + "00") ? 0 : 1;
            yield return (row, column) => $"{prefix}{row + first}{column + first}";
        }
    }
}
