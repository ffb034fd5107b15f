using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Kernels;

/// <summary>The precision, unit and source of trigonometry that a graph is built for.</summary>
/// <param name="IsDouble">The working precision.</param>
/// <param name="Degrees">The unit.</param>
/// <param name="SystemTrig">Whether System.Math stands in for the kernels.</param>
internal sealed record Arithmetic(bool IsDouble, bool Degrees, bool SystemTrig)
{
    public const double SingleEpsilon = 1.0 / (1 << 23);
    public const double DoubleEpsilon = 1.0 / (1L << 52);

    /// <summary>The ε of the coarsest input, which bounds how well a lock or a boundary can be told.</summary>
    public double InputEpsilon { get; init; }

    /// <summary>Whether results are rounded from double to float as they are stored.</summary>
    public bool Narrows { get; init; }

    public double Epsilon => IsDouble ? DoubleEpsilon : SingleEpsilon;

    public double CoarsestEpsilon => Narrows ? SingleEpsilon : InputEpsilon;

    public double HalfTurn => Degrees ? 180 : Math.PI;

    public double Turn => 2 * HalfTurn;

    /// <summary>One radian in the unit.</summary>
    public double Radian => HalfTurn / Math.PI;

    /// <summary>The greatest finite number.</summary>
    public double Greatest => IsDouble ? double.MaxValue : float.MaxValue;

    /// <summary>The least squared length whose fourth-degree products keep their precision near lock.</summary>
    public double LeastNorm => IsDouble ? 1e-120 : 1e-10;

    /// <summary>The greatest squared length whose own square is finite.</summary>
    public double GreatestNorm => IsDouble ? 1e150 : 1e19;

    /// <summary>Reports minus a half turn as a half turn.</summary>
    public Value AboveMinusHalfTurn(Value angle) => Value.Select(angle <= -HalfTurn, HalfTurn, angle);
}
