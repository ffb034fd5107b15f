using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Four nodes of the form (a·b ± a·b) ± (a·b ± a·b), where each a is a lane of one vector and each b of another.
/// A product of two quaternions has this form, and a few shuffles then compute it with the same roundings.
/// </summary>
internal static class BilinearPack
{
    /// <summary>The live nodes that have this form, if there are four.</summary>
    public static Node[]? Find(Graph graph, int[] uses, ICollection<Node> first, ICollection<Node> second)
    {
        bool IsProduct(Value term) => term.Node is { Op: Op.Multiply, Operands: var factors }
            && first.Contains(factors[0].Node!) && second.Contains(factors[1].Node!);
        bool IsPair(Value pair) => pair.Node is { Op: Op.Add } sum && sum.Operands.All(IsProduct);

        Node[] found =
            [.. graph.Nodes.Where(node => uses[node.Id] > 0 && node.Op == Op.Add && node.Operands.All(IsPair))];
        return found.Length == 4 ? found : null;
    }
}
