using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Divides a block's work into passes. A processor overlaps the turns of a loop only as far as its scheduler holds
/// them, so each pass must have a short chain of waits, and few enough values for the registers.
/// </summary>
internal sealed class Passes
{
    private const int LongWait = 4;
    private const int MostWork = 80;
    private const int LeastWork = 16;

    private readonly Graph graph;
    private readonly Node[] live;
    private readonly int[] passOf;
    private readonly int[] lastPassOf;

    public Passes(BlockSteps steps, Func<Node, bool> isGiven)
    {
        graph = steps.Plan.Graph;
        int[] uses = graph.CountUses(steps.Roots, isGiven);
        bool[] inSequence = steps.InSequence();
        live = [.. graph.Nodes.Where(node => uses[node.Id] > 0 && !isGiven(node))];
        Node[] independent = [.. live.Where(node => node.Op != Op.Input && !inSequence[node.Id])];
        List<Node[]> passes = [.. AtKernels(independent).SelectMany(Shortened)];
        if (steps.Plan.Carried.Length > 0)
        {
            passes.Add([.. live.Where(node => inSequence[node.Id])]);
        }

        Count = passes.Count;
        passOf = [.. graph.Nodes.Select(_ => Count - 1)];
        lastPassOf = new int[graph.Nodes.Count];
        for (int pass = 0; pass < Count; pass++)
        {
            Place(passes[pass], pass);
        }

        foreach (Node root in steps.Roots.Select(root => root.Node).OfType<Node>())
        {
            lastPassOf[root.Id] = Count - 1;
        }

        // A port's numbers are loaded together, since they share their shuffles.
        foreach (Value[] numbers in BlockMemory.PerElement(steps.Plan).Select(input => input.Values))
        {
            Node[] port = [.. numbers.Select(number => number.Node!)];
            int first = port.Min(node => passOf[node.Id]);
            Array.ForEach(port, node => passOf[node.Id] = first);
        }
    }

    public int Count { get; }

    /// <summary>The nodes that a pass computes for later ones.</summary>
    public IEnumerable<Node> Leaving(int pass) =>
        live.Where(node => passOf[node.Id] == pass && lastPassOf[node.Id] > pass);

    /// <summary>Whether a pass after this one reads the node.</summary>
    public bool Outlives(Node node, int pass) => lastPassOf[node.Id] > pass;

    private static IEnumerable<Node> NeedsOf(Node node) => node.Needs.Select(operand => operand.Node).OfType<Node>();

    private static bool InOneCall(Node a, Node b) =>
        a.Op == Op.Result && b.Op == Op.Result && a.Operands[0] == b.Operands[0];

    private void Place(Node[] nodes, int pass)
    {
        foreach (Node node in nodes)
        {
            passOf[node.Id] = pass;
            foreach (Node need in NeedsOf(node))
            {
                lastPassOf[need.Id] = pass;
                passOf[need.Id] = Math.Min(passOf[need.Id], pass);
            }
        }
    }

    /// <summary>Starts a pass at each kernel whose arguments it would wait long for.</summary>
    private static IEnumerable<Node[]> AtKernels(Node[] nodes)
    {
        List<Node> pass = [];
        Dictionary<Node, int> waits = [];
        int WaitFor(IEnumerable<Value> values) =>
            values.Select(value => value.Node is { } node && waits.TryGetValue(node, out int wait) ? wait : 0)
                .DefaultIfEmpty().Max();

        foreach (Node node in nodes)
        {
            bool isKernel = node.Source?.Summary is not null;
            if (isKernel && WaitFor(node.Operands[0].Node!.Operands) >= LongWait)
            {
                yield return [.. pass];
                pass.Clear();
                waits.Clear();
            }

            pass.Add(node);
            waits[node] = WaitFor(node.Needs) + (isKernel ? LongWait : 1);
        }

        yield return [.. pass];
    }

    /// <summary>Splits a long pass where the fewest values cross, counting a cut far from the middle as more.</summary>
    private IEnumerable<Node[]> Shortened(Node[] pass)
    {
        int total = pass.Sum(GraphCut.WorkOf);
        if (total <= MostWork)
        {
            return [pass];
        }

        int[] lastUser = new int[graph.Nodes.Count];
        foreach (Node node in live)
        {
            foreach (Node need in NeedsOf(node))
            {
                lastUser[need.Id] = node.Id;
            }
        }

        (int best, int leastCost, int work) = (0, int.MaxValue, 0);
        for (int cut = 1; cut < pass.Length; cut++)
        {
            work += GraphCut.WorkOf(pass[cut - 1]);
            if (work < LeastWork || total - work < LeastWork || InOneCall(pass[cut - 1], pass[cut]))
            {
                continue;
            }

            int next = pass[cut].Id;
            int crossing = live.Count(node => node.Id < next && lastUser[node.Id] >= next);
            int cost = crossing + (8 * Math.Abs((2 * work) - total) / total);
            (best, leastCost) = cost < leastCost ? (cut, cost) : (best, leastCost);
        }

        return best == 0 ? [pass] : Shortened([.. pass.Take(best)]).Concat(Shortened([.. pass.Skip(best)]));
    }
}
