using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

/// <summary>
/// A unit quaternion of plain numbers. The search tries too many rotations to build a graph for each.
/// </summary>
internal readonly record struct Versor(double X, double Y, double Z, double W)
{
    public static readonly Versor Identity = new(0, 0, 0, 1);

    public Versor Inverse => new(-X, -Y, -Z, W);

    public static Versor operator *(Versor a, Versor b) => new(
        (a.W * b.X) + (a.X * b.W) + (a.Y * b.Z) - (a.Z * b.Y),
        (a.W * b.Y) + (a.Y * b.W) + (a.Z * b.X) - (a.X * b.Z),
        (a.W * b.Z) + (a.Z * b.W) + (a.X * b.Y) - (a.Y * b.X),
        (a.W * b.W) - (a.X * b.X) - (a.Y * b.Y) - (a.Z * b.Z));

    /// <summary>A turn about a unit axis.</summary>
    public static Versor About(Axis axis, double radians)
    {
        double sine = Math.Sin(radians / 2);
        return new Versor(axis.X * sine, axis.Y * sine, axis.Z * sine, Math.Cos(radians / 2));
    }

    /// <summary>The rotation of a quaternion of any length but zero.</summary>
    public static Versor Normalized(double x, double y, double z, double w)
    {
        // Scaling by the largest part first keeps the squares in range.
        double largest = Math.Max(Math.Max(Math.Abs(x), Math.Abs(y)), Math.Max(Math.Abs(z), Math.Abs(w)));
        (x, y, z, w) = (x / largest, y / largest, z / largest, w / largest);
        double length = Math.Sqrt((x * x) + (y * y) + (z * z) + (w * w));
        return new Versor(x / length, y / length, z / length, w / length);
    }

    /// <summary>
    /// The rotation that takes the x, y and z axes to these, which are orthonormal to within rounding.
    /// </summary>
    public static Versor OfColumns(Axis x, Axis y, Axis z)
    {
        // Each case is the quaternion times one of its own parts. The largest part gives the most accurate one.
        double trace = x.X + y.Y + z.Z;
        double largest = Math.Max(Math.Max(x.X, y.Y), Math.Max(z.Z, trace));
        if (largest == trace)
        {
            return Normalized(y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + trace);
        }

        double diagonal = 1 + (2 * largest) - trace;
        if (largest == x.X)
        {
            return Normalized(diagonal, x.Y + y.X, z.X + x.Z, y.Z - z.Y);
        }

        return largest == y.Y
            ? Normalized(x.Y + y.X, diagonal, y.Z + z.Y, z.X - x.Z)
            : Normalized(z.X + x.Z, y.Z + z.Y, diagonal, x.Y - y.X);
    }

    /// <summary>The angle of the rotation that takes this one to the other.</summary>
    public double DegreesTo(Versor other)
    {
        (double x, double y, double z, double w) = Inverse * other;
        return Math.Atan2(Math.Sqrt((x * x) + (y * y) + (z * z)), Math.Abs(w)) * 360 / Math.PI;
    }
}
