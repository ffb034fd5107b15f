using System.Numerics;
using static EulerGen.Released.Check;

namespace EulerGen.Released;

internal static partial class OwnTypes
{
    public static void Run()
    {
        double[] m = Pose.Matrix;
        That(Angles(new Sample(5, Q.W, Q.X, Q.Y, Q.Z)) is var attitude && AreTheAngles(attitude.Yaw, attitude.Pitch, attitude.Roll));
        That(Compose(attitude) is var sample && IsThePose(sample.Qx, sample.Qy, sample.Qz, sample.Qw));
        That(Angles(new Tracked(1, 2, 3, Q.X, Q.Y, Q.Z, Q.W)) is var joints && AreTheAngles(joints.First, joints.Second, joints.Third));
        That(AreTheAngles(Angles(Q.W, Q.X, Q.Y, Q.Z)));
        That(AreTheAngles(Angles(new Dcm(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]))));
        That(AreTheAngles(Angles(new Frame(Vector3.Transform(Vector3.UnitX, Q), Vector3.Transform(Vector3.UnitY, Q), Vector3.Transform(Vector3.UnitZ, Q)))));
        That(AreTheAngles(Angles(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8])));
        That(AreTheAngles(Angles(m)) && Near(m, Nine(Yaw, Pitch, Roll)));
        That(AreTheAngles(Angles(Square(Yaw, Pitch, Roll))) && Near(m, [.. Square(Yaw, Pitch, Roll).Cast<double>()]));

        // A pooled array is longer than asked.
        That(AreTheAngles(Angles([.. m, 0, 0, 0, 0, 0, 0, 0])) && AreTheAngles(FromSpan([.. m, 7, 7, 7])));
    }

    [EulerOrder("ZYX")] private static partial Attitude Angles(Sample sample);
    [EulerOrder("ZYX")] private static partial Sample Compose(Attitude attitude);
    [EulerOrder("ZYX")] private static partial Joints Angles(in Tracked tracked);
    [EulerOrder("ZYX")] private static partial (float, float, float) Angles(float qw, float qx, float qy, float qz);
    [EulerOrder("ZYX", Vectors = VectorConvention.Column)] private static partial (double, double, double) Angles(Dcm m);
    [EulerOrder("ZYX", Vectors = VectorConvention.Row)] private static partial (float, float, float) Angles(Frame frame);
    [EulerOrder("ZYX")] private static partial (double, double, double) Angles(double a, double b, double c, double d, double e, double f, double g, double h, double i);
    [EulerOrder("ZYX")] private static partial (double, double, double) Angles(double[] m);
    [EulerOrder("ZYX")] private static partial (double, double, double) Angles(double[,] m);
    [EulerOrder("ZYX")] private static partial (double, double, double) FromSpan(ReadOnlySpan<double> m);
    [EulerOrder("ZYX")] private static partial double[] Nine(double yaw, double pitch, double roll);
    [EulerOrder("ZYX")] private static partial double[,] Square(double yaw, double pitch, double roll);

    private record struct Sample(long Tick, double Qw, double Qx, double Qy, double Qz);

    private readonly record struct Tracked(float X, float Y, float Z, float Qx, float Qy, float Qz, float Qw);

    private readonly record struct Dcm(double R11, double R12, double R13, double R21, double R22, double R23, double R31, double R32, double R33);

    private readonly record struct Frame(Vector3 X, Vector3 Y, Vector3 Z);

    private sealed record Attitude(double Yaw, double Pitch, double Roll);

    private sealed class Joints
    {
        public required float First { get; init; }

        public float Second { get; set; }

        public float Third { get; set; }
    }
}
