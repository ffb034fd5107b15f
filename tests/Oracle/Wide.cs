namespace EulerGen.Oracle;

/// <summary>A number of about 106 bits: the unevaluated sum of two doubles.</summary>
public readonly record struct Wide(double High, double Low)
{
    public static readonly Wide Pi = new(Math.PI, 1.2246467991473532e-16);

    private const int Steps = 256;

    private static readonly Wide[] InverseFactorials =
        [
            .. Enumerable.Range(0, 24)
                .Select(n => Enumerable.Range(1, n).Aggregate((Wide)1, (product, k) => product / k)),
        ];

    // The sine and cosine of each step of a quarter turn.
    private static readonly (Wide Sin, Wide Cos)[] Table =
        [.. Enumerable.Range(-Steps / 2, Steps + 1).Select(step => Taylor(Pi * (step / (2.0 * Steps))))];

    public static implicit operator Wide(double value) => new(value, 0);

    public static Wide operator -(Wide a) => new(-a.High, -a.Low);

    public static Wide operator -(Wide a, Wide b) => a + -b;

    public static Wide operator +(Wide a, Wide b)
    {
        Wide high = Sum(a.High, b.High);
        return Sum(high.High, high.Low + a.Low + b.Low);
    }

    public static Wide operator *(Wide a, Wide b)
    {
        double product = a.High * b.High;
        return Sum(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + (a.High * b.Low) + (a.Low * b.High));
    }

    public static Wide operator /(Wide a, Wide b)
    {
        double guess = a.High / b.High;
        return Sum(guess, (a - (b * guess)).High / b.High);
    }

    public static Wide Sqrt(Wide a)
    {
        double guess = Math.Sqrt(a.High);
        return guess == 0 ? 0 : Sum(guess, (a - ((Wide)guess * guess)).High / (2 * guess));
    }

    /// <summary>
    /// A table's entry, turned on by a short series of the rest. The error is about 1e-24, and 1e-32 times the angle.
    /// </summary>
    public static (Wide Sin, Wide Cos) SinCos(Wide angle)
    {
        double quarters = Math.Round(angle.High * 2 / Math.PI);
        Wide inQuadrant = angle - (Pi * (quarters / 2));
        double steps = Math.Round(inQuadrant.High * 2 * Steps / Math.PI);
        if (!(Math.Abs(steps) <= Steps / 2))
        {
            return double.IsFinite(steps) ? Turned(SinCos(inQuadrant), quarters) : (double.NaN, double.NaN);
        }

        Wide rest = inQuadrant - (Pi * (steps / (2 * Steps)));
        double square = rest.High * rest.High;
        Wide sinOfRest = rest - (rest.High * square / 6 * (1 - (square / 20 * (1 - (square / 42)))));
        Wide cosOfRest = 1 - (rest * rest * 0.5) + (square * square / 24 * (1 - (square / 30 * (1 - (square / 56)))));
        (Wide sin, Wide cos) = Table[(int)steps + (Steps / 2)];
        return Turned(((sin * cosOfRest) + (cos * sinOfRest), (cos * cosOfRest) - (sin * sinOfRest)), quarters);
    }

    private static (Wide Sin, Wide Cos) Turned((Wide Sin, Wide Cos) point, double quarters) =>
        ((long)quarters & 3) switch
        {
            0 => point,
            1 => (point.Cos, -point.Sin),
            2 => (-point.Sin, -point.Cos),
            _ => (-point.Cos, point.Sin),
        };

    /// <summary>For an angle of at most an eighth of a turn.</summary>
    private static (Wide Sin, Wide Cos) Taylor(Wide angle)
    {
        Wide square = -(angle * angle);
        (Wide sin, Wide cos) = (0, 0);
        for (int n = InverseFactorials.Length - 2; n >= 0; n -= 2)
        {
            (sin, cos) = ((sin * square) + InverseFactorials[n + 1], (cos * square) + InverseFactorials[n]);
        }

        return (sin * angle, cos);
    }

    private static Wide Sum(double a, double b)
    {
        double sum = a + b;
        double part = sum - a;
        return new Wide(sum, (a - (sum - part)) + (b - part));
    }
}
