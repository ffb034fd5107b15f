using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>The rotation that takes z to an axis, with a neighbouring axis in its xz half-plane, x > 0.</summary>
/// <param name="Rotation">That rotation, of unit norm.</param>
/// <param name="Opening">The cosine and sine of half the angle between the two axes.</param>
internal sealed record AxisFrame(Quat Rotation, Complex Opening)
{
    /// <summary>The rotation about y that takes z to the neighbour, within the frame.</summary>
    public Quat Tilt => Quat.About(new Vec(0, 1, 0), Opening);

    public static AxisFrame Of(Vec axis, Vec neighbour, string name)
    {
        // The shortest arc from z, or from −z after a half turn: whichever does not cancel.
        var fromAbove = new Quat(new Vec(-axis.Y, axis.X, 0), 1 + axis.Z);
        Quat fromBelow = new Quat(new Vec(axis.Y, -axis.X, 0), 1 - axis.Z) * new Quat(new Vec(1, 0, 0), 0);
        Quat arc = Quat.Select((axis.Z >= 0).Named(name + "IsUp"), fromAbove, fromBelow).Named(name + "Arc");
        Value length = Sqrt(arc.Norm).Named(name + "ArcLength");
        Quat lift = Quat.Of(i => arc.Items[i] / length).Named(name + "Lift");

        Vec seen = (lift.Conjugate.ToScaledMatrix() * neighbour).Named(name + "Neighbour");
        Value radius = Sqrt(SumOfSquares(seen.X, seen.Y)).Named(name + "Radius");
        Quat twist = Quat.About(new Vec(0, 0, 1), Half(new Complex(seen.X, seen.Y), radius, name + "Twist"));
        Quat rotation = (lift * twist).Named(name + "Frame");
        return new AxisFrame(rotation, Half(new Complex(seen.Z, radius), 1, name + "Opening"));
    }

    /// <summary>
    /// U and V of left⁻¹·q·right. The map is linear in q, so its sixteen coefficients are constants, or
    /// are found once for a batch.
    /// </summary>
    public static SumAndDifference Between(AngleMath math, Quat left, Quat q, Quat right, double tolerance)
    {
        math.Graph.Step(SumAndDifference.Split);
        Quat Image(int i) => (left.Conjugate * Quat.Of(j => i == j ? 1 : 0) * right).Named($"{"xyzw"[i]}To");
        Quat[] images = [.. Enumerable.Range(0, 4).Select(Image)];

        // Constant coefficients are scaled so that the greatest is 1, which saves its products.
        Value[] first = images[0].Items;
        double size = first.All(item => item.IsConstant) ? first.Max(item => Math.Abs(item.Constant)) : 1;
        Quat seen = Quat.Of(j => Dot(q.Items, [.. images.Select(image => Clean(image.Items[j] / size))]));
        return new SumAndDifference(math, new Complex(seen.W, seen.V.Z), new Complex(seen.V.X, seen.V.Y), tolerance);
    }

    /// <summary>A constant within rounding of 0 or ±1 as exactly that, so that it folds.</summary>
    public static Value Clean(Value value)
    {
        double whole = Math.Round(value.Constant);
        return value.IsConstant && Math.Abs(value.Constant - whole) <= 2 * Arithmetic.DoubleEpsilon ? whole : value;
    }

    /// <summary>The unit number, up to sign, with half the argument of one whose length is known.</summary>
    private static Complex Half(Complex whole, Value length, string name)
    {
        Mask isAhead = whole.Re >= 0;
        var ifAhead = new Complex(length + whole.Re, whole.Im);
        var ifBehind = new Complex(whole.Im, length - whole.Re);
        Complex bisector = Complex.Select(isAhead, ifAhead, ifBehind).Named(name + "Bisector");
        Value size = Sqrt(bisector.Norm).Named(name + "Size");
        return new Complex(bisector.Re / size, bisector.Im / size).Named(name);
    }
}
