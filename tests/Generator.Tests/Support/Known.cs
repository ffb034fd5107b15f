using System.Numerics;

namespace EulerGen.Tests.Support;

/// <summary>One rotation as SciPy gives it: ZYX (40°, 10°, −25°), to six decimals.</summary>
public static class Known
{
    public static readonly Quaternion Rotation = new(-0.231715f, 0.006213f, 0.350369f, 0.907475f);

    public static readonly double[] Rows =
        [0.754407, -0.638781, -0.151095, 0.633022, 0.647100, 0.424905, -0.173648, -0.416198, 0.892539];

    public static void HasItsAngles(double yaw, double pitch, double roll) =>
        Expect.Close([40, 10, -25], [yaw, pitch, roll], 2e-4);

    /// <summary>Angles that are held by axis.</summary>
    public static void HasItsAngles(Vector3 angles) => HasItsAngles(angles.Z, angles.Y, angles.X);

    public static double[] Numbers(this Quaternion q) => [q.X, q.Y, q.Z, q.W];

    public static double[] Numbers(this Vector3 v) => [v.X, v.Y, v.Z];
}
