namespace EulerGen;

/// <summary>Whether the axes turn with the body.</summary>
public enum EulerFrame
{
    /// <summary>Each axis is carried by the turns before it: "ZYX" is Rz(a0)·Ry(a1)·Rx(a2).</summary>
    Intrinsic,

    /// <summary>The axes stay fixed: "ZYX" is Rx(a2)·Ry(a1)·Rz(a0).</summary>
    Extrinsic,
}

/// <summary>The unit of angles, limits, rates and angular velocities.</summary>
public enum AngleUnit
{
    /// <summary>A full turn is 2π.</summary>
    Radians,

    /// <summary>A full turn is 360. Quarter turns are exact.</summary>
    Degrees,
}

/// <summary>Which side of a matrix the vector stands on.</summary>
public enum VectorConvention
{
    /// <summary>v′ = M·v, as in textbooks, Godot and Unity.</summary>
    Column,

    /// <summary>v′ = v·M, as in System.Numerics: the matrix holds the transpose.</summary>
    Row,
}

/// <summary>Which member holds which angle.</summary>
public enum AngleLayout
{
    /// <summary>The first member holds the first angle of the order.</summary>
    Sequence,

    /// <summary>
    /// X holds the angle about X, and so on. The default for members named X, Y and Z on three distinct coordinate
    /// axes.
    /// </summary>
    ByAxis,
}

/// <summary>The interval that angles are reported in.</summary>
public enum AngleRange
{
    /// <summary>Angles lie in (−π, π].</summary>
    Signed,

    /// <summary>Angles lie in [0, 2π).</summary>
    Positive,
}

/// <summary>Which angle of the sequence, as written, is zero at gimbal lock.</summary>
public enum GimbalLock
{
    /// <summary>The last angle is zero and the first takes the whole turn.</summary>
    ZeroLast,

    /// <summary>The first angle is zero and the last takes the whole turn.</summary>
    ZeroFirst,
}

/// <summary>How a matrix that may not be a pure rotation is read.</summary>
public enum MatrixScale
{
    /// <summary>Scale along the local axes is removed. A mirrored matrix is read as its negative.</summary>
    PerAxis,

    /// <summary>The caller promises a rotation, for the least work.</summary>
    None,

    /// <summary>The nearest rotation is used, for shear and drift.</summary>
    Polar,
}

/// <summary>The formula that finds the angles.</summary>
public enum ExtractionMethod
{
    /// <summary>Accurate at and near gimbal lock (Day's compensation).</summary>
    Stable,

    /// <summary>Eberly's three cases, to match legacy code. Inaccurate near gimbal lock.</summary>
    Eberly,

    /// <summary>The least error that the result's type allows, at some cost in time.</summary>
    Precise,
}

/// <summary>Where sines, cosines and arctangents come from.</summary>
public enum TrigSource
{
    /// <summary>Polynomial kernels in the generated method, vectorised where the host allows.</summary>
    Inline,

    /// <summary>Calls to System.Math: the least code, and what Burst needs.</summary>
    System,
}

/// <summary>Which of the two solutions comes first.</summary>
public enum SolutionChoice
{
    /// <summary>The one whose middle angle is smaller in magnitude, the positive one on a tie.</summary>
    Canonical,

    /// <summary>The one with the least Σ|θ|.</summary>
    LeastTravel,

    /// <summary>The one with the least Σ tan²(θ/2), Brezov's cost.</summary>
    LeastGibbs,
}

/// <summary>The frame that an angular velocity is measured in.</summary>
public enum VelocityFrame
{
    /// <summary>The turning body's frame, as a gyroscope reports it.</summary>
    Body,

    /// <summary>The fixed frame.</summary>
    World,
}
