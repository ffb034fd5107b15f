using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Prints one element in vector registers, so that no choice is a branch. Each value fills every lane,
/// except in a call, whose rows run side by side and stay packed for as long as calls follow.
/// </summary>
internal sealed class LanePrinter(CodeWriter writer, Scope scope, VectorDialect dialect, IReadOnlyList<int> laneOfRow) : GraphPrinter(writer, scope, dialect)
{
    private readonly VectorDialect vectors = dialect;
    private readonly Dictionary<Node, (Code Vector, int Lane)> packed = [];
    private readonly Dictionary<Node, int> depths = [];

    /// <summary>Says that inputs are the lanes of one vector.</summary>
    public void GivePacked(string name, Code vector, IEnumerable<Node> lanes)
    {
        Code local = Declare(name, vector);
        foreach ((Node node, int lane) in lanes.Select((node, lane) => (node, lane)))
        {
            packed[node] = (local, lane);
            Skip(node);
        }
    }

    /// <summary>A value as a plain number.</summary>
    public Code Scalar(Value value) =>
        value.IsConstant ? Literal.Of(value.Constant, vectors.Context.IsDouble)
        : !value.Negated && packed.TryGetValue(value.Node!, out (Code Vector, int Lane) place) ? place.Vector.Member($"GetElement({Literal.Of(place.Lane)})")
        : Text(value).Member("ToScalar()");

    /// <summary>A mask as a plain condition.</summary>
    public Code Scalar(Mask mask) => mask.Value.IsConstant
        ? (mask.IsTrue ? "true" : "false")
        : Code.Binary(Text(mask.Value.Negated ? !mask : mask).Member("ExtractMostSignificantBits()"), mask.Value.Negated ? "==" : "!=", "0", Precedence.Comparison);

    /// <summary>One vector with the values in its first lanes, and copies of them in the rest.</summary>
    public Code Pack(IReadOnlyList<Value> values, bool isMask = false)
    {
        values = [.. values.Select(value => value is { Negated: false, Node.Op: Op.Unwind } ? value.Node.Operands[0] : value)];
        if (values.All(value => value == values[0]))
        {
            return Text(values[0], isMask);
        }

        Value[] lanes = [.. Enumerable.Range(0, vectors.Lanes).Select(lane => values[lane < values.Count ? lane : 0])];
        if (!isMask && values.All(value => value.IsConstant))
        {
            return vectors.Create([.. lanes.Select(Scalar)]);
        }

        if (values.All(value => !value.IsConstant && !value.Negated && packed.ContainsKey(value.Node!)) && values.Select(value => packed[value.Node!].Vector).Distinct().Count() == 1)
        {
            Code source = packed[values[0].Node!].Vector;
            bool inOrder = values.Select((value, lane) => packed[value.Node!].Lane == lane).All(same => same);
            return inOrder ? source : vectors.Shuffle(source, lanes.Select(value => packed[value.Node!].Lane));
        }

        // The value that takes longest to compute goes in last.
        int[] order = [.. Enumerable.Range(0, values.Count).OrderBy(lane => Depth(values[lane]))];
        Butterfly? pair = Butterfly.Among(values);
        Value[] held = pair is null ? [values[order[0]]] : [pair.Sum, pair.Difference];
        Code vector = pair is null ? Text(held[0], isMask) : Both(pair, lanes);
        foreach (int lane in order.Where(lane => !held.Contains(values[lane])))
        {
            vector = vectors.WithLane(vector, lane, Text(values[lane], isMask));
        }

        return vector;
    }

    // Such a sum needs no local if it turns out to be half of a butterfly.
    protected override IEnumerable<Node> Postponed(Graph graph) =>
        graph.Nodes.Where(node => node.Routine?.Summary is not null).SelectMany(call => call.Operands).Select(argument => argument.Node).OfType<Node>().Where(node => node.Op == Op.Add);

    protected override void PrintCall(Routine routine, Node[] results)
    {
        Node[][] rows = [.. results.GroupBy(result => result.Row).Select(row => row.ToArray())];
        rows = rows.Length == laneOfRow.Count && rows.Last()[0].Row < rows.Length ? [.. rows.OrderBy(row => laneOfRow[row[0].Row])] : rows;
        for (int start = 0; start < rows.Length; start += vectors.Lanes)
        {
            Node[][] group = [.. rows.Skip(start).Take(vectors.Lanes)];
            if (group.Length == 1)
            {
                base.PrintCall(routine, group[0]);
                continue;
            }

            Code[] arguments = [.. routine.Parameters.Select((parameter, i) =>
            {
                Value[] column = [.. group.Select(row => row[0].Needs.ElementAt(i))];
                return Argument(routine, i, Pack(column, parameter.Node!.IsMask), column);
            })];
            string stem = routine.Summary is null ? routine.Name : "angle";
            string?[] names = [.. routine.Outputs.Select((output, i) =>
                group.Any(row => row.Any(result => result.Output == i)) ? (routine.Outputs.Count == 1 ? stem : output.Node!.Name) + "Lanes" : null)];
            Code[] outputs = Run(routine, arguments, names);
            for (int lane = 0; lane < group.Length; lane++)
            {
                foreach (Node result in group[lane])
                {
                    packed[result] = (outputs[result.Output], lane);
                }
            }
        }
    }

    protected override Code Unprinted(Node node, bool negated)
    {
        if (!packed.TryGetValue(node, out (Code Vector, int Lane) place))
        {
            return base.Unprinted(node, negated);
        }

        Code local = Declare(node.Name ?? "value", vectors.Shuffle(place.Vector, [place.Lane]));
        Remember(node, local);
        return local.Flipped(negated);
    }

    /// <summary>One multiply-add by ±1 puts a sum and a difference in their lanes, with the bits that each has alone.</summary>
    private Code Both(Butterfly pair, Value[] lanes)
    {
        Code signs = vectors.Create([.. lanes.Select(lane => Scalar(lane == pair.Difference ? -1 : 1))]);
        string name = $"{pair.Sum.Node!.Name ?? "sum"}And{(pair.Difference.Node!.Name ?? "difference").Capitalized()}";
        return Declare(name, vectors.MultiplyAdd([Text(pair.Term), signs, Text(pair.Shared)]));
    }

    /// <summary>A rough count of the operations that a value must wait for.</summary>
    private int Depth(Value value)
    {
        if (value.Node is not { } node)
        {
            return 0;
        }

        if (!depths.TryGetValue(node, out int depth))
        {
            depths[node] = depth = node.Needs.Select(Depth).DefaultIfEmpty().Max() + (node.Op is Op.Sqrt or Op.Divide or Op.Result ? 6 : 1);
        }

        return depth;
    }
}
