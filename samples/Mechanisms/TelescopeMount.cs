using Vector = (double X, double Y, double Z);

namespace EulerGen.Samples;

/// <summary>
/// An altitude-azimuth mount, as calibrated. Its axes are not quite square, so it cannot look straight up.
/// </summary>
internal static partial class TelescopeMount
{
    private static readonly Vector AzimuthAxis = (0, 0, 1);

    // One end of the altitude axis sits 1.5° high, and the tube looks 0.5° to the side.
    private static readonly Vector AltitudeAxis = (0, -double.CosPi(1.5 / 180), double.SinPi(1.5 / 180));
    private static readonly Vector Tube = (double.CosPi(0.5 / 180), double.SinPi(0.5 / 180), 0);

    public static void Show()
    {
        Console.WriteLine("\nMisaligned telescope mount: motor angles for stars at azimuth 30°");
        foreach (int altitude in (int[])[20, 60, 87, 89])
        {
            bool reached =
                Aim(Tube, Star(altitude), AzimuthAxis, AltitudeAxis, out (double Azimuth, double Altitude) motors);
            Console.WriteLine(
                $"  {altitude,3}°  azimuth {motors.Azimuth,8:F3}  altitude "
                + $"{motors.Altitude,7:F3}{(reached ? "" : $"  blind: misses by {Miss(Star(altitude)):F3}°")}");
        }

        Console.WriteLine($"  The blind spot reaches {Miss(AzimuthAxis):F3}° from the zenith.");
    }

    private static Vector Star(double altitude) => (
        double.CosPi(altitude / 180) * double.CosPi(30.0 / 180),
        double.CosPi(altitude / 180) * double.SinPi(30.0 / 180),
        double.SinPi(altitude / 180));

    /// <summary>How far the tube points from a unit target in the closest pose, in degrees.</summary>
    private static double Miss(Vector target)
    {
        Aim(Tube, target, AzimuthAxis, AltitudeAxis, out (double, double) motors);
        double[,] pose = Pose(motors, AzimuthAxis, AltitudeAxis);
        double Pointing(int row) => (pose[row, 0] * Tube.X) + (pose[row, 1] * Tube.Y) + (pose[row, 2] * Tube.Z);
        return double.RadiansToDegrees(
            Math.Acos(Math.Min((Pointing(0) * target.X) + (Pointing(1) * target.Y) + (Pointing(2) * target.Z), 1)));
    }

    [EulerAxes(Unit = AngleUnit.Degrees)]
    private static partial bool Aim(
        Vector tube,
        Vector star,
        [Axis] Vector azimuthAxis,
        [Axis] Vector altitudeAxis,
        out (double Azimuth, double Altitude) motors);

    [EulerAxes(Unit = AngleUnit.Degrees)]
    private static partial double[,] Pose(
        (double Azimuth, double Altitude) motors, [Axis] Vector azimuthAxis, [Axis] Vector altitudeAxis);
}
