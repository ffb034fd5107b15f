using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// A quaternion as two complex numbers: U turns by half the sum of the outer angles, and V by half their
/// difference. At lock one of them vanishes.
/// </summary>
internal sealed class SumAndDifference
{
    public const string Split =
        "Split the rotation: U turns by half the sum of the outer angles, and V by half their difference.";

    private readonly Mask uVanishes;
    private readonly Mask vVanishes;

    /// <summary>Takes U and V, and the ratio of their sizes below which the smaller one has vanished.</summary>
    public SumAndDifference(AngleMath math, Complex u, Complex v, double tolerance)
    {
        (U, V) = (u.Named("u"), v.Named("v"));
        (UNorm, VNorm) = (u.Norm.Named("uNorm"), v.Norm.Named("vNorm"));
        Norm = (UNorm + VNorm).Named("uvNorm");

        math.Graph.Step("At lock U or V vanishes, and the other stands in for it.");
        Value negligible = (Norm * (tolerance * tolerance)).Named("negligible")
            .Noted("(lock distance / 2)²");
        uVanishes = !(negligible <= UNorm).Named("uCounts").Usually();
        vVanishes = !(negligible <= VNorm).Named("vCounts").Usually();
        Locked = !(!uVanishes & !vVanishes).Named("unlocked");
    }

    public Complex U { get; }

    public Complex V { get; }

    public Value UNorm { get; }

    public Value VNorm { get; }

    public Mask Locked { get; }

    /// <summary>A small multiple of the quaternion's squared norm.</summary>
    public Value Norm { get; }

    /// <summary>|U|·|V|, or zero at lock.</summary>
    public Value Product => Value.Select(uVanishes, 0, Value.Select(vVanishes, 0, Value.Sqrt(UNorm * VNorm)));

    public OuterAxes Outer => new((UNorm - VNorm) / Norm, Product * 2 / Norm, vVanishes);

    /// <summary>
    /// The outer angles from their half sum and half difference. At lock the one that has vanished is
    /// replaced by the other, or its conjugate, which makes one angle exactly zero.
    /// </summary>
    public (Complex Outer, Complex Inner) OuterPhases(AxisChain chain, Complex halfSum, Complex halfDifference)
    {
        Complex sumAtLock = chain.ZeroOutermost ? halfDifference.Conjugate : halfDifference;
        Complex differenceAtLock = chain.ZeroOutermost ? halfSum.Conjugate : halfSum;
        Complex sum = Complex.Select(uVanishes, sumAtLock, halfSum).Named("sum");
        Complex difference = Complex.Select(vVanishes, differenceAtLock, halfDifference).Named("difference");
        return (sum * difference, sum * difference.Conjugate);
    }
}
