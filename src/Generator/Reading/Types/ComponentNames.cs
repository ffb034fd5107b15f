namespace EulerGen.Generator.Reading;

/// <summary>Finds the components of vectors and quaternions by the last letters of their names.</summary>
internal static class ComponentNames
{
    private static readonly char[] Digits = "0123456789".ToCharArray();

    /// <summary>
    /// The items whose names end in each of the letters, in the order of the letters; null unless each letter has
    /// exactly one.
    /// </summary>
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

    /// <summary>
    /// The longest run of members that share a prefix and count up from 0 or 1, as q0 to q3 do; null if there is none.
    /// </summary>
    public static Member[]? Numbered(IEnumerable<Member> members) => members
        .GroupBy(member => member.Name.TrimEnd(Digits))
        .Select(group => Run(group, 0) is { Length: > 0 } fromZero ? fromZero : Run(group, 1))
        .OrderByDescending(run => run.Length)
        .FirstOrDefault(run => run.Length > 1);

    private static Member[] Run(IGrouping<string, Member> group, int first) =>
    [
        .. Enumerable.Range(first, group.Count())
            .Select(number =>
                group.FirstOrDefault(member => member.Name == FormattableString.Invariant($"{group.Key}{number}")))
            .TakeWhile(member => member is not null),
    ];

    private static bool EndsIn(string name, char letter) =>
        name.Length > 0 && char.ToLowerInvariant(name[name.Length - 1]) == letter;
}
