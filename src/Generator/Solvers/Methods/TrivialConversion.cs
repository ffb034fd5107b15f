using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Converts without trigonometry when the incoming axes are a subsequence of the outgoing ones.</summary>
internal static class TrivialConversion
{
    /// <summary>
    /// For each outgoing axis, the incoming one that it copies, or −1. Null when the conversion needs the full product.
    /// </summary>
    public static int[]? Places(AxisChain from, AxisChain to)
    {
        int used = 0;
        int[] places = [.. to.Axes.Select(axis => used < from.Count && axis == from.Axes[used] ? used++ : -1)];
        return used == from.Count && to.IsCoordinate ? places : null;
    }

    public static Solutions? Solve(AngleMath math, AxisChain from, IReadOnlyList<Value> angles, AxisChain to)
    {
        if (Places(from, to) is not { } places)
        {
            return null;
        }

        Value[] placed = [.. places.Select(place => place < 0 ? 0 : angles[place])];
        math.Graph.Step("The incoming angles serve as they are, less whole turns.");
        Value[] wrapped = math.Wrapped("wrapped", placed);
        wrapped = [.. placed.Select((angle, place) => angle.IsConstant ? angle : wrapped[place])];
        return to.Count < 3 ? new Solutions(wrapped, wrapped, new Mask[to.Count]) : Canonical(math, to, wrapped);
    }

    private static Solutions Canonical(AngleMath math, AxisChain chain, Value[] angles)
    {
        double quarter = math.Arithmetic.HalfTurn / 2;
        double tolerance = (math.IsPrecise ? 0.5 : 2) * math.Arithmetic.InputEpsilon * math.Arithmetic.Radian;
        Value parallel = chain.Axes[0].Dot(chain.Axes[2]);
        bool repeated = !parallel.Is(0);
        math.Graph.Step("Take the canonical solution.");
        Mask isOther = repeated ? angles[1] < 0 : Abs(angles[1]) > quarter;
        angles = math.Either("canonical", isOther, math.OtherSolution(angles, repeated), angles);

        // The middle angle now lies within a quarter turn of this centre, with a lock at each end.
        math.Graph.Step("At lock the free angle becomes zero, and the other outer one takes its share.");
        Value offCentre = (angles[1] - (repeated ? quarter : 0)).Named("offCentre");
        Mask locked = (Abs(offCentre) >= quarter - tolerance).Named("locked");
        Value alignedEnd = repeated ? -parallel : chain.Axes[0].Dot(chain.Axes[1].Cross(chain.Axes[2]));
        Mask aligned = (offCentre * alignedEnd > 0).Named("aligned");
        int free = chain.FreePlace;
        if (!locked.IsFalse && !angles[free].Is(0))
        {
            Value total = (angles[2 - free] + NegateIf(!aligned, angles[free])).Named("outerSum");
            angles[2 - free] = Select(locked, math.Wrapped("total", [total])[0], angles[2 - free]).Named("kept");
            angles[free] = Select(locked, 0, angles[free]).Named("free");
        }

        return new Solutions(angles, math.OtherSolution(angles, repeated), Solutions.FreeAtLock(chain, locked))
        {
            HasSecond = !locked,
            Outer = new OuterAxes(math.IsPrecise ? RoughSine(offCentre * alignedEnd / quarter) : 0, 1, aligned),
        };
    }

    /// <summary>
    /// The sine of a share of a quarter turn, to within 0.02, which is enough to make up for a rounding.
    /// </summary>
    private static Value RoughSine(Value share) => share.Named("share") * (1.5 - (share * share * 0.5));
}
