namespace EulerGen.Generator.Model;

internal enum JobKind
{
    Extract,
    Compose,
    RatesToVelocity,
    VelocityToRates,

    /// <summary>From one form of rotation to another, with no angles.</summary>
    ChangeForm,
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

    /// <summary>Where the forward axis points.</summary>
    Direction,
}

/// <summary>What the method returns beside its results.</summary>
internal enum Status
{
    None,
    Checked,
    Counted,

    /// <summary>The result is nullable, and is null where a checked form would return false.</summary>
    Optional,
}

/// <summary>What a method computes, and where its signature keeps each number.</summary>
internal sealed record Job(JobKind Kind, RotationForm Form, Options Options)
{
    /// <summary>One order, or one for each member of the enum parameter.</summary>
    public EquatableArray<Order> Orders { get; init; }

    public Order? From { get; init; }

    /// <summary>The frame, unit and sense of the incoming angles of a conversion.</summary>
    public Options? FromOptions { get; init; }

    public BasisChange? Basis { get; init; }

    /// <summary>The body's pointing axis.</summary>
    public Axis? Forward { get; init; }

    public EquatableArray<Limit> Limits { get; init; }

    public EquatableArray<Port> Inputs { get; init; }

    public EquatableArray<Port> Axes { get; init; }

    public Port? Near { get; init; }

    public Port? Parent { get; init; }

    public Port? Mount { get; init; }

    public EquatableArray<Port> Outputs { get; init; }

    public Port? Remainder { get; init; }

    public Status Status { get; init; }

    /// <summary>The name of the <c>out bool</c> parameter.</summary>
    public string? Locked { get; init; }

    /// <summary>The enum parameter that gives, or receives, the order.</summary>
    public Parameter? OrderParameter { get; init; }

    public Batch? Batch { get; init; }

    /// <summary>The number of axes, whether they are constants or parameters.</summary>
    public int Joints => Math.Max(Axes.Count, Orders[0].Axes.Count);

    public bool ChoosesOrder => OrderParameter?.Modifier == "out ";

    /// <summary>
    /// The further inputs. In a batch, each is one value for all elements unless its <see cref="Port.Spread"/> says
    /// otherwise.
    /// </summary>
    public IEnumerable<Port> Settings => Axes.Concat(new[] { Near, Parent, Mount }.OfType<Port>());

    /// <summary>The outputs, and then the remainder.</summary>
    public IEnumerable<Port> Results => Remainder is null ? Outputs : Outputs.Append(Remainder);

    public bool HasRates => Kind is JobKind.RatesToVelocity or JobKind.VelocityToRates;

    public bool HasReferences => Parent is not null || Mount is not null;
}
