using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Turns one unit vector onto another about one or two axes (Davenport). Tolerances are in ε.</summary>
internal static class AimSolver
{
    // A direction this close to an axis leaves the angle about that axis free.
    private const double OnAxis = 8;
    private const double Snap = 4;
    private const double Slack = 16;

    public static Solutions Solve(AngleMath math, AxisChain chain, Vec from, Vec to) =>
        chain.Count == 1 ? OneAxis(math, chain, from, to) : TwoAxes(math, chain, from, to);

    private static Solutions OneAxis(AngleMath math, AxisChain chain, Vec from, Vec to)
    {
        double epsilon = math.Arithmetic.InputEpsilon;
        Vec axis = chain.Axes[0];
        math.Graph.Step("Both directions, along the axis and around it.");
        (Vec fromSide, Vec toSide) = (axis.Cross(from).Named("fromSide"), axis.Cross(to).Named("toSide"));
        var fromPolar = new Complex(axis.Dot(from).Named("fromHeight"), Sqrt(fromSide.Norm).Named("fromRadius"));
        var toPolar = new Complex(axis.Dot(to).Named("toHeight"), Sqrt(toSide.Norm).Named("toRadius"));
        Complex miss = (toPolar * fromPolar.Conjugate).Named("miss");
        Mask free = (Min(fromPolar.Im, toPolar.Im) <= Tolerances.Snap(math, OnAxis)).Named("free");
        var between = new Complex(fromSide.Dot(toSide), axis.Dot(fromSide.Cross(toSide)));
        Value[] angles = chain.Angles(math, [Complex.Select(free, new Complex(1, 0), between)]);
        return new Solutions(angles, angles, [free])
        {
            Reachable = ((Abs(miss.Im) <= Slack * epsilon) & (miss.Re > 0)).Named("reachable"),
            Miss = 1 - miss.Re,
        };
    }

    /// <summary>
    /// The inner joint moves the start along one circle and the outer joint reaches the target along
    /// another. They cross at two waypoints, mirrored in the plane of the axes.
    /// </summary>
    private static Solutions TwoAxes(AngleMath math, AxisChain chain, Vec from, Vec to)
    {
        double epsilon = math.Arithmetic.InputEpsilon;
        (Vec outer, Vec inner) = (chain.Axes[0], chain.Axes[1]);
        Vec cross = inner.Cross(outer).Named("cross");
        var opening = new Complex(inner.Dot(outer).Named("cosOpening"), Sqrt(cross.Norm).Named("sinOpening"));
        Vec normal = (cross / opening.Im).Named("normal");

        // Each circle has x towards the other axis, and y along the normal or against it.
        math.Graph.Step("The inner joint moves the start on one circle, and the outer one the goal on another.");
        var start = new Circle(from, normal.Cross(inner).Named("innerSide"), normal, inner, "from");
        var target = new Circle(to, outer.Cross(normal).Named("outerSide"), -normal, outer, "to");
        Value startX = (MultiplyAdd(start.Height, -opening.Re, target.Height) / opening.Im).Named("fromWaypoint");
        Value targetX = (MultiplyAdd(target.Height, -opening.Re, start.Height) / opening.Im).Named("toWaypoint");

        // The smaller circle gives the waypoint's distance from the plane without cancellation.
        math.Graph.Step("The circles cross at two waypoints, mirrored in the plane of the axes.");
        Mask startIsSmaller = (start.Radius < target.Radius).Named("fromIsSmaller");
        Value radius = Select(startIsSmaller, start.Radius, target.Radius).Named("smallRadius");
        Value largeRadius = Select(startIsSmaller, target.Radius, start.Radius).Named("largeRadius");
        Value x = Abs(Select(startIsSmaller, startX, targetX)).Named("inPlane");
        Value room = ((radius - x) * opening.Im).Named("room");
        Mask outerIsFree = (target.Radius <= Tolerances.Snap(math, OnAxis)).Named("outerIsFree");
        Mask innerIsFree = (start.Radius <= Tolerances.Snap(math, OnAxis)).Named("innerIsFree");
        Mask touching = (room <= largeRadius * Tolerances.Snap(math, Snap)).Named("touching");

        // The nearer waypoint first; on a tie, the one that the inner joint reaches by turning forwards.
        Mask tie = Abs(start.Point.Im) <= start.Radius * (Snap * epsilon);
        Mask below = Mask.Select(tie, start.Point.Re < 0, start.Point.Im < 0);
        Value halfChord = Select(touching, 0, Sqrt((radius - x) * (radius + x))).Named("halfChord");
        Value y = NegateIf(below, halfChord).Named("offPlane");

        Complex closest = new Complex(start.Height, NegateIf(startX < 0, start.Radius)) * opening.Conjugate;
        return new Solutions(Angles(y, ""), Angles(-y, "Other"), [outerIsFree, innerIsFree])
        {
            Reachable = (-room <= MultiplyAdd(largeRadius, Slack * epsilon, 2 * epsilon)).Named("reachable"),
            HasSecond = !(touching | outerIsFree | innerIsFree),
            Miss = 1 - ((closest.Re * target.Height) + (Abs(closest.Im) * target.Radius)),
            Noise = Slack,
        };

        Value[] Angles(Value offPlane, string variant)
        {
            Complex toTarget = target.Point * new Complex(targetX, offPlane);
            Complex toWaypoint = new Complex(startX, offPlane) * start.Point.Conjugate;
            Complex outerPhase = Complex.Select(outerIsFree, new Complex(1, 0), toTarget);
            Complex innerPhase = Complex.Select(innerIsFree, new Complex(1, 0), toWaypoint);
            return chain.Angles(math, [outerPhase, innerPhase], variant);
        }
    }

    private sealed class Circle
    {
        public Circle(Vec direction, Vec x, Vec y, Vec axis, string name)
        {
            Point = new Complex(direction.Dot(x), direction.Dot(y)).Named(name + "Point");
            Height = direction.Dot(axis).Named(name + "Height");
            Radius = Sqrt(Point.Norm).Named(name + "Radius");
        }

        public Complex Point { get; }

        public Value Height { get; }

        public Value Radius { get; }
    }
}
