using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Comes as close to a rotation as up to two free joints can. The dot product of the two quaternions is linear in the
/// cosine and sine of each half angle, so its greatest value has a closed form.
/// </summary>
internal sealed class RotationFit
{
    // A phase this short says nothing, and its square would leave the range of a float.
    private const double LeastNorm = 1e-16;

    private readonly AxisChain chain;
    private readonly Quat goal;

    public RotationFit(AxisChain chain, Quat q)
    {
        Value length = Sqrt(q.Norm).Named("goalLength");
        (this.chain, goal) = (chain, Quat.Of(i => q.Items[i] / length).Named("goal"));
    }

    /// <summary>The phase, or an angle of zero where any would do.</summary>
    public static Complex OrZeroAngle(Complex phase) =>
        Complex.Select(phase.Norm < LeastNorm, new Complex(1, 0), phase);

    /// <summary>The fit with each joint held at an angle in radians, or free where that is null.</summary>
    public BestFit With(double?[] stops)
    {
        switch (stops.Count(stop => stop is null))
        {
            case 0:
                return new BestFit(Abs(Term(stops)), []);
            case 1:
                Complex half = new Complex(Term(stops, false), Term(stops, true)).Named("half");
                return new BestFit(Sqrt(half.Norm), [OrZeroAngle(half).Squared]);
            default:
                (Value cosCos, Value cosSin) = (Term(stops, false, false), Term(stops, false, true));
                (Value sinCos, Value sinSin) = (Term(stops, true, false), Term(stops, true, true));
                Complex sum = new Complex(cosCos - sinSin, sinCos + cosSin).Named("halfSum");
                Complex difference = new Complex(cosCos + sinSin, sinCos - cosSin).Named("halfDifference");
                Value score = (Sqrt(sum.Norm) + Sqrt(difference.Norm)) * 0.5;
                return new BestFit(
                    score,
                    [OrZeroAngle(sum) * OrZeroAngle(difference), OrZeroAngle(sum) * OrZeroAngle(difference).Conjugate]);
        }
    }

    /// <summary>The coefficient of the sine, or else the cosine, of each free half angle.</summary>
    private Value Term(double?[] stops, params bool[] ofSine)
    {
        var free = new Queue<bool>(ofSine);
        Complex Half(double? stop) => stop is { } held
            ? new Complex(Math.Cos(held / 2), Math.Sin(held / 2))
            : free.Dequeue() ? new Complex(0, 1) : new Complex(1, 0);
        return Dot(goal.Items, Quat.Product(chain.Axes, [.. stops.Select(Half)]).Items);
    }
}
