namespace EulerGen;

/// <summary>
/// The numbers of one element of a buffer. Matrices act on column vectors unless <c>Vectors</c> says otherwise.
/// </summary>
public enum PackedAs
{
    /// <summary>A quaternion with the scalar last.</summary>
    Xyzw,

    /// <summary>A quaternion with the scalar first.</summary>
    Wxyz,

    /// <summary>Three rows of three.</summary>
    RowMajor3x3,

    /// <summary>Three rows of four, each ending in a translation.</summary>
    RowMajor3x4,

    /// <summary>Four rows of four.</summary>
    RowMajor4x4,

    /// <summary>Three columns of three.</summary>
    ColumnMajor3x3,

    /// <summary>Four columns of three, of which the last is a translation.</summary>
    ColumnMajor3x4,

    /// <summary>Four columns of four, as OpenGL holds them.</summary>
    ColumnMajor4x4,

    /// <summary>The angles, as separate scalars would be listed.</summary>
    Angles,
}
