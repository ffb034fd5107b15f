using System.Numerics;
using System.Runtime.CompilerServices;
using EulerGen.Oracle;

namespace EulerGen.Released;

/// <summary>The one pose that every method is given, and the count of results that differ from the oracle's.</summary>
internal static class Check
{
    public const float Yaw = 0.7f;
    public const float Pitch = 0.2f;
    public const float Roll = -0.4f;

    public static readonly Rotation Pose = Gimbal.Of("ZYX").Compose(Yaw, Pitch, Roll);
    public static readonly Quaternion Q = Single(Pose);
    public static readonly Matrix4x4 M = Matrix4x4.CreateFromQuaternion(Q);

    /// <summary>The pose's angles, each under its axis.</summary>
    public static readonly Vector3 ByAxis = new(Roll, Pitch, Yaw);

    private const double Tolerance = 2e-5;

    public static int Count { get; private set; }

    public static int Faults { get; private set; }

    public static Quaternion Single(Rotation pose) => new((float)pose.X.High, (float)pose.Y.High, (float)pose.Z.High, (float)pose.W.High);

    public static void That(bool holds, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        Count++;
        if (!holds)
        {
            Faults++;
            Console.WriteLine($"Wrong result at {Path.GetFileName(file)}:{line}");
        }
    }

    public static bool Near(double[] expected, params double[] found) =>
        expected.Length == found.Length && expected.Zip(found).All(pair => Math.Abs(pair.First - pair.Second) <= Tolerance * (1 + Math.Abs(pair.First)));

    public static bool Near(Vector3 expected, Vector3 found) => Near([expected.X, expected.Y, expected.Z], found.X, found.Y, found.Z);

    public static bool AreTheAngles(double yaw, double pitch, double roll) => Near([Yaw, Pitch, Roll], yaw, pitch, roll);

    public static bool AreTheAngles((double Yaw, double Pitch, double Roll) found) => AreTheAngles(found.Yaw, found.Pitch, found.Roll);

    public static bool IsThePose(double x, double y, double z, double w) => IsThePose(new Rotation(x, y, z, w));

    public static bool IsThePose(Rotation found) => Pose.AngleTo(found) <= Tolerance;

    public static bool Rebuilds(Gimbal gimbal, (float, float, float) angles) => IsThePose(gimbal.Compose(angles.Item1, angles.Item2, angles.Item3));
}
