using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Selections that nearly always go one way, such as those for lock, and that one branch can make together.
/// </summary>
/// <param name="Choices">The selections that other nodes use.</param>
/// <param name="Conditions">What must hold for all to go the usual way.</param>
/// <param name="Needs">The values that they select by and among.</param>
internal sealed record RareCases(Node[] Choices, Mask[] Conditions, Value[] Needs)
{
    private const int FewestWorthABranch = 4;

    /// <summary>Those on the way to the roots that wait for no other, if there are enough.</summary>
    public static RareCases? Among(Graph graph, Value[] roots, Func<Node, bool> isGiven)
    {
        int[] uses = graph.CountUses(roots, isGiven);
        HashSet<Node> group = [];
        bool[] waits = new bool[uses.Length];
        foreach (Node node in graph.Nodes.Where(node => uses[node.Id] > 0 && !isGiven(node)))
        {
            Node[] needs = [.. node.Needs.Select(operand => operand.Node).OfType<Node>()];
            waits[node.Id] = needs.Any(need => waits[need.Id] || (group.Contains(need) && !IsLopsided(node)));
            if (IsLopsided(node) && !waits[node.Id])
            {
                group.Add(node);
            }
        }

        if (group.Count < FewestWorthABranch)
        {
            return null;
        }

        int[] outerUses = graph.CountUses(roots, node => isGiven(node) || group.Contains(node));
        Node[] members = [.. group.OrderBy(node => node.Id)];
        IEnumerable<Node> needed = members.SelectMany(node => node.Operands)
            .Select(operand => operand.Node).OfType<Node>();
        IEnumerable<Node> masks = members.Select(node => node.Operands[0].Node!).Distinct();
        return new RareCases(
            [.. members.Where(node => outerUses[node.Id] > 0)],
            [.. masks.Select(mask => new Mask(new Value(mask, negated: mask.Usually == false)))],
            [.. needed.Except(group).Select(node => new Value(node))]);
    }

    /// <summary>What a value is in the usual case.</summary>
    public Value Usual(Value value)
    {
        if (value.Node is not { } node || Needs.Contains(new Value(node)))
        {
            return value;
        }

        Value usual = Usual(node.Operands[node.Operands[0].Node!.Usually == true ? 1 : 2]);
        return value.Negated ? -usual : usual;
    }

    private static bool IsLopsided(Node node) => node.Op == Op.Select && node.Operands[0].Node!.Usually is not null;
}
