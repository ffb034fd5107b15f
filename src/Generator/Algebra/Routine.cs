namespace EulerGen.Generator.Algebra;

/// <summary>A small graph of its own that <see cref="Graph.Map(Routine, IEnumerable{Value[]})"/> applies to several rows.</summary>
internal sealed class Routine
{
    private readonly List<Value> parameters = [];

    /// <summary>Builds the routine by running <paramref name="body"/> on symbolic parameters.</summary>
    public Routine(string name, Func<Routine, Value[]> body)
    {
        Name = name;
        Outputs = body(this);
    }

    public string Name { get; }

    /// <summary>What the routine does. One that has a summary is printed as a function; any other is written out in place.</summary>
    public string? Summary { get; init; }

    /// <summary>
    /// Given one row's arguments, a routine with the same results in fewer operations, though not in a
    /// shorter chain of them. It suits a batch, where other elements fill the waits.
    /// </summary>
    public Func<IReadOnlyList<Value>, Routine>? ForBatch { get; init; }

    public Graph Graph { get; } = new();

    public IReadOnlyList<Value> Parameters => parameters;

    public IReadOnlyList<Value> Outputs { get; }

    public Value Number(string name)
    {
        parameters.Add(Graph.Input(name));
        return parameters[parameters.Count - 1];
    }

    public Mask Condition(string name)
    {
        Mask mask = Graph.MaskInput(name);
        parameters.Add(mask.Value);
        return mask;
    }
}
