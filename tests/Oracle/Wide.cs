namespace EulerGen.Oracle;

/// <summary>A number of about 106 bits: the unevaluated sum of two doubles.</summary>
public readonly record struct Wide(double High, double Low)
{
    public static readonly Wide Pi = new(Math.PI, 1.2246467991473532e-16);

    private static readonly Wide[] InverseFactorials =
        [.. Enumerable.Range(0, 24).Select(n => Enumerable.Range(1, n).Aggregate((Wide)1, (product, k) => product / k))];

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

    /// <summary>Taylor's series after removing quarter turns. The error is about 1e-25, and 1e-32 times the angle.</summary>
    public static (Wide Sin, Wide Cos) SinCos(Wide angle)
    {
        double quarters = Math.Round(angle.High * 2 / Math.PI);
        Wide rest = angle - (Pi * (quarters / 2));
        Wide square = -(rest * rest);
        (Wide sin, Wide cos) = (0, 0);
        for (int n = InverseFactorials.Length - 2; n >= 0; n -= 2)
        {
            (sin, cos) = ((sin * square) + InverseFactorials[n + 1], (cos * square) + InverseFactorials[n]);
        }

        sin *= rest;
        return ((long)quarters & 3) switch { 0 => (sin, cos), 1 => (cos, -sin), 2 => (-sin, -cos), _ => (-cos, sin) };
    }

    private static Wide Sum(double a, double b)
    {
        double sum = a + b;
        double part = sum - a;
        return new Wide(sum, (a - (sum - part)) + (b - part));
    }
}
