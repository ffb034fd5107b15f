namespace EulerGen.Generator.Algebra;

/// <summary>Copies what some roots need into a new graph. A subclass changes operands or calls on the way.</summary>
internal class GraphCopy
{
    private readonly Dictionary<Node, Value> copies = [];

    public Graph Graph { get; } = new();

    /// <summary>The copy of a value, or zero for one that was dead.</summary>
    public Value this[Value original]
    {
        get
        {
            if (original.Node is not { } node)
            {
                return original;
            }

            copies.TryGetValue(node, out Value copy);
            return original.Negated ? -copy : copy;
        }
    }

    /// <summary>Copies every input, and whatever else is live. A node that is given becomes an input.</summary>
    public void Run(Graph source, IEnumerable<Value> roots, Func<Node, bool> isGiven)
    {
        int[] uses = source.CountUses(roots, isGiven);
        foreach (Node node in source.Nodes)
        {
            Graph.Step(node.Step);
            if (node.Op == Op.Input || isGiven(node))
            {
                string name = node.Name ?? "value";
                Keep(node, node.IsMask ? Graph.MaskInput(name).Value : Graph.Input(name));
            }
            else if (node.Op == Op.Call)
            {
                CopyCall(
                    node.Routine!,
                    [.. source.ResultsOf(node).Where(result => uses[result.Id] > 0 && !isGiven(result))]);
            }
            else if (uses[node.Id] > 0 && node.Op != Op.Result)
            {
                Keep(node, Graph.Apply(node.Op, [.. node.Operands.Select(operand => Operand(node, operand))]));
            }
        }
    }

    /// <summary>What the copy of a node takes in place of one of the original's operands.</summary>
    protected virtual Value Operand(Node user, Value operand) => this[operand];

    /// <summary>Runs a routine on copied rows. The results are indexed by row, then by output.</summary>
    protected virtual Value[][] Call(Routine routine, Value[][] rows) => Graph.Map(routine, rows);

    /// <summary>Sees each node with its copy, before any that uses it is copied.</summary>
    protected virtual void Copied(Node original, Node copy)
    {
    }

    private void CopyCall(Routine routine, Node[] results)
    {
        Node[][] rows = [.. results.GroupBy(result => result.Row).Select(row => row.ToArray())];
        if (rows.Length == 0)
        {
            return;
        }

        Value[] Arguments(Node result) => [.. result.Needs.Select(argument => Operand(result, argument))];
        Value[][] outputs = Call(routine, [.. rows.Select(row => Arguments(row[0]))]);
        for (int row = 0; row < rows.Length; row++)
        {
            Array.ForEach(rows[row], result => Keep(result, outputs[row][result.Output]));
        }
    }

    private void Keep(Node original, Value copy)
    {
        Node node = copy.Node!;
        (node.Name, node.NameIsNegated) = (original.Name, original.NameIsNegated);
        (node.Note, node.Usually) = (original.Note, original.Usually);
        copies[original] = copy;
        Copied(original, node);
    }
}
