using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Decides at compile time whether a method can solve every input.</summary>
internal static class Coverage
{
    /// <summary>Whether constant axes reach every rotation: the middle one must be perpendicular to the others.</summary>
    public static bool AxesReachAll(AxisChain chain, Arithmetic arithmetic)
    {
        if (chain.Count < 3)
        {
            return false;
        }

        (Complex least, Complex greatest) = AxesSolver.Reach(chain, arithmetic.InputEpsilon);
        return least.Im.Is(0) && greatest.Re.Is(0);
    }

    /// <summary>Whether axes that reach every rotation still do within the limits.</summary>
    public static bool LimitsReachAll(AxisChain chain, IEnumerable<Limit> limits, Arithmetic arithmetic)
    {
        JointRange?[] travels = [.. Enumerable.Range(0, 3).Select(i => limits.FirstOrDefault(limit => limit.Index == i) is { } limit ? new JointRange(limit, arithmetic, 2) : null)];
        int narrowOuter = new[] { travels[0], travels[2] }.Count(travel => travel is { CoversATurn: false });
        if (travels[1] is not { CoversATurn: false } middle)
        {
            // The other solution has both outer angles half a turn away, which can make up for one of them.
            return narrowOuter <= 1 && travels.All(travel => travel is null || travel.Spans(arithmetic.HalfTurn));
        }

        // The middle joint must run from one lock to the other.
        Complex rest = AxesSolver.Rest(chain);
        return narrowOuter == 0 && middle.HoldsAStep(Math.Atan2(rest.Im.Constant, rest.Re.Constant) * arithmetic.Radian, arithmetic.HalfTurn);
    }
}
