namespace EulerGen.HostCheck;

internal enum Input
{
    Quaternion,
    Matrix,
    Radians,
    Degrees,
}

/// <summary>
/// Inputs with the same bits on every host, since they need only integers and arithmetic in double. Among them are
/// locks, quarter turns, huge and tiny angles, and bad input.
/// </summary>
internal sealed class ExactDraws
{
    private static readonly double[] BadNumbers = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    private ulong state;

    public double[] Many(Input[] arguments, int count)
    {
        var numbers = new List<double>();
        for (int i = 0; i < count * arguments.Length; i++)
        {
            double[] argument = Draw(arguments[i % arguments.Length]);
            if (Below(500) == 0)
            {
                argument[Below(argument.Length)] = BadNumbers[Below(BadNumbers.Length)];
            }

            numbers.AddRange(argument);
        }

        return [.. numbers];
    }

    private static double[] MatrixOf(double[] q)
    {
        (double x, double y, double z, double w) = (q[0], q[1], q[2], q[3]);
        return
        [
            (w * w) + (x * x) - (y * y) - (z * z), 2 * ((x * y) - (z * w)), 2 * ((x * z) + (y * w)),
            2 * ((x * y) + (z * w)), (w * w) - (x * x) + (y * y) - (z * z), 2 * ((y * z) - (x * w)),
            2 * ((x * z) - (y * w)), 2 * ((y * z) + (x * w)), (w * w) - (x * x) - (y * y) + (z * z),
        ];
    }

    private double[] Draw(Input input) => input switch
    {
        Input.Quaternion => Quaternion(),
        Input.Matrix => MatrixOf(Quaternion()),
        Input.Radians => [Angle(Math.PI), Angle(Math.PI), Angle(Math.PI)],
        _ => [Angle(180), Angle(180), Angle(180)],
    };

    private double[] Quaternion()
    {
        (double a, double b) = (Signed(), Signed());
        return Below(16) switch
        {
            0 => [Below(3) - 1, Below(3) - 1, Below(3) - 1, Below(3) - 1],

            // The locks of ZYX and YXZ, of XYZ, and of ZXZ and ZYZ.
            1 => Nudged([a, b, -a, b]),
            2 => Nudged([a, -b, a, b]),
            3 => Nudged([a, b, -b, a]),
            4 => Nudged([a, b, a, b]),
            5 => Nudged([0, 0, a, b]),
            6 => Nudged([a, b, 0, 0]),
            _ => [a, b, Signed(), Signed()],
        };
    }

    private double[] Nudged(double[] numbers)
    {
        double size = 1 / PowerOfTwo(60);
        return Array.ConvertAll(numbers, number => number + (size * Signed()));
    }

    private double Angle(double halfTurn) => halfTurn * Below(32) switch
    {
        0 or 1 => (Below(17) - 8) / 2.0,
        2 => Signed() * PowerOfTwo(60),
        3 => Signed() / PowerOfTwo(60),
        4 or 5 => Signed() * 8,
        _ => Signed(),
    };

    private double PowerOfTwo(int exponents) => 1L << Below(exponents);

    /// <summary>From −1 to 1.</summary>
    private double Signed() => ((long)(Next() >> 11) / (double)(1L << 52)) - 1;

    private int Below(int count) => (int)(Next() >> 33) % count;

    /// <summary>Knuth's MMIX generator, whose high bits are the good ones.</summary>
    private ulong Next() => state = unchecked((state * 6364136223846793005) + 1442695040888963407);
}
