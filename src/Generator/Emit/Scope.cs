using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Generator.Emit;

/// <summary>Hands out names that clash with nothing in this block or around it.</summary>
internal sealed class Scope(IEnumerable<string> taken)
{
    /// <summary>Stands for the letter that tells the two copies of a local apart. No identifier can contain it.</summary>
    public const char Twin = '§';

    private readonly HashSet<string> names = [.. taken];
    private bool twinned;

    public Scope Nested() => new(names);

    /// <summary>A scope for code that is written once and then doubled. Its names end in <see cref="Twin"/>.</summary>
    public Scope Twinned() => new(names) { twinned = true };

    public string Take(string wanted)
    {
        string name = wanted;
        string joint = char.IsDigit(wanted[wanted.Length - 1]) ? "_" : "";
        for (int copy = 2; !Claim(name); copy++)
        {
            name = wanted + joint + Literal.Of(copy);
        }

        return twinned ? name + Twin : name;
    }

    private bool Claim(string name) => twinned
        ? !names.Contains(name + "B") && names.Add(name + "A") && names.Add(name + "B")
        : SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && names.Add(name);
}
