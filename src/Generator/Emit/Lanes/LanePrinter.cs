using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Prints one element in vector registers, so that no choice is a branch. Each value fills every lane,
/// except in a call, whose rows run side by side and stay packed for as long as calls follow.
/// </summary>
internal sealed class LanePrinter(CodeWriter writer, Scope scope, VectorDialect dialect, IReadOnlyList<int> laneOfRow)
    : GraphPrinter(writer, scope, dialect)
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

    /// <summary>Multiplies two quaternions that were both given packed, if the graph does, in their vectors.</summary>
    public void PackProductOfInputs(Graph graph, IEnumerable<Value> roots)
    {
        Node[][] inputs = [.. packed.Keys.GroupBy(node => packed[node].Vector).Select(lanes => lanes.ToArray())];
        if (inputs.Length < 2)
        {
            return;
        }

        int[] uses = graph.CountUses(roots);
        IEnumerable<Node[]?> products =
            from first in inputs
            from second in inputs.Where(other => other != first)
            select BilinearPack.Find(graph, uses, first, second);
        if (products.FirstOrDefault(found => found is not null) is { } sums)
        {
            GivePacked("productLanes", InLanes(sums), sums);
        }
    }

    /// <summary>A value as a plain number.</summary>
    public Code Scalar(Value value)
    {
        if (value.IsConstant)
        {
            return Literal.Of(value.Constant, vectors.Context.IsDouble);
        }

        return IsPacked(value)
            ? packed[value.Node!].Vector.Member($"GetElement({Literal.Of(packed[value.Node!].Lane)})")
            : Text(value).Member("ToScalar()");
    }

    /// <summary>A mask as a plain condition.</summary>
    public Code Scalar(Mask mask)
    {
        if (mask.Value.IsConstant)
        {
            return mask.IsTrue ? "true" : "false";
        }

        Code bits = Text(mask.Value.Negated ? !mask : mask).Member("ExtractMostSignificantBits()");
        return Code.Binary(bits, mask.Value.Negated ? "==" : "!=", "0", Precedence.Comparison);
    }

    /// <summary>One vector with the values in its first lanes, and copies of them in the rest.</summary>
    public Code Pack(IReadOnlyList<Value> values, bool isMask = false)
    {
        values = [.. values.Select(BeforeUnwinding)];
        if (values.All(value => value == values[0]))
        {
            return Text(values[0], isMask);
        }

        Value[] lanes = [.. Enumerable.Range(0, vectors.Lanes).Select(lane => values[lane < values.Count ? lane : 0])];
        if (!isMask && values.All(value => value.IsConstant))
        {
            return vectors.Create([.. lanes.Select(Scalar)]);
        }

        if (values.All(IsPacked) && SourcesOf(values).Length == 1)
        {
            bool inOrder = values.Select((value, lane) => packed[value.Node!].Lane == lane).All(same => same);
            return inOrder ? SourcesOf(values)[0] : Shuffled(SourcesOf(values)[0], lanes);
        }

        return ProductPack.Of(values) is { } product ? Multiplied(product) : Inserted(values, lanes, isMask);
    }

    // A sum needs no local if it turns out to be half of a butterfly, nor does any part of a packed product.
    protected override IEnumerable<Node> Postponed(Graph graph)
    {
        Node[] calls = [.. graph.Nodes.Where(node => node.Op == Op.Call)];
        IEnumerable<Value> kernelArguments = calls.Where(call => call.Routine!.Summary is not null)
            .SelectMany(call => call.Operands);
        IEnumerable<Node> sums = kernelArguments.Select(argument => argument.Node)
            .OfType<Node>().Where(node => node.Op == Op.Add);
        return vectors.Lanes < 4
            ? sums
            : sums.Concat(calls.SelectMany(call => ProductPack.Of(call.Operands)?.Covered ?? []));
    }

    protected override void PrintCall(Routine routine, Node[] results)
    {
        Node[][] rows = [.. results.GroupBy(result => result.Row).Select(row => row.ToArray())];
        bool isOneRowForEachAngle = rows.Length == laneOfRow.Count && rows.Last()[0].Row < rows.Length;
        rows = isOneRowForEachAngle ? [.. rows.OrderBy(row => laneOfRow[row[0].Row])] : rows;
        for (int start = 0; start < rows.Length; start += vectors.Lanes)
        {
            Node[][] group = [.. rows.Skip(start).Take(vectors.Lanes)];
            if (group.Length == 1)
            {
                base.PrintCall(routine, group[0]);
            }
            else
            {
                PrintSideBySide(routine, group);
            }
        }
    }

    protected override Code Unprinted(Node node, bool negated)
    {
        if (!packed.TryGetValue(node, out (Code Vector, int Lane) place))
        {
            return base.Unprinted(node, negated);
        }

        Code local = Declare(node.Name ?? "value", vectors.Spread(place.Vector, place.Lane));
        Remember(node, local);
        return local.Flipped(negated);
    }

    // Vectors leave huge angles to a guard.
    private static Value BeforeUnwinding(Value value) =>
        value is { Negated: false, Node.Op: Op.Unwind } ? value.Node.Operands[0] : value;

    private void PrintSideBySide(Routine routine, Node[][] rows)
    {
        Code Column(Value parameter, int index)
        {
            Value[] column = [.. rows.Select(row => row[0].Needs.ElementAt(index))];
            return Argument(routine, index, Pack(column, parameter.Node!.IsMask), column);
        }

        string? NameOf(Value output, int index)
        {
            string stem = routine.Summary is null ? routine.Name : "angle";
            bool isLive = rows.Any(row => row.Any(result => result.Output == index));
            return isLive ? (routine.Outputs.Count == 1 ? stem : output.Node!.Name) + "Lanes" : null;
        }

        Code[] outputs = Run(routine, [.. routine.Parameters.Select(Column)], [.. routine.Outputs.Select(NameOf)]);
        for (int lane = 0; lane < rows.Length; lane++)
        {
            foreach (Node result in rows[lane])
            {
                packed[result] = (outputs[result.Output], lane);
            }
        }
    }

    private bool IsPacked(Value value) => !value.IsConstant && !value.Negated && packed.ContainsKey(value.Node!);

    private Code[] SourcesOf(IEnumerable<Value> values) =>
        [.. values.Select(value => packed[value.Node!].Vector).Distinct()];

    private Code Shuffled(Code source, Value[] lanes) =>
        vectors.Shuffle(source, lanes.Select(value => packed[value.Node!].Lane));

    /// <summary>Puts the values in one by one. The one that takes longest to compute goes in last.</summary>
    private Code Inserted(IReadOnlyList<Value> values, Value[] lanes, bool isMask)
    {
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

    /// <summary>
    /// One multiply-add by ±1 puts a sum and a difference in their lanes, with the bits that each has alone.
    /// </summary>
    private Code Both(Butterfly pair, Value[] lanes)
    {
        Code signs = vectors.Create([.. lanes.Select(lane => Scalar(lane == pair.Difference ? -1 : 1))]);
        string name = $"{pair.Sum.Node!.Name ?? "sum"}And{(pair.Difference.Node!.Name ?? "difference").Capitalized()}";
        return Declare(name, vectors.MultiplyAdd([Text(pair.Term), signs, Text(pair.Shared)]));
    }

    /// <summary>One node in each lane. They are all sums, or all products of packed values.</summary>
    private Code InLanes(Node[] nodes)
    {
        Value[] Operands(int index) => [.. nodes.Select(node => node.Operands[index])];
        if (nodes[0].Op == Op.Multiply)
        {
            return Code.Binary(Pack(Operands(0)), "*", Pack(Operands(1)), Precedence.Product);
        }

        Code Term(int index) => Declare("termLanes", InLanes([.. Operands(index).Select(term => term.Node!)]));
        (Code first, Code second) = (Term(0), Term(1));
        return vectors.MultiplyAdd([second, SignsOf(Operands(1)), first]);
    }

    private Code Multiplied(ProductPack pack)
    {
        List<Node> products = [.. pack.FirstTerms.Select(term => term.Node!)];
        Code left = Declare("outerLanes", Mixed([.. products.Select(product => product.Operands[0])]));
        Code right = Declare("middleLanes", Mixed([.. products.Select(product => product.Operands[1])]));
        Code partial = Declare("partialLanes", Code.Binary(left, "*", right, Precedence.Product));
        Code swapped = vectors.Shuffle(partial, pack.SecondTerms.Select(term => products.IndexOf(term.Node!)));
        Code first = Code.Binary(Signed(pack.First, pack.FirstTerms), "*", partial, Precedence.Product);
        Code second = Code.Binary(Signed(pack.Second, pack.SecondTerms), "*", swapped, Precedence.Product);
        return Code.Binary(first, "+", second, Precedence.Sum);
    }

    /// <summary>A factor in every lane, with the sign of that lane's term.</summary>
    private Code Signed(Value factor, Value[] terms)
    {
        Code signs = SignsOf(terms);
        return terms.Any(term => term.Negated)
            ? Code.Binary(Text(factor), "*", signs, Precedence.Product)
            : Text(factor);
    }

    private Code SignsOf(Value[] terms) => vectors.Create([.. terms.Select(term => Scalar(term.Negated ? -1 : 1))]);

    /// <summary>Packs values from two vectors, such as sines and cosines.</summary>
    private Code Mixed(Value[] values)
    {
        if (!values.All(IsPacked) || SourcesOf(values) is not { Length: 2 } sources)
        {
            return Pack(values);
        }

        Code fromFirst = vectors.LaneMask(lane => packed[values[lane].Node!].Vector == sources[0]);
        return vectors.Select(fromFirst, Shuffled(sources[0], values), Shuffled(sources[1], values));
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
            int own = node.Op is Op.Sqrt or Op.Divide or Op.Result ? 6 : 1;
            depths[node] = depth = node.Needs.Select(Depth).DefaultIfEmpty().Max() + own;
        }

        return depth;
    }
}
