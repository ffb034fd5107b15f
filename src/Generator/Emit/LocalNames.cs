using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Decides which nodes become locals, those that are named or shared, and what each is called.</summary>
internal static class LocalNames
{
    /// <summary>By node id; null for a node that is dead or is written in place.</summary>
    public static string?[] Of(Graph graph, int[] uses)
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

            names[id] = node.Name ?? (uses[id] > 1 || repeated[id] ? NameByStructure(node) ?? (users[id] ?? "result") + (node.IsMask ? "Test" : "Term") : null);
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

    private static string? NameByStructure(Node node)
    {
        string?[] parts = [.. node.Operands.Select(operand => operand.Node is { Name: { Length: <= 12 } name, NameIsNegated: false } ? name : null)];
        return parts.Contains(null) ? null
            : node.Op == Op.Multiply ? parts[0] + (parts[0] == parts[1] ? "Squared" : parts[1]!.Capitalized())
            : node.Op == Op.Abs ? "abs" + parts[0]!.Capitalized()
            : null;
    }

    // Some dialect spells each of these with an operand written twice.
    private static bool RepeatsOperands(Op op) => op is Op.Lesser or Op.Greater or Op.Exceeds or Op.Min or Op.Max or Op.NegateIf or Op.Unwind or Op.Within;
}
