using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Decides at compile time whether a method with constant axes can solve every input.</summary>
internal static class Coverage
{
    private const double NoiseOfAStop = 2;

    public static bool AxesReachAll(Job job, Order order)
    {
        AxisChain chain = AxisChain.Of(order, job.Options);
        double epsilon = WorkingPrecision.Of(job).InputEpsilon;
        if (job.Form == RotationForm.Direction)
        {
            // The inner joint must sweep the forward axis round a great circle that passes through the outer axis.
            bool IsSquare(Vec a, Vec b) => Math.Abs(a.Dot(b).Constant) <= epsilon;
            return chain.Count == 2 && job.Mount is null && IsSquare(chain.Axes[0], chain.Axes[1])
                && IsSquare(chain.Axes[1], job.Forward!.Value.ToVec());
        }

        if (chain.IsEuler || (job.From is not null && job.Limits.Count == 0 && IncomingAngles.CanBeCopied(job, chain)))
        {
            return true;
        }

        // The middle axis must be perpendicular to the others.
        return chain.Count == 3 && AxesSolver.Reach(chain, epsilon) is var (least, greatest) && least.Im.Is(0)
            && greatest.Re.Is(0);
    }

    /// <summary>Whether axes that reach every input still do within the limits.</summary>
    public static bool LimitsReachAll(Job job, Order order)
    {
        (AxisChain chain, Arithmetic arithmetic) = (AxisChain.Of(order, job.Options), WorkingPrecision.Of(job));
        JointRange?[] travels = chain.Reorder(Enumerable.Range(0, chain.Count).Select(joint =>
            job.LimitOf(joint) is { } limit ? new JointRange(limit, arithmetic, NoiseOfAStop) : null));
        int narrowOuter = travels.Where((_, place) => place != 1).Count(travel => travel is { CoversATurn: false });
        if (travels[1] is not { CoversATurn: false } middle)
        {
            // The other solution has the outer angles half a turn away, which can make up for one of them.
            return narrowOuter <= 1 && travels.All(travel => travel is null || travel.Spans(arithmetic.HalfTurn));
        }

        // The second joint must run from one lock to the other.
        Complex atLock =
            chain.Count == 3 ? AxesSolver.Rest(chain) : OntoTheOuterAxis(chain, job.Forward!.Value.ToVec());
        double lockAngle = Math.Atan2(atLock.Im.Constant, atLock.Re.Constant) * arithmetic.Radian;
        return narrowOuter == 0 && middle.HoldsAStep(lockAngle, arithmetic.HalfTurn);
    }

    /// <summary>Whether <c>Closest</c> has more to do than the solvers do anyway.</summary>
    public static bool NeedsTheClosestWithinLimits(this Job job) =>
        job.Options.Closest && job.Limits.Count > 0 && !ReachesAll(job);

    private static bool ReachesAll(Job job) =>
        job.Axes.Count == 0 && job.Orders.All(order => AxesReachAll(job, order) && LimitsReachAll(job, order));

    private static Complex OntoTheOuterAxis(AxisChain chain, Vec forward) =>
        new(forward.Dot(chain.Axes[0]), chain.Axes[1].Dot(forward.Cross(chain.Axes[0])));
}
