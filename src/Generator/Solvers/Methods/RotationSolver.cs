using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Hands a rotation to the method that suits its form, the axes and the options.</summary>
internal static class RotationSolver
{
    public static Solutions Solve(AngleMath math, AxisChain chain, GivenRotation given, Options options)
    {
        if (!chain.IsEuler)
        {
            return AxesSolver.Solve(math, chain, given.ToQuaternion());
        }

        if (options.Eberly)
        {
            return MatrixSolver.Eberly(math, chain, given);
        }

        return given.Matrix is null
            ? QuaternionSolver.Solve(math, chain, given)
            : MatrixSolver.Stable(math, chain, given);
    }
}
