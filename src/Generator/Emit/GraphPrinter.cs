using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Prints a graph as straight-line code. What has no local is written in place.</summary>
internal class GraphPrinter(CodeWriter writer, Scope scope, Dialect dialect)
{
    private readonly Dictionary<Node, Code> printed = [];
    private readonly HashSet<Node> given = [];
    private readonly Dictionary<Node, string> postponed = [];
    private readonly List<string> guards = [];

    /// <summary>
    /// Vector code has no path for angles too large to reduce. Its results count only under this
    /// condition, or always if it is null; the scalar code takes the rest.
    /// </summary>
    public string? Guard => guards.Count == 0 ? null : string.Join(" && ", guards);

    protected CodeWriter Writer { get; } = writer;

    protected Scope Scope { get; } = scope;

    protected Dialect Dialect { get; } = dialect;

    /// <summary>Says that a node's value is already at hand.</summary>
    public void Give(Node node, Code code)
    {
        given.Add(node);
        printed[node] = code;
    }

    /// <summary>Writes the statements that the roots need, starting with the inputs, which <paramref name="load"/> reads.</summary>
    public void Print(Graph graph, IEnumerable<Value> roots, Func<Node, Code>? load = null)
    {
        int[] uses = graph.CountUses(roots, given.Contains);
        string?[] names = LocalNames.Of(graph, uses);
        HashSet<Node> waiting = [.. Postponed(graph)];
        foreach (Node node in graph.Nodes)
        {
            if (node.Op == Op.Call)
            {
                Node[] results = [.. graph.Nodes.Skip(node.Id + 1).TakeWhile(next => next.Op == Op.Result).Where(result => uses[result.Id] > 0 && !given.Contains(result))];
                if (results.Length > 0)
                {
                    PrintCall(node.Routine!, results);
                }
            }
            else if (names[node.Id] is { } name && node.Op != Op.Result && !given.Contains(node) && !IsLeftToGuard(node))
            {
                if (waiting.Contains(node))
                {
                    postponed[node] = name;
                }
                else
                {
                    Define(node, name, node.Op == Op.Input ? load!(node) : default(Code?));
                }
            }
        }
    }

    public Code Text(Mask mask) => Text(mask.Value, isMask: true);

    public Code Text(Value value, bool isMask = false)
    {
        if (value.IsConstant)
        {
            return isMask ? Dialect.Constant(value.Is(1)) : Dialect.Constant(value.Constant);
        }

        Code code = Signed(value);
        return !code.Negative ? code : isMask ? Dialect.Not(code) : Code.Prefix("-", code);
    }

    /// <summary>The value as something that can be read many times at no cost.</summary>
    public Code Local(Value value, string name, bool isMask = false) => value.IsConstant ? Text(value, isMask) : Hold(Text(value, isMask), name, isMask);

    /// <summary>The nodes that get their locals only when they are first read.</summary>
    protected virtual IEnumerable<Node> Postponed(Graph graph) => [];

    /// <summary>Prints the live results of one call, row by row.</summary>
    protected virtual void PrintCall(Routine routine, Node[] results)
    {
        foreach (IGrouping<int, Node> row in results.GroupBy(result => result.Row))
        {
            string?[] names = [.. routine.Outputs.Select((_, output) => row.FirstOrDefault(result => result.Output == output) is { } result ? result.Name ?? "value" : null)];
            Code[] outputs = RunRow(routine, [.. row.First().Needs], names);
            foreach (Node result in row)
            {
                printed[result] = outputs[result.Output];
            }
        }
    }

    protected virtual Routine ForRow(Routine routine, Value[] arguments) => routine.ForRow(arguments);

    protected Code[] RunRow(Routine routine, Value[] arguments, string?[] names) =>
        Run(ForRow(routine, arguments), [.. arguments.Select((argument, i) => Argument(routine, i, Text(argument, routine.Parameters[i].Node!.IsMask), [argument]))], names);

    /// <summary>The text of a node that has not been given a local.</summary>
    protected virtual Code Unprinted(Node node, bool negated)
    {
        Value[] operands = node.Operands;
        if (IsLeftToGuard(node))
        {
            return Signed(operands[0]).Flipped(negated);
        }

        switch (node.Op)
        {
            case Op.Add:
                return Sum(Signed(negated ? -operands[0] : operands[0]), Signed(negated ? -operands[1] : operands[1]));
            case Op.MultiplyAdd when !Dialect.Context.UsesVectors:
                return Sum(Product(operands[0], "*", operands[1]).Flipped(negated), Signed(negated ? -operands[2] : operands[2]));
            case Op.Multiply or Op.Divide:
                return Product(operands[0], node.Op == Op.Divide ? "/" : "*", operands[1]).Flipped(negated);
            case Op.PlusZero:
                Code left = Signed(operands[0]);
                return (left.Negative ? Code.Binary(Dialect.Constant(0), "-", left, Precedence.Sum) : Code.Binary(left, "+", Dialect.Constant(0), Precedence.Sum)).Flipped(negated);
            case Op.Abs:
                return Dialect.Apply(node, [Signed(operands[0])]).Flipped(negated);
            case Op.MultiplyAdd when Signed(operands[0]).Negative:
                return Dialect.Apply(node, [Text(-operands[0]), Text(-operands[1]), Text(operands[2])]).Flipped(negated);
            default:
                return Dialect.Apply(node, [.. operands.Select(operand => Text(operand, operand.Node?.IsMask == true))]).Flipped(negated);
        }
    }

