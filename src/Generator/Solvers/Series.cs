using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Evaluates the kernels' polynomials.</summary>
internal static class Series
{
    private const int LongestChain = 10;

    /// <summary>x². In double it is lifted by too little to matter, so that its own square is never subnormal, which costs a processor many cycles.</summary>
    public static Value Square(Value x, Arithmetic arithmetic) => MultiplyAdd(x, x, arithmetic.IsDouble ? 1e-30 : 0).Named("square");

    /// <summary>Horner's rule, which needs the fewest operations. A long polynomial is split into even and odd terms, which run side by side.</summary>
    public static Value Sum(IReadOnlyList<double> coefficients, Value x)
    {
        if (coefficients.Count > LongestChain)
        {
            Value Half(int parity) => Sum([.. coefficients.Where((_, i) => i % 2 == parity)], (x * x).Named(x.Node!.Name + "Squared"));
            return MultiplyAdd(Half(1), x, Half(0)).Named("terms");
        }

        return coefficients.Reverse().Aggregate(default(Value), (sum, coefficient) => MultiplyAdd(sum, x, coefficient).Named("series"));
    }
}
