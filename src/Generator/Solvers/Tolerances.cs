using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>How near a pose must be to a special one, such as a lock, to be moved onto it.</summary>
internal static class Tolerances
{
    // In ε. Beside the rounding of π and of the one outer angle, this keeps the error within 2ε.
    private const double PreciseLock = 0.99;

    // In radians. Up to here, the series in CoversRounding has no further term that matters.
    private const double SmallAngle = 0.02;

    /// <summary>The distance from lock, in radians, within which coordinate axes are at lock.</summary>
    public static double LockDistance(AngleMath math, Job job)
    {
        // Two limited outer joints can share a turn only at lock, so they must not miss a rounded one.
        bool sharesAtLock = job.LimitOf(0) is not null && job.LimitOf(2) is not null;
        double epsilons = math.IsPrecise && !sharesAtLock ? PreciseLock : GivenRotation.LockTolerance;
        return Math.Max(epsilons * math.Arithmetic.InputEpsilon, CoversRounding(math, job));
    }

    /// <summary>
    /// A solver's usual tolerance, given in ε, as an angle. <c>Precise</c> keeps only what its own rounding needs.
    /// </summary>
    public static double Snap(AngleMath math, double epsilons) => math.IsPrecise
        ? epsilons * Math.Max(math.Arithmetic.InputEpsilon / 16, Arithmetic.DoubleEpsilon / 4)
        : epsilons * math.Arithmetic.InputEpsilon;

    /// <summary>
    /// Where both locks are multiples of a small step, the solver's own test can catch what rounds to
    /// them, at no cost. Otherwise this is zero, and <see cref="RoundedLock"/> does it afterwards.
    /// </summary>
    private static double CoversRounding(AngleMath math, Job job)
    {
        if (math.Step is not { } step || job.LimitOf(1) is not null
            || !step.Divides(job.Turn() / 4, math.StoresSingles))
        {
            return 0;
        }

        // The tests compare a sine or a tangent, and this exceeds both.
        double reach = RoundedLock.Reach(math, step);
        return reach <= SmallAngle ? reach * (1 + (reach * reach)) : 0;
    }
}
