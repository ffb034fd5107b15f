namespace EulerGen.Generator.Model;

internal enum Scaling
{
    PerAxis,
    None,
    Polar,
}

internal enum Preference
{
    Canonical,
    LeastTravel,
    LeastGibbs,
}

/// <summary>The options that bear on the arithmetic. Layout and Vectors are already part of the ports.</summary>
internal sealed record Options
{
    public bool Extrinsic { get; init; }

    public bool Degrees { get; init; }

    public bool Passive { get; init; }

    public bool Positive { get; init; }

    public bool ZeroFirst { get; init; }

    public Scaling Scale { get; init; }

    public bool Eberly { get; init; }

    public bool Precise { get; init; }

    /// <summary>The step that results are multiples of, in the unit.</summary>
    public double? Resolution { get; init; }

    public bool Deterministic { get; init; }

    public bool SystemTrig { get; init; }

    public Preference Prefer { get; init; }

    public bool Continuous { get; init; }

    public bool Closest { get; init; }

    public bool WorldVelocity { get; init; }
}
