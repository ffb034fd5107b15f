using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Cuts a graph in two, so that a loop can start one block while it finishes another.</summary>
internal static class GraphCut
{
    /// <summary>
    /// The values that cross the cut. It lies beside a kernel, where few do, and halves the work as nearly
    /// as that allows.
    /// </summary>
    public static Value[] Carried(Graph graph, Value[] roots, Func<Node, bool> isGiven)
    {
        int[] uses = graph.CountUses(roots, isGiven);
        int[] workBefore = new int[graph.Nodes.Count + 1];
        List<int> cuts = [graph.Nodes.TakeWhile(node => node.Op == Op.Input).Count()];
        foreach (Node node in graph.Nodes)
        {
            bool runs = uses[node.Id] > 0 && !isGiven(node);
            workBefore[node.Id + 1] = workBefore[node.Id] + (runs ? WorkOf(node) : 0);
            if (runs && node.Source?.Summary is not null)
            {
                Node call = node.Operands[0].Node!;
                cuts.Add(call.Id);
                cuts.Add(graph.ResultsOf(call).Last().Id + 1);
            }
        }

        int cut = cuts.OrderBy(id => Math.Abs((2 * workBefore[id]) - workBefore.Last())).First();
        int[] laterUses = graph.CountUses(roots, node => node.Id < cut || isGiven(node));
        bool Crosses(Node node) => laterUses[node.Id] > 0 && !isGiven(node);
        return [.. graph.Nodes.Take(cut).Where(Crosses).Select(BlockSteps.AsNamed)];
    }

    /// <summary>Roughly how many operations a node stands for.</summary>
    public static int WorkOf(Node node) => node.Source is { } routine
        ? Math.Max(1, (routine.Graph.Nodes.Count - routine.Parameters.Count) / routine.Outputs.Count)
        : 1;
}
