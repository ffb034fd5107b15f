using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>
/// Writes the expression for a value whose numbers are nested, or are only some of what its constructor takes.
/// </summary>
/// <param name="members">Types as the method sees them.</param>
/// <param name="leaves">The members that are set, each by the placeholder of its position.</param>
internal sealed class ValueTemplate(Members members, Member[] leaves)
{
    /// <summary>
    /// The other members are copied from the variable <paramref name="kept"/>, or are zero. Null if there is no way.
    /// </summary>
    public string? For(ITypeSymbol type, string? kept) => Make(type, leaves, 0, kept);

    private static string Initializer(IEnumerable<Part> parts) =>
        parts.Any()
            ? $" {{ {string.Join(", ", parts.Select(part => $"{Names.Escaped(part.Member.Name)} = {part.Value}"))} }}"
            : "";

    private string? Make(ITypeSymbol type, Member[] inside, int depth, string? kept)
    {
        List<Part> parts = [];
        foreach (IGrouping<string, Member> group in inside.GroupBy(leaf => leaf.Chain[depth].Name))
        {
            var member = new Member([group.First().Chain[depth]], group.Key);
            bool isLeaf = group.First().Chain.Length == depth + 1;
            string? value = isLeaf
                ? Port.Placeholder(Array.IndexOf(leaves, group.First()))
                : Make(member.Type, [.. group], depth + 1, kept is null ? null : kept + member.Path);
            if (value is null)
            {
                return null;
            }

            parts.Add(new Part(member, value));
        }

        bool copies = type.IsRecord || (type.IsValueType && members.CanCopyStructs);
        if (kept is not null && copies && parts.All(part => members.CanInitialize(part.Member.Symbol)))
        {
            return $"{kept} with{Initializer(parts)}";
        }

        int OtherParameters(IMethodSymbol constructor) => constructor.Parameters
            .Count(parameter => Members.TakenBy(parameter, parts.Select(part => part.Member)) is null);
        return members.Constructors(type)
            .OrderBy(OtherParameters)
            .Select(constructor => Construct(type, constructor, parts, kept))
            .FirstOrDefault(expression => expression is not null);
    }

    /// <summary>A call of the constructor, with an initializer for the parts that it does not take.</summary>
    private string? Construct(ITypeSymbol type, IMethodSymbol constructor, List<Part> parts, string? kept)
    {
        Member[] all = members.Of(type);
        List<Part> left = [.. parts, .. Others(all, parts, kept)];
        List<string> arguments = [];
        foreach (IParameterSymbol parameter in constructor.Parameters)
        {
            Member? taken = Members.TakenBy(parameter, all);
            Part? part = left.Find(each => each.Member.Name == taken?.Name);
            if (part is not null)
            {
                left.Remove(part);
                arguments.Add($"{Names.Escaped(parameter.Name)}: {part.Value}");
            }
            else if (!parameter.IsOptional)
            {
                // A parameter that is no member has no known harmless value.
                if (taken is null)
                {
                    return null;
                }

                arguments.Add($"{Names.Escaped(parameter.Name)}: default({Names.Of(parameter.Type)})");
            }
        }

        bool setsTheRest = left.All(part => members.CanInitialize(part.Member.Symbol))
            && Constructions.Required(type).All(required => left.Any(part => part.Member.Name == required.Name));
        return setsTheRest ? $"new {Names.Of(type)}({string.Join(", ", arguments)}){Initializer(left)}" : null;
    }

    /// <summary>
    /// What must be set beside the parts: all that is stored where it is kept, and else what is required.
    /// </summary>
    private static IEnumerable<Part> Others(Member[] all, List<Part> parts, string? kept) =>
        from member in all
        where parts.All(part => part.Member.Name != member.Name)
        where kept is null
            ? Constructions.Required(member.Symbol.ContainingType).Any(required => required.Name == member.Name)
            : member.IsStored
        select new Part(member, kept is null ? "default" : kept + member.Path);

    private sealed record Part(Member Member, string Value);
}
