using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Cuts a graph in two, so that a loop can start one block while it finishes another.</summary>
internal static class GraphCut
{
    /// <summary>The values that cross the cut. It lies beside a kernel, where few do, and halves the work as nearly as that allows.</summary>
    public static Value[] Carried(Graph graph, Value[] roots, Func<Node, bool> isGiven)
    {
        int[] uses = graph.CountUses(roots, isGiven);
        int[] workBefore = new int[graph.Nodes.Count + 1];
        List<int> cuts = [graph.Nodes.TakeWhile(node => node.Op == Op.Input).Count()];
        foreach (Node node in graph.Nodes)
        {
            Routine? routine = node.Op == Op.Result ? node.Operands[0].Node!.Routine : null;
            bool runs = uses[node.Id] > 0 && !isGiven(node);
            workBefore[node.Id + 1] = workBefore[node.Id] + (!runs ? 0 : routine is null ? 1 : routine.Graph.Nodes.Count / routine.Outputs.Count);
            if (runs && routine?.Summary is not null)
            {
                cuts.Add(node.Operands[0].Node!.Id);
                cuts.Add(node.Id + graph.Nodes.Skip(node.Id).TakeWhile(next => next.Op == Op.Result).Count());
            }
        }

        int cut = cuts.OrderBy(id => Math.Abs((2 * workBefore[id]) - workBefore.Last())).First();
        int[] laterUses = graph.CountUses(roots, node => node.Id < cut || isGiven(node));
        return [.. graph.Nodes.Take(cut).Where(node => laterUses[node.Id] > 0 && !isGiven(node)).Select(node => new Value(node, node.NameIsNegated))];
    }
}
