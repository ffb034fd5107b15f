using System.Numerics;
using System.Runtime.CompilerServices;

namespace EulerGen.Benchmarks;

/// <summary>The formulas that are commonly pasted, on MathF. X is roll, Y pitch and Z yaw.</summary>
public static class Textbook
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Angles(Quaternion q)
    {
        float sine = 2 * ((q.W * q.Y) - (q.Z * q.X));
        return new Vector3(
            MathF.Atan2(2 * ((q.W * q.X) + (q.Y * q.Z)), 1 - (2 * ((q.X * q.X) + (q.Y * q.Y)))),
            MathF.Asin(sine > 1 ? 1 : sine < -1 ? -1 : sine),
            MathF.Atan2(2 * ((q.W * q.Z) + (q.X * q.Y)), 1 - (2 * ((q.Y * q.Y) + (q.Z * q.Z)))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quaternion Compose(Vector3 angles)
    {
        float roll = angles.X * 0.5f, pitch = angles.Y * 0.5f, yaw = angles.Z * 0.5f;
        float sr = MathF.Sin(roll), sp = MathF.Sin(pitch), sy = MathF.Sin(yaw);
        float cr = MathF.Cos(roll), cp = MathF.Cos(pitch), cy = MathF.Cos(yaw);
        return new Quaternion(
            (sr * cp * cy) - (cr * sp * sy),
            (cr * sp * cy) + (sr * cp * sy),
            (cr * cp * sy) - (sr * sp * cy),
            (cr * cp * cy) + (sr * sp * sy));
    }
}
