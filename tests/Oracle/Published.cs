using System.Numerics;
using System.Runtime.CompilerServices;

namespace EulerGen.Oracle;

/// <summary>
/// The published methods for R = Rz(yaw)·Ry(pitch)·Rx(roll) in float, as peers to compare with. They
/// return (roll, pitch, yaw). System.Numerics holds the transpose, so the entry r10 is M12.
/// </summary>
public static class Published
{
    /// <summary>Eberly, "Euler Angle Formulas", section 2.6.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Eberly(in Matrix4x4 m) =>
        m.M13 >= 1 ? new Vector3(0, -MathF.PI / 2, MathF.Atan2(-m.M32, m.M22))
        : m.M13 <= -1 ? new Vector3(0, MathF.PI / 2, -MathF.Atan2(-m.M32, m.M22))
        : new Vector3(MathF.Atan2(m.M23, m.M33), MathF.Asin(-m.M13), MathF.Atan2(m.M12, m.M11));

    /// <summary>Shoemake, Graphics Gems IV, as Day describes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Shoemake(in Matrix4x4 m)
    {
        float cosPitch = MathF.Sqrt((m.M11 * m.M11) + (m.M12 * m.M12));
        float pitch = MathF.Atan2(-m.M13, cosPitch);
        return cosPitch > 16f / (1 << 23)
            ? new Vector3(MathF.Atan2(m.M23, m.M33), pitch, MathF.Atan2(m.M12, m.M11))
            : new Vector3(MathF.Atan2(-m.M32, m.M22), pitch, 0);
    }

    /// <summary>Day, "Extracting Euler Angles from a Rotation Matrix".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Day(in Matrix4x4 m)
    {
        float roll = MathF.Atan2(m.M23, m.M33);
        (float sin, float cos) = MathF.SinCos(roll);
        return new Vector3(
            roll,
            MathF.Atan2(-m.M13, MathF.Sqrt((m.M11 * m.M11) + (m.M12 * m.M12))),
            MathF.Atan2((sin * m.M31) - (cos * m.M21), (cos * m.M22) - (sin * m.M32)));
    }

    /// <summary>The formula that is commonly pasted, for a unit quaternion, with its arcsine clamped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Roll, T Pitch, T Yaw) Textbook<T>(T x, T y, T z, T w)
        where T : IFloatingPointIeee754<T>
    {
        T two = T.One + T.One;
        T sine = two * ((w * y) - (z * x));
        return (
            T.Atan2(two * ((w * x) + (y * z)), T.One - (two * ((x * x) + (y * y)))),
            T.Asin(sine > T.One ? T.One : sine < -T.One ? -T.One : sine),
            T.Atan2(two * ((w * z) + (x * y)), T.One - (two * ((y * y) + (z * z)))));
    }

    /// <summary>Nine entries in row order, for column vectors, as System.Numerics holds them.</summary>
    public static Matrix4x4 ToNumerics(IReadOnlyList<double> r) =>
        new(
            (float)r[0],
            (float)r[3],
            (float)r[6],
            0,
            (float)r[1],
            (float)r[4],
            (float)r[7],
            0,
            (float)r[2],
            (float)r[5],
            (float)r[8],
            0,
            0,
            0,
            0,
            1);
}
