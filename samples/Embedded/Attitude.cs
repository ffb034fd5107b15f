namespace EulerGen.Samples;

/// <summary>
/// Integrates a gyroscope into a quaternion. Only scalars cross the signatures, as on a microcontroller.
/// </summary>
internal partial struct Attitude(float yaw, float pitch, float roll)
{
    private (float X, float Y, float Z, float W) q = Compose(yaw, pitch, roll);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    public static partial void Gyroscope(
        float yaw, float pitch, float roll, [AngleRates] float yawRate, [AngleRates] float pitchRate,
        [AngleRates] float rollRate, out float x, out float y, out float z);

    /// <summary>
    /// Turns by a body rate, in degrees per second, for a short time. The norm may drift: extraction ignores it.
    /// </summary>
    public void Advance(float rateX, float rateY, float rateZ, float seconds)
    {
        float half = float.DegreesToRadians(seconds) / 2;
        (float x, float y, float z) = (rateX * half, rateY * half, rateZ * half);
        q = (
            q.X + (q.W * x) + (q.Y * z) - (q.Z * y),
            q.Y + (q.W * y) + (q.Z * x) - (q.X * z),
            q.Z + (q.W * z) + (q.X * y) - (q.Y * x),
            q.W - (q.X * x) - (q.Y * y) - (q.Z * z));
    }

    /// <summary>Moves the angles on to the nearest ones that describe the attitude now.</summary>
    public readonly void Follow(ref float yaw, ref float pitch, ref float roll) =>
        Extract(q.X, q.Y, q.Z, q.W, yaw, pitch, roll, out yaw, out pitch, out roll);

    private static (float X, float Y, float Z, float W) Compose(float yaw, float pitch, float roll)
    {
        Compose(yaw, pitch, roll, out float x, out float y, out float z, out float w);
        return (x, y, z, w);
    }

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    private static partial void Compose(
        float yaw, float pitch, float roll, out float x, out float y, out float z, out float w);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    private static partial void Extract(
        float x, float y, float z, float w, [Near] float lastYaw, [Near] float lastPitch, [Near] float lastRoll,
        out float yaw, out float pitch, out float roll);
}
