namespace EulerGen.Generator.Model;

/// <summary>A sequence of axes as written.</summary>
/// <param name="Text">Its name in the generated comment.</param>
/// <param name="Axes">Empty when they come from parameters.</param>
/// <param name="Member">The enum member that names it, as C#.</param>
internal sealed record Order(string Text, EquatableArray<Axis> Axes, string? Member = null);

internal readonly record struct Axis(double X, double Y, double Z)
{
    /// <summary>The sine of the angle below which neighbouring axes count as parallel.</summary>
    public const double ParallelSine = 1e-6;

    /// <summary>0, 1 or 2 for an axis along ±x, ±y or ±z; else −1.</summary>
    public int Coordinate => Y == 0 && Z == 0 ? 0 : X == 0 && Z == 0 ? 1 : X == 0 && Y == 0 ? 2 : -1;

    /// <summary>The unit vector. Scaling by the largest part first keeps the squares in range.</summary>
    public Axis Unit
    {
        get
        {
            Axis scaled = DividedBy(Math.Max(Math.Max(Math.Abs(X), Math.Abs(Y)), Math.Abs(Z)));
            return scaled.DividedBy(scaled.Length);
        }
    }

    private double Length => Math.Sqrt((X * X) + (Y * Y) + (Z * Z));

    /// <summary>The sine of the angle between the lines of two axes.</summary>
    public static double SineBetween(Axis first, Axis second)
    {
        (Axis a, Axis b) = (first.Unit, second.Unit);
        return new Axis((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X)).Length;
    }

    public static Axis Along(int coordinate, int sign = 1) => new(coordinate == 0 ? sign : 0, coordinate == 1 ? sign : 0, coordinate == 2 ? sign : 0);

    private Axis DividedBy(double divisor) => new(X / divisor, Y / divisor, Z / divisor);
}

internal sealed record Limit(int Index, double Min, double Max);
