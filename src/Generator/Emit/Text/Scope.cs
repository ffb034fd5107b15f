using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Generator.Emit;

/// <summary>Hands out names that clash with nothing in this block or around it.</summary>
internal sealed class Scope(IEnumerable<string> taken)
{
    private readonly HashSet<string> names = [.. taken];

    public Scope Nested() => new(names);

    public string Take(string wanted)
    {
        string name = wanted;
        string joint = char.IsDigit(wanted[wanted.Length - 1]) ? "_" : "";
        for (int copy = 2; SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || !names.Add(name); copy++)
        {
            name = wanted + joint + Literal.Of(copy);
        }

        return name;
    }
}
