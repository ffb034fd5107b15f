using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>The rotation to solve for: a quaternion of any norm, or a matrix whose columns may be scaled.</summary>
internal sealed record GivenRotation(Quat? Quaternion, Mat? Matrix)
{
    /// <summary>
    /// The distance from lock, in ε, within which a pose is at lock. It must pass the rounding of a
    /// composed lock, and is itself an error, since the middle angle is moved onto the lock.
    /// </summary>
    public const double LockTolerance = 5;

    /// <summary>
    /// False for input that names no rotation, and so gives NaN. A quaternion is judged by its norm as well, once
    /// solved.
    /// </summary>
    public Mask Valid { get; init; } = true;

    /// <summary>False for input that gives angles but fails the checked forms.</summary>
    public Mask Rigid { get; init; } = true;

    /// <summary>The quaternion's squared length, where that is known at compile time.</summary>
    public double? KnownNorm { get; init; }

    /// <summary>The lengths of the matrix's columns.</summary>
    public Vec Lengths { get; init; } = new(1, 1, 1);

    /// <summary>Whether the matrix is to be read as its negative.</summary>
    public Mask Mirrored { get; init; } = false;

    public Mat ToRotationMatrix()
    {
        if (Quaternion is { } q)
        {
            Mat scaled = q.ToScaledMatrix();
            return Mat.Of((row, column) => scaled[row, column] / q.Norm).Named("r");
        }

        Vec factors = Vec.Of(column => Value.NegateIf(Mirrored, Lengths[column]).Named($"scale{column}"));
        return Mat.Of((row, column) => Matrix![row, column] / factors[column]).Named("unit");
    }

    public Quat ToQuaternion()
    {
        if (Quaternion is { } q)
        {
            return q;
        }

        // Three divisions in place of nine. The solvers that take this have room for the extra rounding.
        Vec factors =
            Vec.Of(column => (Value.NegateIf(Mirrored, 1).Named("sign") / Lengths[column]).Named($"scale{column}"));
        return Mat.Of((row, column) => Matrix![row, column] * factors[column]).Named("unit").ToQuaternion();
    }

    /// <summary>The same rotation as a plain matrix.</summary>
    public GivenRotation Unscaled() =>
        this with { Quaternion = null, Matrix = ToRotationMatrix(), Lengths = new Vec(1, 1, 1), Mirrored = false };

    public GivenRotation Inverse() => Quaternion is { } q
        ? this with { Quaternion = q.Conjugate }
        : Unscaled() with { Matrix = ToRotationMatrix().Transposed };
}
