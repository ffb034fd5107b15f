using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>A port and the value of each of its numbers, by index.</summary>
internal sealed record Binding(Port Port, Value[] Values)
{
    public Value this[Slot slot] => slot.Index < 0 ? slot.Filler : Values[slot.Index];

    public Vec Vector => Vec.Of(i => Values[i]);
}

/// <summary>A finished graph, and how its inputs and outputs meet the signature.</summary>
internal sealed record Plan(Graph Graph, Binding[] Inputs, Binding[] Settings, Binding[] Outputs)
{
    /// <summary>What the checked forms return.</summary>
    public Mask Solved { get; init; } = true;

    public Mask HasSecond { get; init; } = false;

    public Mask Locked { get; init; } = false;

    /// <summary>The index of the cheapest order.</summary>
    public Value OrderIndex { get; init; }

    /// <summary>
    /// The lane for each angle of the product that puts it where the signature holds it, so that no shuffle is needed.
    /// </summary>
    public IReadOnlyList<int> Lanes { get; init; } = [];

    /// <summary>The angles that a continuous batch carries from each element to the next.</summary>
    public Value[] Carried { get; init; } = [];

    /// <summary>The values that the signature asks for; all else is dead.</summary>
    public IEnumerable<Value> Roots(Job job)
    {
        IEnumerable<Value> roots = Outputs.SelectMany(output => output.Values);
        roots = job.Status != Status.None ? roots.Append(Solved.Value) : roots;
        roots = job.Status == Status.Counted ? roots.Append(HasSecond.Value) : roots;
        roots = job.Locked is not null ? roots.Append(Locked.Value) : roots;
        return job.ChoosesOrder ? roots.Append(OrderIndex) : roots;
    }
}
