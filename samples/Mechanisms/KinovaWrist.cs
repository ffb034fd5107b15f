using System.Numerics;

namespace EulerGen.Samples;

/// <summary>The Kinova Jaco's wrist: its middle axis leans 60° from the other two.</summary>
internal static partial class KinovaWrist
{
    public static void Show()
    {
        Console.WriteLine("Kinova wrist: joint angles that tilt the tool about x");
        foreach (int tilt in (int[])[0, 45, 90, 120, 135])
        {
            int count = Solve(
                Quaternion.CreateFromAxisAngle(Vector3.UnitX, float.DegreesToRadians(tilt)),
                out Vector3 first,
                out Vector3 second,
                out bool locked);
            Console.WriteLine($"  {tilt,3}°  " + count switch
            {
                0 => $"out of reach; the closest pose is {first:F2}",
                1 =>
                    $"{first:F2}, "
                    + $"{(locked ? "locked: only the sum of the outer joints counts" : "on the boundary of reach")}",
                _ => $"{first:F2} or {second:F2}",
            });
        }
    }

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1], Unit = AngleUnit.Degrees)]
    private static partial int Solve(Quaternion tool, out Vector3 first, out Vector3 second, out bool locked);
}
