using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Factors a rotation about one, two or three arbitrary axes: Davenport's problem, in a form that needs
/// no tangents and so also covers Brezov's half turns.
/// </summary>
/// <remarks>
/// Between the frames of the outer axes, any rotation is Rz·(a tilt)·Rz. The tilt, 2·atan(|V|/|U|), is set
/// by the middle joint alone and lies between |α − β| and α + β, the angles between neighbouring axes.
/// Tolerances are in ε, on half the tilt.
/// </remarks>
internal static class AxesSolver
{
    // A limit of reach this close to lock is a lock.
    private const double ClosedGap = 4;

    // Within this of a limit of reach, the two solutions are one.
    private const double Snap = 8;

    // A pose this far beyond a limit of reach may still be one on it, rounded.
    private const double Slack = 16;

    public static Solutions Solve(AngleMath math, AxisChain chain, Quat q) => chain.Count switch
    {
        1 => OneAxis(math, chain, q),
        2 => TwoAxes(math, chain, q),
        _ => ThreeAxes(math, chain, q),
    };

    /// <summary>Half the least tilt, as a cosine and a signed sine, and the same for half the greatest.</summary>
    public static (Complex Least, Complex Greatest) Reach(AxisChain chain, double epsilon)
    {
        (AxisFrame outer, AxisFrame inner) = Frames(chain);
        Complex least = outer.Opening * inner.Opening.Conjugate;
        Complex greatest = outer.Opening * inner.Opening;
        return (
            new Complex(AxisFrame.Clean(least.Re), Closed(least.Im)).Named("leastTilt"),
            new Complex(Closed(greatest.Re), AxisFrame.Clean(greatest.Im)).Named("greatestTilt"));

        Value Closed(Value gap) => Select(Abs(gap) <= ClosedGap * epsilon, 0, gap);
    }

    /// <summary>The middle angle at which the tilt is least.</summary>
    public static Complex Rest(AxisChain chain)
    {
        (AxisFrame outer, AxisFrame inner) = Frames(chain);
        Quat outerTilted = (outer.Rotation * outer.Tilt).Named("outerTilted");
        Quat innerTilted = (inner.Rotation * inner.Tilt).Named("innerTilted");
        Quat twist = (outerTilted.Conjugate * innerTilted).Named("twist");
        Complex rest = new Complex(twist.W, -twist.V.Z).Squared;
        return new Complex(AxisFrame.Clean(rest.Re), AxisFrame.Clean(rest.Im)).Named("rest");
    }

    private static (AxisFrame Outer, AxisFrame Inner) Frames(AxisChain chain) =>
        (AxisFrame.Of(chain.Axes[0], chain.Axes[1], "outer"), AxisFrame.Of(chain.Axes[2], chain.Axes[1], "inner"));

    private static Solutions ThreeAxes(AngleMath math, AxisChain chain, Quat q)
    {
        double epsilon = math.Arithmetic.InputEpsilon;
        double snap = Tolerances.Snap(math, Snap);
        math.Graph.Step("Frames that take z to the outer and inner axes, and the tilts that can lie between them.");
        (AxisFrame outer, AxisFrame inner) = Frames(chain);
        (Complex least, Complex greatest) = Reach(chain, epsilon);

        // A little wider than the snap, so that rounding cannot put a pose onto a lock without its being known as one.
        SumAndDifference parts = AxisFrame.Between(math, outer.Rotation, q, inner.Rotation, 1.01 * snap);
        math.Graph.Step("The tilt, 2·atan(|V|/|U|), against the ends of its reach gives the middle joint's swing.");
        var low = new Bound(parts.VNorm, parts.UNorm, Abs(least.Im), least.Re);
        var high = new Bound(parts.UNorm, parts.VNorm, Abs(greatest.Re), greatest.Im);
        Mask atLeast = !low.IsCleared(snap).Named("aboveLeastTilt");
        Mask atGreatest = !high.IsCleared(snap).Named("belowGreatestTilt");

        // Half the middle angle, counted from rest. Its sign picks the solution whose middle angle is smaller.
        // Only its direction counts, so at a limit of reach it is enough that one part is zero.
        Complex rest = Rest(chain);
        Mask tie = Abs(rest.Im) <= 32 * epsilon;
        Mask backwards = Mask.Select(tie, rest.Re < 0, rest.Im > 0).Named("backwards");
        Complex swing = new Complex(
            Select(atGreatest, Select(atLeast, 1, 0), Sqrt(high.Room)),
            NegateIf(backwards, Select(atLeast, 0, Sqrt(low.Room)))).NamedAsAngle("Swing");

        Mask reachable = (low.IsCleared(-Slack * epsilon) & high.IsCleared(-Slack * epsilon)).Named("reachable");
        Value[] canonical = Angles(swing, "");
        Value[] other = Angles(swing.Conjugate, "Other");
        return new Solutions(canonical, other, Solutions.FreeAtLock(chain, parts.Locked))
        {
            Reachable = reachable,
            HasSecond = (!atLeast & !atGreatest & !parts.Locked).Named("twoSolutions"),
            Miss = Max(Max(low.Miss, high.Miss), 0),
            Outer = parts.Outer,
            Norm = parts.Norm,
            Noise = Slack,
        };

        Value[] Angles(Complex half, string variant)
        {
            // The swing comes last, since it waits for a square root.
            math.Graph.Step("Take the middle joint's turn out of U and V, which leaves the outer angles.");
            Complex uAtLeast = parts.U * new Complex(least.Re, 0);
            Complex uAtGreatest = parts.U * new Complex(0, -greatest.Re);
            Complex halfSum = Weighted("u", uAtLeast, uAtGreatest, half).Named("halfSum");
            Complex vAtLeast = parts.V * new Complex(0, -least.Im);
            Complex vAtGreatest = parts.V * new Complex(greatest.Im, 0);
            Complex halfDifference = Weighted("v", vAtLeast, vAtGreatest, half).Named("halfDifference");
            (Complex first, Complex last) = parts.OuterPhases(chain, halfSum, halfDifference);
            return chain.Angles(math, [first, half.Squared.Named("fromRest") * rest, last], variant);
        }
    }

