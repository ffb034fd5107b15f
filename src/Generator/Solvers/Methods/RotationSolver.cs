using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Hands a rotation to the method that suits its form, the axes and the options.</summary>
internal static class RotationSolver
{
    public static Solutions Solve(AngleMath math, AxisChain chain, GivenRotation given, Options options)
    {
        given = options.Precise ? Squaring.Apply(math, given) : given;
        if (!chain.IsEuler)
        {
            return AxesSolver.Solve(math, chain, given.ToQuaternion());
        }

        if (options.Eberly)
        {
            return MatrixSolver.Eberly(math, chain, given);
        }

        return given.Quaternion is { } q
            ? QuaternionSolver.Solve(math, chain, q)
            : MatrixSolver.Stable(math, chain, given);
    }
}
