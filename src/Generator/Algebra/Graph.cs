namespace EulerGen.Generator.Algebra;

/// <summary>A branch-free computation in which equal subexpressions are one node.</summary>
internal sealed class Graph
{
    private readonly List<Node> nodes = [];
    private readonly Dictionary<Key, Node> shared = [];
    private string? step;

    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>Begins a step of the derivation. The sentence is printed above what is built from here on.</summary>
    public void Step(string? sentence) => step = sentence;

    public Value Input(string name) => new Value(Append(Op.Input, [])).Named(name);

    public Mask MaskInput(string name) => new Mask(new Value(Append(Op.MaskInput, []))).Named(name);

    /// <summary>Finds or adds a node. At least one operand must belong to a graph.</summary>
    public static Value Apply(Op op, params Value[] operands)
    {
        var key = new Key(op, operands[0], Operand(1), Operand(2));
        Graph graph = (key.A.Node ?? key.B.Node ?? key.C.Node)!.Graph;
        if (!graph.shared.TryGetValue(key, out Node? node))
        {
            graph.shared[key] = node = graph.Append(op, operands);
        }

        return new Value(node);

        Value Operand(int index) => index < operands.Length ? operands[index] : default;
    }

    /// <summary>
    /// Runs a routine on up to four independent rows of arguments, which a printer may pack into the
    /// lanes of one vector. The results are indexed by row, then by output.
    /// </summary>
    public Value[][] Map(Routine routine, IEnumerable<Value[]> rows)
    {
        Value[] arguments = [.. rows.SelectMany(row => row)];
        var call = new Node(this, nodes.Count, Op.Call, arguments) { Routine = routine, Step = step };
        nodes.Add(call);
        var results = new Value[call.Operands.Length / routine.Parameters.Count][];
        for (int row = 0; row < results.Length; row++)
        {
            results[row] = new Value[routine.Outputs.Count];
            for (int output = 0; output < routine.Outputs.Count; output++)
            {
                var result = new Node(this, nodes.Count, Op.Result, [new Value(call)]) { Row = row, Output = output };
                nodes.Add(result);
                results[row][output] = new Value(result);
            }
        }

        return results;
    }

    /// <summary>Runs a routine of one output, and names each row's result.</summary>
    public Value[] Map(Routine routine, IEnumerable<Value[]> rows, Func<int, string> name) =>
        [.. Map(routine, rows).Select((results, row) => results[0].Named(name(row)))];

    /// <summary>The results of a call, which follow it.</summary>
    public IEnumerable<Node> ResultsOf(Node call)
    {
        for (int id = call.Id + 1; id < nodes.Count && nodes[id].Op == Op.Result; id++)
        {
            yield return nodes[id];
        }
    }

    /// <summary>Which nodes are sources, or need one, by id.</summary>
    public bool[] Downstream(Func<Node, bool> isSource)
    {
        bool[] reached = new bool[nodes.Count];
        foreach (Node node in nodes)
        {
            reached[node.Id] = isSource(node);
            foreach (Value operand in node.Needs)
            {
                reached[node.Id] |= operand.Node is { } used && reached[used.Id];
            }
        }

        return reached;
    }

    /// <summary>How often each node is used on the way to the roots, by id. Zero means dead.</summary>
    public int[] CountUses(IEnumerable<Value> roots, Func<Node, bool>? isGiven = null)
    {
        int[] uses = new int[nodes.Count];
        foreach (Value root in roots)
        {
            Use(root);
        }

        for (int id = nodes.Count - 1; id >= 0; id--)
        {
            if (uses[id] > 0 && isGiven?.Invoke(nodes[id]) != true)
            {
                foreach (Value operand in nodes[id].Needs)
                {
                    Use(operand);
                }
            }
        }

        return uses;

        void Use(Value value)
        {
            if (value.Node is { } node)
            {
                uses[node.Id]++;
            }
        }
    }

    private Node Append(Op op, Value[] operands)
    {
        var node = new Node(this, nodes.Count, op, operands) { Step = step };
        nodes.Add(node);
        return node;
    }

    private readonly record struct Key(Op Op, Value A, Value B, Value C);
}