    private static Complex Weighted(string name, Complex atLeast, Complex atGreatest, Complex swing)
    {
        (Complex a, Complex b) = (atLeast.Named(name + "AtLeast"), atGreatest.Named(name + "AtGreatest"));
        return new Complex(MultiplyAdd(b.Re, swing.Im, a.Re * swing.Re), MultiplyAdd(b.Im, swing.Im, a.Im * swing.Re));
    }

    private static Solutions TwoAxes(AngleMath math, AxisChain chain, Quat q)
    {
        double slack = Slack * math.Arithmetic.InputEpsilon;
        AxisFrame frame = AxisFrame.Of(chain.Axes[0], chain.Axes[1], "outer");
        Quat innerFrame = (frame.Rotation * frame.Tilt).Named("innerFrame");
        SumAndDifference parts = AxisFrame.Between(math, frame.Rotation, q, innerFrame, math.Arithmetic.InputEpsilon);
        math.Graph.Step("The tilt, 2·atan(|V|/|U|), must be the angle between the axes.");
        var low = new Bound(parts.VNorm, parts.UNorm, frame.Opening.Im, frame.Opening.Re);
        var high = new Bound(parts.UNorm, parts.VNorm, frame.Opening.Re, frame.Opening.Im);

        // The tilt is about y, which puts a factor of i in V.
        (Complex outer, Complex inner) = parts.OuterPhases(chain, parts.U, parts.V * new Complex(0, -1));
        Value[] angles = chain.Angles(math, [outer, inner]);
        return new Solutions(angles, angles, [false, false])
        {
            Reachable = (low.IsCleared(-slack) & high.IsCleared(-slack)).Named("reachable"),
            Miss = Abs(low.Miss),
        };
    }

    private static Solutions OneAxis(AngleMath math, AxisChain chain, Quat q)
    {
        double slack = Slack * math.Arithmetic.InputEpsilon;
        math.Graph.Step("The parts of the rotation about the axis and across it.");
        var half = new Complex(q.W, q.V.Dot(chain.Axes[0]).Named("along"));
        Value offNorm = q.V.Cross(chain.Axes[0]).Named("off").Norm.Named("offNorm");

        // A half turn across the axis is equally far from every pose.
        Mask across = (half.Norm.Named("onNorm") <= offNorm * (slack * slack)).Named("across");
        Value[] angles = chain.Angles(math, [Complex.Select(across, new Complex(1, 0), half.Squared)]);
        return new Solutions(angles, angles, [false])
        {
            Reachable = (offNorm <= half.Norm * (slack * slack)).Named("reachable"),
            Miss = offNorm / q.Norm,
        };
    }

    /// <summary>The demand that atan(√Rise/√Run) be at least the angle with the given sine and cosine.</summary>
    private readonly record struct Bound(Value Rise, Value Run, Value Sin, Value Cos)
    {
        /// <summary>Davenport's h is the product of the two bounds' room, up to a positive factor.</summary>
        public Value Room => (Rise * (Cos * Cos)) - (Run * (Sin * Sin));

        /// <summary>The sine of the angle by which the demand is missed.</summary>
        public Value Miss => ((Sqrt(Run) * Sin) - (Sqrt(Rise) * Cos)) / Sqrt(Rise + Run);

        /// <summary>Whether the demand is met with a small angle to spare, which may be negative.</summary>
        public Mask IsCleared(double margin)
        {
            Value sin = Max(MultiplyAdd(Cos, margin, Sin), 0);
            Value cos = MultiplyAdd(Sin, -margin, Cos);
            return sin.Is(0) ? true : Rise * (cos * cos) >= Run * (sin * sin);
        }
    }
}
