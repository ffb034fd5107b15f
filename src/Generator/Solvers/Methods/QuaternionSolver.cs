using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>Three coordinate axes from a quaternion, without a matrix. Its norm and sign cancel.</summary>
internal static class QuaternionSolver
{
    public static Solutions Solve(AngleMath math, AxisChain chain, Quat q)
    {
        QuaternionSplit split = ProductTable.Of(chain.Axes).Split;
        math.Graph.Step(SumAndDifference.Split);
        var parts = new SumAndDifference(math, split.U(q), split.V(q), math.LockDistance / 2);

        math.Graph.Step("Each angle as a cosine and a sine, up to a positive factor.");
        Value side = parts.Product;
        Value quarter = (split.QuarterNormDifference(q) * split.Sign).Named("halfSine");
        Complex middle = split.HasRepeatedAxis
            ? new Complex((parts.UNorm - parts.VNorm) * (0.5 * split.Sign), side)
            : new Complex(side, quarter + quarter);

        (Complex outer, Complex inner) = parts.OuterPhases(chain, parts.U, parts.V);
        Value[] first = chain.Angles(math, [outer, middle, inner]);
        Value[] second = math.OtherSolution(first, split.HasRepeatedAxis);
        return new Solutions(first, second, Solutions.FreeAtLock(chain, parts.Locked))
        {
            HasSecond = !parts.Locked,
            Outer = parts.Outer,
            Norm = parts.Norm,
            LockDistance = math.LockDistance,
        };
    }
}
