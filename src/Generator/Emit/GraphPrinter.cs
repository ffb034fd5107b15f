using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Prints a graph as straight-line code. What has no local is written in place.</summary>
internal class GraphPrinter(CodeWriter writer, Scope scope, Dialect dialect)
{
    private readonly Dictionary<Node, Code> printed = [];
    private readonly HashSet<Node> given = [];
    private readonly Dictionary<Node, string> postponed = [];
    private readonly List<string> guards = [];
    private string? step;
    private string? lastNote;

    /// <summary>
    /// Vector code has no path for angles too large to reduce. Its results count only under this
    /// condition, or always if it is null; the scalar code takes the rest.
    /// </summary>
    public string? Guard => guards.Count == 0 ? null : string.Join(" && ", guards);

    protected CodeWriter Writer { get; } = writer;

    protected Scope Scope { get; } = scope;

    protected Dialect Dialect { get; } = dialect;

    /// <summary>What tells the locals of one row of a routine from those of the next.</summary>
    private string RowSuffix { get; init; } = "";

    /// <summary>The plain code is the one to be read, so it alone has the comments.</summary>
    private bool Explains => Dialect is ScalarDialect;

    /// <summary>Says that a node's value is already at hand.</summary>
    public void Give(Node node, Code code)
    {
        given.Add(node);
        printed[node] = code;
    }

    /// <summary>Writes the statements that the roots need. <paramref name="load"/> reads the inputs.</summary>
    public void Print(Graph graph, IEnumerable<Value> roots, Func<Node, Code>? load = null)
    {
        given.UnionWith(printed.Keys);
        int[] uses = graph.CountUses(roots, given.Contains);
        string?[] names = LocalNames.Of(graph, uses, repeatsProducts: Explains);
        HashSet<Node> waiting = [.. Postponed(graph)];
        bool IsWanted(Node node) => uses[node.Id] > 0 && !given.Contains(node);
        foreach (Node node in graph.Nodes)
        {
            if (node.Op == Op.Call && graph.ResultsOf(node).Where(IsWanted).ToArray() is { Length: > 0 } results)
            {
                BeginStep(node);
                PrintCall(node.Routine!, results);
            }
            else if (names[node.Id] is not { } name || node.Op == Op.Result || !IsWanted(node) || IsLeftToGuard(node))
            {
                continue;
            }
            else if (waiting.Contains(node))
            {
                postponed[node] = name;
            }
            else
            {
                BeginStep(node);
                Define(node, name, node.Op == Op.Input ? load!(node) : default(Code?));
            }
        }
    }

    /// <summary>Writes the statements that some outputs of a routine need.</summary>
    public void PrintRoutine(Routine routine, IEnumerable<Value> outputs, Code[] arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            Give(routine.Parameters[i].Node!, arguments[i]);
        }

