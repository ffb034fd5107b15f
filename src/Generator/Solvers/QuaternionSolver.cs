using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Three coordinate axes from a quaternion, without a matrix. Its norm and sign cancel.</summary>
internal static class QuaternionSolver
{
    public static Solutions Solve(Workshop shop, Chain chain, Pose pose)
    {
        Quat q = pose.Quaternion!.Value;
        QuaternionSplit split = ProductTable.Of(chain.Axes).Split;
        var parts = new SumAndDifference(split.U(q), split.V(q), Pose.LockTolerance * shop.Arithmetic.InputEpsilon / 2);

        // Both are proportional to functions of the middle angle: the first vanishes at lock.
        Value side = Select(parts.Locked, 0, Sqrt(parts.UNorm * parts.VNorm));
        Value pivot = split.HasRepeatedAxis ? (parts.UNorm - parts.VNorm) * 0.5 : split.QuarterNormDifference(q) * 2;
        Complex middle = split.HasRepeatedAxis ? new Complex(pivot * split.Sign, side) : new Complex(side, pivot * split.Sign);

        (Complex outer, Complex inner) = parts.OuterPhases(chain, parts.U, parts.V);
        Value[] first = chain.Angles(shop, [outer, middle, inner]);
        return new Solutions(first, shop.OtherSolution(first, split.HasRepeatedAxis), Solutions.FreeAtLock(chain, parts.Locked))
        {
            HasSecond = !parts.Locked,
            Outer = parts.Outer,
        };
    }
}
