using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Decides which nodes become locals, those that are named or shared, and what each is called.</summary>
internal static class LocalNames
{
    private const int ShortName = 4;

    /// <summary>By node id; null for a node that is dead or is written in place.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="uses">How often each node is used.</param>
    /// <param name="repeatsProducts">Whether a product of two locals is written twice, as on paper, and not
    /// named.</param>
    public static string?[] Of(Graph graph, int[] uses, bool repeatsProducts)
    {
        // A shared node without a name of its own is called after a named node that uses it.
        string?[] names = new string?[uses.Length];
        string?[] users = new string?[uses.Length];
        bool[] repeated = new bool[uses.Length];
        for (int id = uses.Length - 1; id >= 0; id--)
        {
            Node node = graph.Nodes[id];
            if (uses[id] == 0)
            {
                continue;
            }

            bool isRepeated = repeatsProducts && uses[id] == 2 && node.Op == Op.Multiply && Parts(node) is not null;
            bool isShared = (uses[id] > 1 && !isRepeated) || repeated[id];
            names[id] = node.Name ?? (isShared ? NameByStructure(node) ?? NameByUser(node, users[id]) : null);
            foreach (Value operand in node.Needs)
            {
                if (operand.Node is { } used)
                {
                    users[used.Id] = node.Name ?? users[id] ?? users[used.Id];
                    repeated[used.Id] |= RepeatsOperands(node.Op) && !used.IsMask;
                }
            }
        }

        return names;
    }

    /// <summary>The name for a second value of the same meaning, which is most often the other solution's.</summary>
    public static string Other(string name)
    {
        string stem = name.TrimEnd('0', '1', '2', '3');
        return stem + "Other" + name.Substring(stem.Length);
    }

    private static string NameByUser(Node node, string? user) => (user ?? "result") + (node.IsMask ? "Test" : "Term");

    /// <summary>The names of the operands, if all have one.</summary>
    private static string[]? Parts(Node node) =>
        Array.TrueForAll(node.Operands, operand => operand.Node?.Name is not null)
            ? Array.ConvertAll(node.Operands, operand => operand.Node!.Name!)
            : null;

    private static string? NameByStructure(Node node)
    {
        if (Parts(node) is not { } parts || node.Operands.Any(operand => operand.Node!.NameIsNegated))
        {
            return null;
        }

        return node.Op switch
        {
            Op.Multiply when parts[0] == parts[1] => parts[0] + "Squared",
            Op.Multiply when parts.All(part => part.Length <= ShortName) => parts[0] + parts[1].Capitalized(),
            Op.Multiply when parts.All(IsComplexPart) => Ending(parts[0]).ToLowerInvariant() + Ending(parts[1]),
            Op.Abs => "abs" + parts[0].Capitalized(),
            Op.ToSingle => parts[0] + "Single",
            _ => null,
        };
    }

    private static bool IsComplexPart(string name) => name.Length > 2 && Ending(name) is "Re" or "Im";

    private static string Ending(string name) => name.Substring(name.Length - 2);

    // Some dialect spells each of these with an operand written twice.
    private static bool RepeatsOperands(Op op) =>
        op is Op.Lesser or Op.Greater or Op.Exceeds or Op.NegateIf or Op.Unwind or Op.Within;
}