    /// <summary>Leaves a node to <see cref="Unprinted"/>.</summary>
    protected void Skip(Node node) => given.Add(node);

    protected void Remember(Node node, Code code) => printed[node] = code;

    protected Code Declare(string name, Code code, bool isMask = false)
    {
        name = Scope.Take(name);
        Writer.Line($"{Dialect.LocalType(isMask)} {name} = {code};");
        return name;
    }

    /// <summary>Prepares the text of an argument that stands for the given values.</summary>
    protected Code Argument(Routine routine, int index, Code code, IReadOnlyList<Value> values)
    {
        Node parameter = routine.Parameters[index].Node!;
        Node? unwound = values.Select(value => value.Node).FirstOrDefault(node => node is not null && IsLeftToGuard(node));
        if (unwound is not null || (routine.Summary is null && !values.All(value => value.IsConstant)))
        {
            code = Hold(code, parameter.Name!, parameter.IsMask);
        }

        if (unwound is not null && Dialect is VectorDialect { Class: var vector })
        {
            guards.Add($"{vector}.LessThanOrEqualAll({vector}.Abs({code}), {Text(unwound.Operands[1])})");
        }

        return code;
    }

    /// <summary>Runs a routine once, and returns the locals that hold the outputs that have a name.</summary>
    protected Code[] Run(Routine routine, Code[] arguments, string?[] names)
    {
        if (routine.Summary is null)
        {
            GraphPrinter body = Expand(routine, routine.Outputs.Where((_, i) => names[i] is not null), arguments, Writer, Scope);
            return [.. routine.Outputs.Select((output, i) => names[i] is { } name ? Hold(body.Text(output), name, false) : default)];
        }

        string function = Dialect.Context.Function(routine.Name + Dialect.Suffix, routine, (text, name) => WriteFunction(routine, text, name));
        if (names.Length == 1)
        {
            return [Declare(names[0]!, $"{function}({string.Join(", ", arguments)})")];
        }

        string[] locals = [.. names.Select(name => name is null ? "_" : Scope.Take(name))];
        Writer.Line($"{function}({string.Join(", ", arguments)}, {string.Join(", ", locals.Select(local => $"out {Dialect.LocalType(false)} {local}"))});");
        return [.. locals.Select(local => (Code)local)];
    }

    private static Code Sum(Code left, Code right) =>
        left.Negative == right.Negative ? Code.Binary(left, "+", right, Precedence.Sum).Flipped(left.Negative)
        : left.Negative ? Code.Binary(right, "-", left, Precedence.Sum)
        : Code.Binary(left, "-", right, Precedence.Sum);

    private Code Product(Value a, string symbol, Value b)
    {
        (Code left, Code right) = (Signed(a), Signed(b));
        return Code.Binary(left, symbol, right, Precedence.Product).Flipped(left.Negative != right.Negative);
    }

    private bool IsLeftToGuard(Node node) => node.Op == Op.Unwind && Dialect is VectorDialect;

    private Code Hold(Code code, string name, bool isMask) => code.Text.All(c => char.IsLetterOrDigit(c) || c == '_') ? code : Declare(name, code, isMask);

    private Code Signed(Value value) =>
        value.Node is null ? Dialect.Constant(Math.Abs(value.Constant)).Flipped(value.Constant < 0)
        : printed.TryGetValue(value.Node, out Code code) ? code.Flipped(value.Negated)
        : postponed.TryGetValue(value.Node, out string? name) ? Define(value.Node, name).Flipped(value.Negated)
        : Unprinted(value.Node, value.Negated);

    private Code Define(Node node, string name, Code? loaded = null)
    {
        postponed.Remove(node);
        Code code = loaded ?? Text(new Value(node, node.NameIsNegated), node.IsMask);
        return printed[node] = Declare(name, code, node.IsMask).Flipped(node.NameIsNegated);
    }

    private GraphPrinter Expand(Routine routine, IEnumerable<Value> outputs, Code[] arguments, CodeWriter text, Scope names)
    {
        var body = new GraphPrinter(text, names, Dialect);
        for (int i = 0; i < arguments.Length; i++)
        {
            body.Give(routine.Parameters[i].Node!, arguments[i]);
        }

        body.Print(routine.Graph, outputs);
        return body;
    }

    private void WriteFunction(Routine routine, CodeWriter text, string name)
    {
        var names = new Scope([]);
        Code[] parameters = [.. routine.Parameters.Select(parameter => (Code)names.Take(parameter.Node!.Name!))];
        string[] results = routine.Outputs.Count == 1 ? [] : [.. routine.Outputs.Select(output => names.Take(output.Node!.Name + "Out"))];
        string list = string.Join(", ", parameters.Select(parameter => $"{Dialect.Type} {parameter}").Concat(results.Select(result => $"out {Dialect.Type} {result}")));
        text.Line("// " + routine.Summary);
        if (Dialect is VectorDialect && routine.Outputs.Count <= 3)
        {
            Dialect.Context.Hint(text, "AggressiveInlining");
        }

        text.Open($"static {(results.Length == 0 ? Dialect.Type : "void")} {name}({list})");
        GraphPrinter body = Expand(routine, routine.Outputs, parameters, text, names);
        for (int i = 0; i < routine.Outputs.Count; i++)
        {
            text.Line($"{(results.Length == 0 ? "return" : results[i] + " =")} {body.Text(routine.Outputs[i])};");
        }

        text.Close();
    }
}
