using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Treats a pose as locked where its middle angle rounds to a lock: the free angle becomes zero, and
/// the other outer one takes its share.
/// </summary>
internal sealed class RoundedLock(AngleMath math, AngleStep step, AxisChain chain, Job job)
{
    // In ε. What rounds to a lock must be caught, however the middle angle and its count were rounded.
    private const double Margin = 8;

    /// <summary>The distance from lock, in radians, within which a pose rounds to it.</summary>
    public static double Reach(AngleMath math, AngleStep step) =>
        (step.Size / 2 / math.Arithmetic.Radian) + (Margin * math.Arithmetic.Epsilon);

    public Solutions Apply(Solutions solutions)
    {
        if (solutions.Outer is not { } outer || solutions.LockDistance >= Reach(math, step))
        {
            return solutions;
        }

        math.Graph.Step("A middle angle that rounds to a lock is one.");
        Value[] angles = [.. solutions.First];
        (Complex leastTilt, Complex greatestTilt) = AxesSolver.Reach(chain, math.Arithmetic.InputEpsilon);
        Value alignedAt = RestAngle();
        Value opposedAt = math.WithinATurn(alignedAt + math.Arithmetic.HalfTurn).Named("opposedAt");
        Mask aligned = (leastTilt.Im.EqualTo(0) & RoundsTo(angles[1], alignedAt)).Named("roundsToAligned");
        Mask opposed = (greatestTilt.Re.EqualTo(0) & RoundsTo(angles[1], opposedAt)).Named("roundsToOpposed");
        Mask locked = (aligned | opposed).Named("roundsToLock");
        if (locked.IsFalse)
        {
            return solutions;
        }

        (int free, int kept) = (chain.FreePlace, 2 - chain.FreePlace);
        Value sum = (angles[kept] + NegateIf(opposed, angles[free])).Named("outerSum");
        angles[kept] = Select(locked, math.WithinATurn(sum), angles[kept]).Named("keptAngle");
        angles[free] = Select(locked, 0, angles[free]).Named("zeroAngle");
        angles[1] = Select(aligned, alignedAt, Select(opposed, opposedAt, angles[1])).Named("middleAngle");
        return solutions with
        {
            First = angles,
            StoresInRange = false,
            Free = Solutions.FreeAtLock(chain, locked | solutions.Locked),
            HasSecond = solutions.HasSecond & !locked,
            Outer = outer with { Aligned = Mask.Select(locked, aligned, outer.Aligned) },
        };
    }

    /// <summary>
    /// The middle angle that aligns the outer axes. It is only ever rounded, so its last bit is lost.
    /// </summary>
    private Value RestAngle()
    {
        Complex rest = AxesSolver.Rest(chain);
        return rest.Re.IsConstant && rest.Im.IsConstant
            ? Math.Atan2(rest.Im.Constant, rest.Re.Constant) / Math.PI * math.Arithmetic.HalfTurn
            : math.Arguments([rest], _ => "alignedAt")[0];
    }

    private Mask RoundsTo(Value middle, Value lockAngle)
    {
        Value distance = Abs(math.WithinATurn((middle - lockAngle).Named("fromLock")));
        return CanBeReported(lockAngle) & (distance <= Reach(math, step) * math.Arithmetic.Radian);
    }

    /// <summary>Whether the lock, in the turn that it would be reported in, is a multiple within the limits.</summary>
    private Mask CanBeReported(Value lockAngle)
    {
        double turn = math.Arithmetic.Turn;
        double noise = (chain.IsEuler ? 1 : 16) * math.Arithmetic.CoarsestEpsilon * math.Arithmetic.Radian;
        Mask IsMultiple(Value angle) => Abs(step.Angle(step.Count(angle)) - angle) <= noise + (Abs(angle) * 1e-15);

        if (job.LimitOf(1) is not { } limit)
        {
            return IsMultiple(lockAngle + Select(job.Options.Positive ? lockAngle < -noise : false, turn, 0));
        }

        double centre = (limit.Min + limit.Max) / 2;
        Value inTravel = (lockAngle + (Floor(((centre - lockAngle) / turn) + 0.5) * turn)).Named("lockInTravel");
        return IsMultiple(inTravel) & (Abs(inTravel - centre) <= ((limit.Max - limit.Min) / 2) + noise);
    }
}
