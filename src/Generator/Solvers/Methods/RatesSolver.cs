using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Relates the angles' rates to the angular velocity: the sum of each rate along its carried axis.</summary>
internal sealed class RatesSolver
{
    private readonly AngleMath math;
    private readonly bool world;
    private readonly int freeColumn;
    private readonly Mat outermost;
    private readonly Mask hasAngles;

    // The axes as the frame after the outermost turn sees them, where the first two are constant.
    private readonly Vec[] columns;

    public RatesSolver(AngleMath math, AxisChain chain, IReadOnlyList<Value> angles, bool world)
    {
        (this.math, this.world) = (math, world);

        // The innermost angle does not bear on the result, but is bad input all the same.
        hasAngles = Mask.All(angles.Select(math.IsFinite));

        // Seen from the body, the chain runs backwards and each turn is undone.
        math.Graph.Step("The axes, as the turns carry them.");
        Complex[] forwards = math.Turns(angles, halved: false, chain.Digit);
        Complex[] turns = Oriented(forwards.Select(turn => world ? turn : turn.Conjugate));
        Vec[] axes = Oriented(chain.Axes);
        outermost = axes.Length == 1 ? Mat.Of((row, column) => row == column ? 1 : 0) : Mat.About(axes[0], turns[0]);
        columns = [.. axes.Select((axis, i) => i < 2 ? axis : (Mat.About(axes[1], turns[1]) * axis).Named("carried"))];
        freeColumn = world ? chain.FreePlace : chain.Count - 1 - chain.FreePlace;
    }

    public Vec Velocity(IReadOnlyList<Value> rates)
    {
        math.Graph.Step("The velocity is the sum of each rate along its axis.");
        Value[] oriented = Oriented(rates);
        return outermost * Vec.Of(i => Dot([.. columns.Select(column => column[i])], oriented)).Named("inner");
    }

    /// <summary>
    /// The rates, and whether they give the velocity. If not, they come as close as the joints that are not free can.
    /// </summary>
    public (Value[] Rates, Mask Exact) Rates(Vec velocity)
    {
        double epsilon = math.Arithmetic.InputEpsilon;
        math.Graph.Step("Share the velocity among the axes.");
        Vec w = (outermost.Transposed * velocity).Named("inner");
        if (columns.Length < 3)
        {
            Value[] closest = columns.Length == 1 ? [w.Dot(columns[0])] : Project(w, columns[0], columns[1]);
            IEnumerable<Vec> parts = columns.Select((column, i) => column * closest[i]);
            Vec left = parts.Aggregate(w, (rest, part) => rest - part).Named("left");
            return (Oriented(closest), hasAngles & (left.LargestMagnitude <= w.LargestMagnitude * (64 * epsilon)));
        }

        // Only the third axis leaves the plane of the others. They take the rest, and so make up for its rounding.
        Vec normal = columns[0].Cross(columns[1]).Named("plane");
        Value determinant = columns[2].Dot(normal).Named("determinant");
        Mask regular = (Abs(determinant) > 8 * epsilon).Named("regular").Noted("8ε");
        Value third = (w.Dot(normal) / determinant).Named("thirdRate");
        Value[] rates = [.. Project((w - (columns[2] * third)).Named("inPlane"), columns[0], columns[1]), third];

        Value[] pair = Project(w, columns[2 - freeColumn], columns[1]);
        Value[] atLock = freeColumn == 0 ? [0, pair[1], pair[0]] : [pair[0], pair[1], 0];
        return (Oriented(rates.Select((rate, i) => Select(regular, rate, atLock[i]))), hasAngles & regular);
    }

    /// <summary>The multiples of two unit vectors whose sum is closest to <paramref name="w"/>.</summary>
    private static Value[] Project(Vec w, Vec a, Vec b)
    {
        Vec normal = a.Cross(b).Named("plane");
        return [w.Dot(b.Cross(normal)) / normal.Norm.Named("planeNorm"), w.Dot(normal.Cross(a)) / normal.Norm];
    }

    private T[] Oriented<T>(IEnumerable<T> items) => [.. world ? items : items.Reverse()];
}
