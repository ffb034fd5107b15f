using System.Globalization;
using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// The step of <c>Resolution</c>, as a fraction where it is one. A count over 100 is rounded once, and so
/// equals the literal; a count times 0.01 often does not.
/// </summary>
internal sealed record AngleStep(double Numerator, double Denominator)
{
    private const int GreatestNumerator = 10_000;
    private const double WholeSingles = 1 << 24;

    public double Size => Numerator / Denominator;

    /// <summary>Null for a job without a step.</summary>
    public static AngleStep? Of(Job job) => job.Options.Resolution is { } size ? Of(AsTyped(size)) : null;

    /// <summary>The nearest whole number of steps.</summary>
    public Value Count(Value angle) => Floor(MultiplyAdd(angle, Denominator / Numerator, 0.5));

    public Value Angle(Value count) => count * Numerator / Denominator;

    /// <summary>Whether an angle is a multiple, as far as a float or a double can tell.</summary>
    public bool Divides(double angle, bool inSingle)
    {
        double multiple = Angle(Count(angle)).Constant;
        return inSingle ? (float)multiple == (float)angle : Math.Abs(multiple - angle) <= 1e-15 * Math.Abs(angle);
    }

    public double CountAtMost(double angle, bool inSingle) =>
        Divides(angle, inSingle) ? Count(angle).Constant : Math.Floor(angle / Size);

    public double CountAtLeast(double angle, bool inSingle) => -CountAtMost(-angle, inSingle);

    /// <summary>The greatest multiple that, once stored, does not exceed the stored angle.</summary>
    public double AtMost(double angle, bool inSingle) => Math.Min(Angle(CountAtMost(angle, inSingle)).Constant, angle);

    public double AtLeast(double angle, bool inSingle) => -AtMost(-angle, inSingle);

    /// <summary>Whether float arithmetic finds each multiple up to the given size with one rounding.</summary>
    public bool FitsSingle(double greatest)
    {
        bool partsAreExact = (float)Numerator == Numerator && (float)Denominator == Denominator;
        bool isOneOperation = Numerator == 1 || Denominator == 1;
        return partsAreExact && (isOneOperation || greatest * Denominator <= WholeSingles);
    }

    /// <summary>Whether the counts of an integer type make up exactly one turn, so that overflow is harmless.</summary>
    public bool Wraps(NumberType type, double turn) =>
        type.IsInteger && Math.Abs((Size * Math.Pow(2, type.Bits)) - turn) <= Size / 100;

    /// <summary>0.01f reaches an attribute as 0.009999999776; this gives back the 0.01.</summary>
    private static double AsTyped(double size)
    {
        string shortForm = size.ToString("G3", CultureInfo.InvariantCulture);
        bool isNumber = double.TryParse(shortForm, NumberStyles.Float, CultureInfo.InvariantCulture, out double typed);
        return isNumber && (float)typed == size ? typed : size;
    }

    private static AngleStep Of(double size)
    {
        bool isExact = (float)size == size;
        for (int numerator = 1; !isExact && numerator <= GreatestNumerator; numerator++)
        {
            double denominator = Math.Round(numerator / size);
            if (numerator / denominator == size && denominator <= 1e12)
            {
                return new AngleStep(numerator, denominator);
            }
        }

        return new AngleStep(size, 1);
    }
}
