using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Generator.Emit;

/// <summary>Hands out names that clash with nothing in this block or around it.</summary>
internal sealed class Scope
{
    private readonly HashSet<string> parameters;
    private readonly HashSet<string> names;

    public Scope(IEnumerable<string> taken)
    {
        parameters = [.. taken];
        names = [.. parameters];
    }

    private Scope(Scope outer) => (parameters, names) = (outer.parameters, [.. outer.names]);

    public Scope Nested() => new(this);

    /// <summary>Whether the name was taken from the start, and not by a local.</summary>
    public bool IsParameter(string name) => parameters.Contains(name);

    public bool Has(string name) => names.Contains(name);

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
