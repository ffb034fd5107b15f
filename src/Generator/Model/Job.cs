namespace EulerGen.Generator.Model;

internal enum JobKind
{
    Extract,
    Compose,
    RatesToVelocity,
    VelocityToRates,
}

/// <summary>How a rotation is given or, for compose, returned.</summary>
internal enum RotationForm
{
    Quaternion,
    Matrix,
    HalfTurn,
    Gibbs,
    RotationVector,
    Angles,
    Aim,
    Align,
}

/// <summary>What the method returns beside its results.</summary>
internal enum Status
{
    None,
    Checked,
    Counted,
}

/// <summary>What a method computes, and where its signature keeps each number.</summary>
internal sealed record Job(JobKind Kind, RotationForm Form, Options Options)
{
    /// <summary>One order, or one for each member of the enum parameter.</summary>
    public EquatableArray<Order> Orders { get; init; }

    public Order? From { get; init; }

    public EquatableArray<Limit> Limits { get; init; }

    public EquatableArray<Port> Inputs { get; init; }

    public EquatableArray<Port> Axes { get; init; }

    public Port? Near { get; init; }

    public EquatableArray<Port> Outputs { get; init; }

    public Status Status { get; init; }

    /// <summary>The name of the <c>out bool</c> parameter.</summary>
    public string? Locked { get; init; }

    /// <summary>The enum parameter that gives, or receives, the order.</summary>
    public Parameter? OrderParameter { get; init; }

    public Batch? Batch { get; init; }

    /// <summary>The number of axes, whether they are constants or parameters.</summary>
    public int Joints => Math.Max(Axes.Count, Orders[0].Axes.Count);

    public bool ChoosesOrder => OrderParameter?.Modifier == "out ";

    /// <summary>The parameters that hold one value for a whole batch.</summary>
    public IEnumerable<Port> Settings => Near is null ? Axes : Axes.Append(Near);

    /// <summary>The working precision: double if any number in the signature is.</summary>
    public bool IsDouble => Inputs.Concat(Settings).Concat(Outputs).SelectMany(port => port.Slots).Any(slot => slot.IsDouble);
}

/// <summary>A sequence of axes as written.</summary>
/// <param name="Text">Its name in the generated comment.</param>
/// <param name="Axes">Empty when they come from parameters.</param>
/// <param name="Member">The enum member that names it, as C#.</param>
internal sealed record Order(string Text, EquatableArray<Axis> Axes, string? Member = null);

internal readonly record struct Axis(double X, double Y, double Z)
{
    /// <summary>0, 1 or 2 for an axis along ±x, ±y or ±z; else −1.</summary>
    public int Coordinate => Y == 0 && Z == 0 ? 0 : X == 0 && Z == 0 ? 1 : X == 0 && Y == 0 ? 2 : -1;

    public static Axis Along(int coordinate, int sign = 1) => new(coordinate == 0 ? sign : 0, coordinate == 1 ? sign : 0, coordinate == 2 ? sign : 0);
}

internal sealed record Limit(int Index, double Min, double Max);

/// <summary>The span parameters of a batch.</summary>
/// <param name="Source">The inputs.</param>
/// <param name="Destination">The results.</param>
/// <param name="Flags">What the checked form would return for each element.</param>
/// <param name="IsPlainData">Whether the elements hold no references, so that their memory can be viewed as another type.</param>
internal sealed record Batch(Parameter Source, Parameter Destination, Parameter? Flags, bool IsPlainData);
