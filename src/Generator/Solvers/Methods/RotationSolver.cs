using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Hands a rotation to the method that suits its form, the axes and the options.</summary>
internal static class RotationSolver
{
    public static Solutions Solve(AngleMath math, AxisChain chain, GivenRotation given, Options options)
    {
        if (options.Eberly && chain.IsEuler)
        {
            return MatrixSolver.Eberly(math, chain, given);
        }

        if (given.Matrix is not null && chain.IsEuler && !options.Precise)
        {
            return MatrixSolver.Stable(math, chain, given);
        }

        Quat q = options.Precise ? NearestQuaternion.Of(math, given) : given.ToQuaternion();
        return chain.IsEuler ? QuaternionSolver.Solve(math, chain, q) : AxesSolver.Solve(math, chain, q);
    }
}
