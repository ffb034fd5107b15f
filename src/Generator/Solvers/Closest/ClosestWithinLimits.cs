using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>The best that the other joints can do while some are held.</summary>
/// <param name="Score">Greater is closer, and 1 is exact.</param>
/// <param name="Phases">The angles of the joints that are not held, in their order.</param>
internal sealed record BestFit(Value Score, Complex[] Phases);

/// <summary>
/// Finds the closest pose where no solution is within the limits. Clamping a solution is not enough, since the other
/// joints can make up for much of what one lacks. The closest pose has at least one joint at a stop, so this tries
/// each way to hold joints at their stops, with the rest free, and keeps the best that is allowed.
/// </summary>
internal sealed class ClosestWithinLimits
{
    // A way with more joints held must win by more than rounding, in ε.
    private const double Margin = 2;

    private readonly AngleMath math;
    private readonly Limit?[] limits;

    private ClosestWithinLimits(AngleMath math, Limit?[] limits) => (this.math, this.limits) = (math, limits);

    public static Solutions Find(AngleMath math, AxisChain chain, IEnumerable<Limit> limits, Solved solved)
    {
        math.Graph.Step("Beyond the limits: try each joint at each stop, with the others as close as they can come.");
        Limit?[] byPlace = chain.Reorder(Enumerable.Range(0, chain.Count).Select(joint =>
            limits.FirstOrDefault(limit => limit.Index == joint && limit.Max - limit.Min < math.Arithmetic.Turn)));
        Func<double?[], BestFit> fit = solved.Aiming is { } aiming
            ? new DirectionFit(chain, aiming).With
            : new RotationFit(chain, solved.Rotation!.ToQuaternion()).With;
        Value[] angles = new ClosestWithinLimits(math, byPlace).Search(chain, fit);
        return new Solutions(angles, angles, new Mask[chain.Count])
        {
            Noise = solved.Solutions.Noise,
            IsCanonical = false,
        };
    }

    private Value[] Search(AxisChain chain, Func<double?[], BestFit> fit)
    {
        Value bestScore = -2;
        Joint[] best = [.. limits.Select(_ => new Joint(new Complex(1, 0), false, 0))];
        foreach (double?[] stops in Holds()
            .Where(stops => stops.Any(stop => stop is not null))
            .OrderBy(stops => stops.Count(stop => stop is not null)))
        {
            BestFit found = fit([.. stops.Select(stop => stop / math.Arithmetic.Radian)]);
            var free = new Queue<Complex>(found.Phases);
            Joint Placed(double? stop, int place) => stop is { } held
                ? best[place] with { IsHeld = true, Stop = Signed(held) }
                : new Joint(free.Dequeue(), false, best[place].Stop);
            Joint[] joints = [.. stops.Select(Placed)];
            Mask isAllowed = Mask.All(
                joints.Select((joint, place) => stops[place] is null ? Allows(limits[place], joint.Phase) : true));
            Mask wins = (isAllowed & (found.Score.Named("score") > bestScore + (Margin * math.Arithmetic.Epsilon)))
                .Named("isCloser");
            bestScore = Select(wins, found.Score, bestScore).Named("bestScore");
            best = [.. joints.Select((joint, place) => Joint.Select(wins, joint, best[place], chain.Digit(place)))];
        }

        Value[] angles = chain.Angles(math, best.Select(joint => joint.Phase), "AtStop");
        Value Angle(Joint joint, int place) =>
            Select(joint.IsHeld, joint.Stop, angles[place]).Named("held" + chain.Digit(place));
        return [.. best.Select(Angle)];
    }

    /// <summary>Every choice, for each joint, of free or at one of its stops.</summary>
    private IEnumerable<double?[]> Holds() => limits.Aggregate(
        (IEnumerable<double?[]>)[[]],
        (chosen, limit) =>
            from before in chosen
            from stop in limit is null ? [null] : new double?[] { null, limit.Min, limit.Max }
            select (double?[])[.. before, stop]);

    private double Signed(double angle) =>
        angle - (math.Arithmetic.Turn * Math.Ceiling((angle / math.Arithmetic.Turn) - 0.5));

    private Mask Allows(Limit? limit, Complex phase)
    {
        if (limit is null)
        {
            return true;
        }

        // Tested by sines, which tell a small excess better than cosines do.
        Complex Stop(double angle) =>
            new(Math.Cos(angle / math.Arithmetic.Radian), Math.Sin(angle / math.Arithmetic.Radian));
        Mask isPastMin = (phase * Stop(limit.Min).Conjugate).Im > 0;
        Mask isShortOfMax = (phase * Stop(limit.Max).Conjugate).Im < 0;
        return limit.Max - limit.Min <= math.Arithmetic.HalfTurn ? isPastMin & isShortOfMax : isPastMin | isShortOfMax;
    }

    /// <summary>A joint's angle: a stop where it is held, and else the argument of a phase.</summary>
    private sealed record Joint(Complex Phase, Mask IsHeld, Value Stop)
    {
        public static Joint Select(Mask condition, Joint then, Joint otherwise, string digit) => new(
            Complex.Select(condition, then.Phase, otherwise.Phase).Named("phase" + digit),
            Mask.Select(condition, then.IsHeld, otherwise.IsHeld).Named("isHeld" + digit),
            Value.Select(condition, then.Stop, otherwise.Stop).Named("stop" + digit));
    }
}
