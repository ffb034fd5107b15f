namespace EulerGen.Generator.Model;

/// <summary>A sequence of axes as written.</summary>
/// <param name="Text">Its name in the generated comment.</param>
/// <param name="Axes">Empty when they come from parameters.</param>
/// <param name="Member">The enum member that names it, as C#.</param>
internal sealed record Order(string Text, EquatableArray<Axis> Axes, string? Member = null)
{
    /// <summary>Whether it has each of x, y and z once, so that its angles can be held by axis.</summary>
    public bool HasDistinctCoordinates =>
        Axes.Select(axis => axis.Coordinate).Where(coordinate => coordinate >= 0).Distinct().Count() == 3;
}

internal readonly record struct Axis(double X, double Y, double Z)
{
    /// <summary>The sine of the angle below which neighbouring axes count as parallel.</summary>
    public const double ParallelSine = 1e-6;

    /// <summary>0, 1 or 2 for an axis along ±x, ±y or ±z; else −1.</summary>
    public int Coordinate => (X, Y, Z) switch
    {
        (_, 0, 0) => 0,
        (0, _, 0) => 1,
        (0, 0, _) => 2,
        _ => -1,
    };

    /// <summary>Whether it lies along −x, −y or −z.</summary>
    public bool IsReversed => Coordinate >= 0 && X + Y + Z < 0;

    /// <summary>The unit vector. Scaling by the largest part first keeps the squares in range.</summary>
    public Axis Unit
    {
        get
        {
            Axis scaled = DividedBy(Math.Max(Math.Max(Math.Abs(X), Math.Abs(Y)), Math.Abs(Z)));
            return scaled.DividedBy(scaled.Length);
        }
    }

    public Axis Negated => new(0 - X, 0 - Y, 0 - Z);

    private double Length => Math.Sqrt(Dot(this));

    public static Axis Cross(Axis a, Axis b) =>
        new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    /// <summary>The sine of the angle between the lines of two axes.</summary>
    public static double SineBetween(Axis first, Axis second) => Cross(first.Unit, second.Unit).Length;

    public static Axis Along(int coordinate, int sign = 1) =>
        new(coordinate == 0 ? sign : 0, coordinate == 1 ? sign : 0, coordinate == 2 ? sign : 0);

    public double Dot(Axis other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    private Axis DividedBy(double divisor) => new(X / divisor, Y / divisor, Z / divisor);
}

internal sealed record Limit(int Index, double Min, double Max);
