using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>Comes as close to a direction as at most one free joint can.</summary>
internal sealed class DirectionFit(AxisChain chain, Aiming aiming)
{
    /// <summary>The fit with each joint held at an angle in radians, or free where that is null.</summary>
    public BestFit With(double?[] stops)
    {
        Mat Held(int place) =>
            Mat.About(chain.Axes[place], new Complex(Math.Cos(stops[place]!.Value), Math.Sin(stops[place]!.Value)));

        // Joints inside the free one move the start, and those outside it are undone on the goal.
        int free = Array.IndexOf(stops, null);
        Vec from = Enumerable.Range(free + 1, stops.Length - free - 1)
            .Reverse()
            .Aggregate(aiming.From, (start, place) => (Held(place) * start).Named("swung"));
        Vec to = Enumerable.Range(0, Math.Max(free, 0))
            .Aggregate(aiming.To, (goal, place) => (Held(place).Transposed * goal).Named("undone"));
        if (free < 0)
        {
            return new BestFit(from.Dot(to), []);
        }

        Vec axis = chain.Axes[free];
        Complex phase = new Complex(axis.Cross(from).Dot(axis.Cross(to)), axis.Dot(from.Cross(to))).Named("phase");
        return new BestFit((axis.Dot(from) * axis.Dot(to)) + Value.Sqrt(phase.Norm), [RotationFit.OrZeroAngle(phase)]);
    }
}
