namespace EulerGen.Generator.Algebra;

/// <summary>A small graph of its own, which another graph applies to several rows.</summary>
internal sealed class Routine
{
    private readonly List<Value> parameters = [];
    private readonly Func<Routine, Value[]> body;
    private readonly IReadOnlyList<Value>? arguments;

    /// <summary>Builds the routine by running <paramref name="body"/> on symbolic parameters.</summary>
    public Routine(string name, Func<Routine, Value[]> body)
        : this(name, body, null)
    {
    }

    private Routine(string name, Func<Routine, Value[]> body, IReadOnlyList<Value>? arguments)
    {
        (Name, this.body, this.arguments) = (name, body, arguments);
        Outputs = body(this);
    }

    public string Name { get; }

    /// <summary>What it does. With a summary it is printed as a function, and without one in place.</summary>
    public string? Summary { get; init; }

    /// <summary>
    /// Given one row's arguments, a routine with the same results in fewer operations, though not in a
    /// shorter chain of them. It suits a batch, where other elements fill the waits.
    /// </summary>
    public Func<IReadOnlyList<Value>, Routine>? ForBatch { get; init; }

    /// <summary>The same as a chain of short routines, each taking the outputs of the one before.</summary>
    public Func<IReadOnlyList<Value>, Routine[]>? InStages { get; init; }

    /// <summary>A routine with the same results whose choices are cheap to make on the bits of a scalar.</summary>
    public Routine? WithoutBranches { get; init; }

    /// <summary>A routine that is as accurate, and takes and gives floats that are held in doubles.</summary>
    public Routine? Widened { get; init; }

    /// <summary>Whether this is such a routine.</summary>
    public bool IsWide { get; init; }

    /// <summary>
    /// Whether its results are angles, whose range holds only once they are rounded to the working precision.
    /// </summary>
    public bool GivesAngles { get; init; }

    /// <summary>
    /// Whether it has one output, and its first parameter is a condition that all rows share and only bad input fails.
    /// </summary>
    public bool MarksBadInput { get; init; }

    public Graph Graph { get; } = new();

    public IReadOnlyList<Value> Parameters => parameters;

    public IReadOnlyList<Value> Outputs { get; }

    /// <summary>
    /// The routine for one row. One that is written out in place folds that row's constants, which packed
    /// lanes cannot, so any arithmetic that it does between constants must be exact.
    /// </summary>
    public Routine ForRow(IReadOnlyList<Value> row) =>
        Summary is null && row.Any(argument => argument.IsConstant) ? new Routine(Name, body, row) : this;

    public Value Number(string name) => Parameter(Graph.Input(name));

    public Mask Condition(string name) => new(Parameter(Graph.MaskInput(name).Value));

    private Value Parameter(Value input)
    {
        parameters.Add(input);
        return arguments?[parameters.Count - 1] is { IsConstant: true } constant ? constant : input;
    }
}