        Print(routine.Graph, outputs);
    }

    public Code Text(Mask mask) => Text(mask.Value, isMask: true);

    public Code Text(Value value, bool isMask = false)
    {
        if (value.IsConstant)
        {
            return isMask ? Dialect.Constant(value.Is(1)) : Dialect.Constant(value.Constant);
        }

        Code code = Signed(value);
        if (!code.Negative)
        {
            return code;
        }

        return isMask ? Dialect.Not(code) : Code.Prefix("-", code);
    }

    /// <summary>The value as something that can be read many times at no cost.</summary>
    public Code Local(Value value, string name, bool isMask = false) =>
        value.IsConstant ? Text(value, isMask) : Hold(Text(value, isMask), name, value.Node);

    /// <summary>The nodes that get their locals only when they are first read.</summary>
    protected virtual IEnumerable<Node> Postponed(Graph graph) => [];

    /// <summary>Prints the live results of one call, row by row.</summary>
    protected virtual void PrintCall(Routine routine, Node[] results)
    {
        foreach (IGrouping<int, Node> row in results.GroupBy(result => result.Row))
        {
            string?[] names = new string?[routine.Outputs.Count];
            foreach (Node result in row)
            {
                names[result.Output] = result.Name ?? "value";
            }

            Code[] outputs = RunRow(routine, [.. row.First().Needs], names);
            foreach (Node result in row)
            {
                printed[result] = outputs[result.Output];
            }
        }
    }

    protected virtual Routine ForRow(Routine routine, Value[] arguments) => routine.ForRow(arguments);

    protected Code[] RunRow(Routine routine, Value[] arguments, string?[] names)
    {
        Code Passed(Value argument, int index) =>
            Argument(
                routine, index, Text(argument, routine.Parameters[index].Node!.IsMask), [argument], DigitOf(names));
        return Run(ForRow(routine, arguments), [.. arguments.Select(Passed)], names);
    }

    /// <summary>The text of a node that has not been given a local.</summary>
    protected virtual Code Unprinted(Node node, bool negated)
    {
        Value[] operands = node.Operands;
        Code Term(int index) => Signed(negated ? -operands[index] : operands[index]);
        switch (node.Op)
        {
            case Op.Unwind when IsLeftToGuard(node):
                return Term(0);
            case Op.Add:
                return Sum(Term(0), Term(1));
            case Op.MultiplyAdd when !Dialect.Context.Fuses:
                // A series reads from its lowest power.
                return operands[0].Node is { Op: Op.MultiplyAdd } rest && !printed.ContainsKey(rest)
                    ? Sum(Term(2), Product(Op.Multiply, operands[1], operands[0]).Flipped(negated))
                    : Sum(Product(Op.Multiply, operands[0], operands[1]).Flipped(negated), Term(2));
            case Op.Multiply or Op.Divide:
                return Product(node.Op, operands[0], operands[1]).Flipped(negated);
            case Op.PlusZero:
                return Sum(Signed(operands[0]), Dialect.Constant(0)).Flipped(negated);
            case Op.Abs:
                return Dialect.Apply(node, [Signed(operands[0])]).Flipped(negated);
            case Op.MultiplyAdd when Signed(operands[0]).Negative:
                return Dialect.Apply(node, [Text(-operands[0]), Text(-operands[1]), Text(operands[2])])
                    .Flipped(negated);
            default:
                Code[] texts = [.. operands.Select(operand => Text(operand, operand.Node?.IsMask == true))];
                return Dialect.Apply(node, texts).Flipped(negated);
        }
    }

    protected bool IsGiven(Node node) => given.Contains(node);

    /// <summary>Leaves a node to <see cref="Unprinted"/>.</summary>
    protected void Skip(Node node) => given.Add(node);

    protected void Remember(Node node, Code code) => printed[node] = code;

    /// <summary>Declares a local of the type that a node has, or for a number if there is none.</summary>
    protected Code Declare(string name, Code code, Node? like = null, string? note = null)
    {
        Local local = Dialect.Local(Scope, Explains ? Distinct(name, like) : name, code, like);
        Writer.Line(local.Declaration, note);
        if (local.Correction is not null)
        {
            Writer.Line(local.Correction);
        }

        return local.Reading;
    }

    /// <summary>Prepares the text of an argument that stands for the given values.</summary>
    protected Code Argument(Routine routine, int index, Code code, IReadOnlyList<Value> values, string rowSuffix = "")
    {
        Node parameter = routine.Parameters[index].Node!;
        Node? unwound = values.Select(value => value.Node)
            .FirstOrDefault(node => node is not null && IsLeftToGuard(node));
        if (unwound is not null || (routine.Summary is null && !values.All(value => value.IsConstant)))
        {
            code = Hold(code, parameter.Name + rowSuffix, parameter);
        }

        if (unwound is not null && Dialect is VectorDialect vectors)
        {
            guards.Add(vectors.AllWithin(code, Text(unwound.Operands[1])));
        }

        return code;
    }

    /// <summary>Runs a routine once, and returns the locals that hold the outputs that have a name.</summary>
    protected Code[] Run(Routine routine, Code[] arguments, string?[] names)
    {
        if (routine.Summary is null)
        {
            var body = new GraphPrinter(Writer, Scope, Dialect) { RowSuffix = DigitOf(names) };
            body.PrintRoutine(routine, routine.Outputs.Where((_, i) => names[i] is not null), arguments);
            Code Held(Value output, int i) => names[i] is { } name ? Hold(body.Text(output), name, null) : default;
            return [.. routine.Outputs.Select(Held)];
        }

        string call = $"{RoutineFunction.Of(routine, Dialect)}({string.Join(", ", arguments)}";
        string type = routine.IsWide ? "double" : Dialect.LocalType(null);
        string[] locals = [.. names.Select(name => name is null ? "_" : Scope.Take(name))];
        Writer.Line(locals.Length == 1
            ? $"{type} {locals[0]} = {call});"
            : $"{call}, {string.Join(", ", locals.Select(local => $"out {type} {local}"))});");
        return [.. locals.Select(local => (Code)local)];
    }

    /// <summary>The digit that ends the names of a row's results, if one does.</summary>
    private static string DigitOf(string?[] names) =>
        Array.Find(names, name => name is not null) is { } name && char.IsDigit(name[name.Length - 1])
            ? name.Substring(name.Length - 1)
            : "";

    /// <summary>A name that is taken gets a word, where a number would say nothing.</summary>
    private string Distinct(string name, Node? like)
    {
        if (Scope.IsParameter(name))
        {
            return like is { IsMask: true } ? "is" + name.Capitalized() : name + "Value";
        }

        return Scope.Has(name) ? LocalNames.Other(name) : name;
    }

    private void BeginStep(Node node)
    {
        if (Explains && node.Step is { } next && next != step && node.Op != Op.Input)
        {
            Writer.Paragraph(step = next);
        }
    }

    private Code Sum(Code left, Code right)
    {
        if (left.Negative == right.Negative)
        {
            return Dialect.Rounded(Code.Binary(left, "+", right, Precedence.Sum)).Flipped(left.Negative);
        }

        (Code added, Code subtracted) = left.Negative ? (right, left) : (left, right);
        return Dialect.Rounded(Code.Binary(added, "-", subtracted, Precedence.Sum));
    }

    private Code Product(Op op, Value a, Value b)
    {
        (Code left, Code right) = (Signed(a), Signed(b));
        Code product = op == Op.Divide && (!b.IsConstant || (float)b.Constant == 0)
            ? Dialect.Quotient(left, right)
            : Code.Binary(left, op == Op.Divide ? "/" : "*", right, Precedence.Product);
        return Dialect.Rounded(product).Flipped(left.Negative != right.Negative);
    }

    private bool IsLeftToGuard(Node node) => node.Op == Op.Unwind && Dialect is VectorDialect;

    private Code Hold(Code code, string name, Node? like) => code.IsName ? code : Declare(name, code, like);

    private Code Signed(Value value)
    {
        if (value.Node is not { } node)
        {
            return Dialect.Constant(Math.Abs(value.Constant)).Flipped(value.Constant < 0);
        }

        if (printed.TryGetValue(node, out Code code))
        {
            return code.Flipped(value.Negated);
        }

        return postponed.TryGetValue(node, out string? name)
            ? Define(node, name).Flipped(value.Negated)
            : Unprinted(node, value.Negated);
    }

    private Code Define(Node node, string name, Code? loaded = null)
    {
        postponed.Remove(node);
        Code code = loaded ?? Text(new Value(node, node.NameIsNegated), node.IsMask);
        return printed[node] = Declare(name + RowSuffix, code, node, NoteOn(node, code)).Flipped(node.NameIsNegated);
    }

    private string? NoteOn(Node node, Code code)
    {
        if (!Explains || RowSuffix is not ("" or "0"))
        {
            return null;
        }

        string? note = node.Op == Op.Unwind
            ? "a huge angle first loses its whole turns"
            : node.Note ?? Constants.NoteOn(code.Text, Dialect.Type == "double");
        bool repeats = note == lastNote;
        lastNote = note;
        return repeats ? null : note;
    }
}
