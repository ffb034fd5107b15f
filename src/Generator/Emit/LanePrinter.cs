using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Prints one element in vector registers, so that no choice is a branch. Each value fills every lane,
/// except in a call, whose rows run side by side and stay packed for as long as calls follow.
/// </summary>
internal sealed class LanePrinter(CodeWriter writer, Scope scope, VectorDialect dialect) : GraphPrinter(writer, scope, dialect)
{
    private readonly VectorDialect vectors = dialect;
    private readonly Dictionary<Node, (Code Vector, int Lane)> packed = [];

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

        Code vector = Text(values[0], isMask);
        for (int lane = 1; lane < values.Count; lane++)
        {
            vector = values[lane] == values[0] ? vector : vectors.WithLane(vector, lane, Text(values[lane], isMask));
        }

        return vector;
    }

    protected override void PrintCall(Routine routine, Node[] results)
    {
        Node[][] rows = [.. results.GroupBy(result => result.Row).Select(row => row.ToArray())];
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
            string?[] names = [.. routine.Outputs.Select(output => (routine.Summary is null ? routine.Name : routine.Outputs.Count == 1 ? "angle" : output.Node!.Name) + "Lanes")];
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
}
