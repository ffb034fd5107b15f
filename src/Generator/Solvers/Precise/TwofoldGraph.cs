using System.Runtime.CompilerServices;
using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Builds a computation again in twofold numbers, from its inputs on. Every solver and every form of
/// input thus becomes precise with its formulas written once. The plain nodes are left unused.
/// </summary>
/// <param name="math">The job's arithmetic.</param>
/// <param name="target">The graph that is built in.</param>
internal sealed class TwofoldGraph(AngleMath math, Graph target)
{
    // Kernels are shared by all methods, and never changed once made.
    private static readonly ConditionalWeakTable<Routine, Routine> Functions = new();

    private readonly TwofoldMath twofold = new(target);
    private readonly Dictionary<Node, Twofold> built = [];
    private readonly Dictionary<Node, Twofold[][]> calls = [];

    /// <summary>Builds all that the roots need, in the order and under the comments of the plain derivation.</summary>
    public void Prepare(IEnumerable<Value> roots)
    {
        int[] uses = target.CountUses(roots);
        foreach (Node node in target.Nodes.Where(node => uses[node.Id] > 0).ToArray())
        {
            Node placed = node.Op == Op.Result ? node.Operands[0].Node! : node;
            target.Step(placed.Step ?? "Each number is a double and what its rounding left out.");
            Of(new Value(node));
        }
    }

    /// <summary>The value in twofold numbers. For a mask, the high part is the mask.</summary>
    public Twofold Of(Value value)
    {
        if (value.Node is not { } node)
        {
            return Twofold.OfConstant(value.Constant);
        }

        if (!built.TryGetValue(node, out Twofold result))
        {
            built[node] = result = Build(node).Named(NameOf(node));
        }

        return value.Negated ? Negated(result, node.IsMask) : result;
    }

    private static Twofold Negated(Twofold a, bool isMask) => isMask ? new Twofold((!new Mask(a.High)).Value, 0) : -a;

    private static string NameOf(Node node) => node switch
    {
        { Name: { } name, NameIsNegated: true } => "minus" + name.Capitalized(),
        { Name: { } name } => name,
        { IsMask: true } => "holds",
        { Op: Op.Add or Op.MultiplyAdd } => "sum",
        { Op: Op.Multiply } => "product",
        _ => "term",
    };

    private Twofold Build(Node node)
    {
        if (node.Op is Op.Input or Op.MaskInput)
        {
            return new Twofold(new Value(node), 0);
        }

        if (node.Op == Op.Result)
        {
            return Call(node.Operands[0].Node!)[node.Row][node.Output];
        }

        Twofold[] operands = [.. node.Operands.Select(Of)];
        (Twofold a, Twofold b, Twofold c) =
            (operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));
        return node.Op switch
        {
            Op.Add => twofold.Sum(a, b),
            Op.Multiply => twofold.Product(a, b),
            Op.MultiplyAdd => twofold.Sum(twofold.Product(a, b).Named("product"), c),
            Op.Divide => twofold.Quotient(a, b),
            Op.Sqrt => twofold.Root(a),
            Op.Abs => Twofold.Abs(a),
            Op.Min => Twofold.Select(a.High < b.High, a, b),
            Op.Max => Twofold.Select(a.High > b.High, a, b),
            Op.PlusZero => a with { High = Value.PlusZero(a.High) },
            Op.TimesSignOf => a.Each(part => Value.TimesSignOf(part, b.High)),
            Op.Select => Twofold.Select(new Mask(a.High), b, c),
            Op.NegateIf => Twofold.NegateIf(new Mask(a.High), b),
            Op.Unwind => a with { High = OnHighParts(node, operands) },
            _ => new Twofold(OnHighParts(node, operands), 0),
        };
    }

    /// <summary>Comparisons, whole numbers and library calls have no use for the low parts.</summary>
    private static Value OnHighParts(Node node, Twofold[] operands) =>
        Graph.Apply(node.Op, [.. operands.Select(operand => operand.High)]);

    /// <summary>The outputs of a call, by row.</summary>
    private Twofold[][] Call(Node call)
    {
        if (!calls.TryGetValue(call, out Twofold[][]? outputs))
        {
            Routine routine = call.Routine!;
            int width = routine.Parameters.Count;
            Value[][] rows = [.. Enumerable.Range(0, call.Operands.Length / width)
                .Select(row => call.Operands.Skip(row * width).Take(width).ToArray())];
            calls[call] = outputs = routine.Summary is null ? [.. rows.Select(InPlace)] : Called(routine, rows);

            Twofold[] InPlace(Value[] row) => Outputs(routine.ForRow(row), target, [.. row.Select(Of)]);
        }

        return outputs;
    }

    private Twofold[][] Called(Routine routine, Value[][] rows)
    {
        Value[][] arguments = [.. rows.Select(row => Flattened(row.Select(Of)))];
        Value[][] results = target.Map(Functions.GetValue(routine, Function), arguments);
        Twofold[] Paired(Value[] row) =>
            [.. routine.Outputs.Select((_, i) => new Twofold(row[2 * i], row[(2 * i) + 1]))];
        return [.. results.Select(Paired)];
    }

    private Routine Function(Routine plain)
    {
        if (plain == math.Kernels.Atan2)
        {
            return TwofoldArctangent.For(math.Arithmetic);
        }

        Value[] Body(Routine r)
        {
            Twofold[] parameters =
                [.. plain.Parameters.Select(parameter => Twofold.Parameter(r, parameter.Node!.Name!))];
            return Flattened(Outputs(plain, r.Graph, parameters).Select(WithLowComputed));
        }

        return new Routine("Twofold" + plain.Name, Body) { Summary = plain.Summary };
    }

    /// <summary>A function's outputs must be computed ones, even where a low part is known to be zero.</summary>
    private static Twofold WithLowComputed(Twofold output) => output.Low.IsConstant
        ? output with { Low = Graph.Apply(Op.Multiply, output.High, 0).Named(output.High.Node!.Name + "Low") }
        : output;

    private static Value[] Flattened(IEnumerable<Twofold> numbers) =>
        [.. numbers.SelectMany(number => new[] { number.High, number.Low })];

    private Twofold[] Outputs(Routine routine, Graph graph, Twofold[] arguments)
    {
        var body = new TwofoldGraph(math, graph);
        for (int i = 0; i < arguments.Length; i++)
        {
            body.built[routine.Parameters[i].Node!] = arguments[i];
        }

        return [.. routine.Outputs.Select(body.Of)];
    }
}
