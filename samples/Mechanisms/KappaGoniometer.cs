namespace EulerGen.Samples;

/// <summary>A diffractometer whose 50° kappa arm stands in for the chi circle of an Eulerian cradle.</summary>
internal static partial class KappaGoniometer
{
    private const double CosArm = 0.6427876096865394;
    private const double SinArm = 0.766044443118978;

    public static void Show()
    {
        Console.WriteLine("\nKappa goniometer: motor angles for omega 10°, phi 20° and each chi");
        foreach (int chi in (int[])[30, 90, 100, 110])
        {
            bool reached = ToKappa(Eulerian(10, chi, 20), out (double Omega, double Kappa, double Phi) motors);
            Console.WriteLine(
                $"  {chi,3}°  omega {motors.Omega,8:F3}  kappa {motors.Kappa,8:F3}  phi "
                + $"{motors.Phi,8:F3}{(reached ? "" : "  out of reach; this is the closest pose")}");
        }
    }

    [EulerAxes([0, -1, 0], [1, 0, 0], [0, -1, 0], Unit = AngleUnit.Degrees)]
    private static partial (double X, double Y, double Z, double W) Eulerian(double omega, double chi, double phi);

    [EulerAxes([0, -1, 0], [0, -CosArm, -SinArm], [0, -1, 0], Unit = AngleUnit.Degrees)]
    private static partial bool ToKappa(
        (double X, double Y, double Z, double W) crystal, out (double Omega, double Kappa, double Phi) motors);
}
