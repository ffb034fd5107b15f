namespace EulerGen.Generator.Algebra;

/// <summary>
/// The sums of quaternion components that form U = |U|·exp(i(a0 + a2)/2) and V = |V|·exp(i(a0 − a2)/2),
/// where |U| and |V| depend on the middle angle alone (Bernardes and Viollet).
/// </summary>
internal sealed class QuaternionSplit
{
    private readonly double[][] weights;
    private readonly Polynomial normDifference;

    private QuaternionSplit(double[][] weights, int sumFactor)
    {
        this.weights = weights;
        HasRepeatedAxis = sumFactor < 2;
        Sign = sumFactor % 2 == 0 ? 1 : -1;
        var symbols = new Graph();
        Quat q = Quat.Of(i => symbols.Input("xyzw".Substring(i, 1)));
        normDifference = Polynomial.Expand(U(q).Norm - V(q).Norm);
    }

    /// <summary>Whether |U|² − |V|² follows the cosine of the middle angle. Otherwise it follows the sine.</summary>
    public bool HasRepeatedAxis { get; }

    /// <summary>The sign of that cosine or sine in |U|² − |V|².</summary>
    public int Sign { get; }

    public static QuaternionSplit Search(Polynomial[] components, Complex[] halves)
    {
        // Every candidate for |U| and |V| is positive over the canonical range of the middle angle.
        (Value cos, Value sin) = halves[1];
        Value[] factors = [cos, sin, cos + sin, cos - sin];
        Complex sum = halves[0] * halves[2];
        Complex difference = halves[0] * halves[2].Conjugate;
        for (int i = 0; i < factors.Length; i++)
        {
            (Value uSize, Value vSize) = (factors[i], factors[i ^ 1]);
            Value[] wanted = [sum.Re * uSize, sum.Im * uSize, difference.Re * vSize, difference.Im * vSize];
            IEnumerable<double[]?> found = wanted.Select(value => Combination(Polynomial.Expand(value), components));
            double[][] weights = [.. found.OfType<double[]>()];
            if (weights.Length == wanted.Length)
            {
                return new QuaternionSplit(weights, i);
            }
        }

        throw new ArgumentException("Neighbouring axes must differ.", nameof(components));

        double[]? Combination(Polynomial wanted, Polynomial[] parts)
        {
            Value[] symbols = [.. halves.SelectMany(half => new[] { half.Re, half.Im })];
            double[] multiples = [.. parts.Select(wanted.MultipleOf)];
            Value combined = Value.Sum(parts.Select((part, k) => part.Evaluate(symbols, multiples[k])));
            return wanted.IsSameAs(Polynomial.Expand(combined)) ? multiples : null;
        }
    }

    public Complex U(Quat q) => new(Combine(0, q), Combine(1, q));

    public Complex V(Quat q) => new(Combine(2, q), Combine(3, q));

    /// <summary>(|U|² − |V|²)/4 with the squares cancelled, which keeps a small middle angle accurate.</summary>
    public Value QuarterNormDifference(Quat q) => normDifference.Evaluate(q.Items, 0.25);

    private Value Combine(int part, Quat q) => Value.Sum(q.Items.Select((item, i) => item * weights[part][i]));
}
