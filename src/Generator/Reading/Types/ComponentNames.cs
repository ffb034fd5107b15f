namespace EulerGen.Generator.Reading;

/// <summary>Finds the components of vectors and quaternions by the last letters of their names.</summary>
internal static class ComponentNames
{
    /// <summary>The items whose names end in each of the letters, in the order of the letters; null unless each letter has exactly one.</summary>
    public static T[]? ByLastLetter<T>(IEnumerable<T> items, Func<T, string> name, string letters)
    {
        T[][] found = [.. letters.Select(letter => items.Where(item => EndsIn(name(item), letter)).ToArray())];
        return found.All(matches => matches.Length == 1) ? [.. found.Select(matches => matches[0])] : null;
    }

    /// <summary>Each set of members that share a prefix and end in the letters, the shortest prefix first.</summary>
    public static IEnumerable<Member[]> Sets(IEnumerable<Member> members, string letters) => members
        .GroupBy(member => member.Name.Substring(0, member.Name.Length - 1), StringComparer.OrdinalIgnoreCase)
        .OrderBy(group => group.Key.Length)
        .Select(group => ByLastLetter(group, member => member.Name, letters))
        .OfType<Member[]>();

    private static bool EndsIn(string name, char letter) => name.Length > 0 && char.ToLowerInvariant(name[name.Length - 1]) == letter;
}
