using System.Numerics;
using EulerGen.Oracle;
using static EulerGen.Released.Check;

namespace EulerGen.Released;

internal static partial class Jobs
{
    private enum Order
    {
        Zyx,
        Zxz,
    }

    public static void Run()
    {
        Extractions();
        Compositions();
        Directions();
        Choices();
        Batches();
    }

    private static void Extractions()
    {
        That(Near(ByAxis, Extract(Q)));
        Extract(M, out float yaw, out float pitch, out float roll);
        That(AreTheAngles(yaw, pitch, roll));
        That(Checked(Q, out Vector3 angles, out bool locked) && !locked && Near(ByAxis, angles));
        That(!Checked(default, out _, out _));
        That(Both(Q, out var first, out var second) == 2 && AreTheAngles(first) && Rebuilds(Gimbal.Of("ZYX"), second));
        That(Rebuilds(Gimbal.Of("XZX"), Convert(ByAxis)));
        That(Near(ByAxis, FromGibbs(new Vector3(Q.X, Q.Y, Q.Z) / Q.W)));
        That(Near(ByAxis, FromRotationVector(ToRotationVector(ByAxis))));
        That(Near(new Vector3(0, 0, MathF.PI), FromHalfTurn(0, 0, 3)));
        That(Wrist(Q, out var joints) && Rebuilds(new Gimbal([[0, 0, 1], [0, 1, 1], [0, 0, 1]]), joints));
        That(AnyAxes(Q, Vector3.UnitZ, Vector3.UnitY, Vector3.UnitX, out joints) && AreTheAngles(joints));
    }

    private static void Compositions()
    {
        Quaternion q = Compose(Yaw, Pitch, Roll);
        That(IsThePose(q.X, q.Y, q.Z, q.W));
        That(Compose(ByAxis, out Matrix4x4 m) && Near(ByAxis, Extract(Quaternion.CreateFromRotationMatrix(m))));
        double[] nine = new double[9];
        Fill(ByAxis, nine);
        That(Near(Pose.Matrix, nine));
        That(Near(new Vector3(Q.X, Q.Y, Q.Z) / Q.W, ToGibbs(ByAxis)));
        Vector3 velocity = Velocity(ByAxis, new Vector3(0, 0, 1));
        That(Near(Pose.Inverse.Apply([0, 0, 1]), velocity.X, velocity.Y, velocity.Z));
        That(Rates(ByAxis, velocity, out Vector3 rates) && Near(Vector3.UnitZ, rates));
    }

    private static void Directions()
    {
        (Vector3 x, Vector3 y) = (Vector3.Transform(Vector3.UnitX, Q), Vector3.Transform(Vector3.UnitY, Q));
        That(Aim(Vector3.UnitX, x, out Vector2 aim) && Near([Yaw, Pitch], aim.X, aim.Y));
        That(Near(ByAxis, Align(Vector3.UnitX, Vector3.UnitY, x, y)));
    }

    private static void Choices()
    {
        var turned = ByAxis + new Vector3(0, 0, 4 * MathF.PI);
        That(Near(turned, Nearest(Q, turned)));
        That(Limited(Q, out var limited) && Near([Yaw + (2 * Math.PI), Pitch, Roll], limited.Item1, limited.Item2, limited.Item3));
        That(AreTheAngles(InOrder(Q, Order.Zyx)) && Rebuilds(Gimbal.Of("ZXZ"), InOrder(Q, Order.Zxz)));
        That(Rebuilds(Gimbal.Of("ZXZ"), Cheapest(Q, out Order order)) && order == Order.Zxz);
    }

    private static void Batches()
    {
        (Quaternion[] poses, var angles, bool[] solved) = ([.. Enumerable.Repeat(Q, 37)], new Vector3[37], new bool[37]);
        Extract(poses, angles, solved);
        That(solved.All(flag => flag) && angles.All(each => each == Extract(Q)));
        Compose(angles, poses);
        That(poses.All(q => IsThePose(q.X, q.Y, q.Z, q.W)));
        var seed = ByAxis - new Vector3(2 * MathF.PI, 0, 0);
        Curve(poses, angles, seed);
        That(angles.All(each => Near(seed, each)));
        var turns = new Quaternion[2];
        AboutZ([0, MathF.PI], turns);
        That(Near([1, 1], turns[0].W, turns[1].Z));
    }

    [EulerOrder("ZYX")] private static partial Vector3 Extract(Quaternion q);
    [EulerOrder("Z-Y'-X''")] private static partial void Extract(in Matrix4x4 m, out float yaw, out float pitch, out float roll);
    [EulerOrder("321")] private static partial bool Checked(Quaternion q, out Vector3 angles, out bool locked);
    [EulerOrder("ZYX")] private static partial int Both(Quaternion q, out (float, float, float) first, out (float, float, float) second);
    [EulerOrder("XZX", From = "ZYX")] private static partial (float, float, float) Convert(Vector3 angles);
    [EulerOrder("ZYX")] private static partial Vector3 FromGibbs([Gibbs] Vector3 gibbs);
    [EulerOrder("ZYX")] private static partial Vector3 FromRotationVector([RotationVector] Vector3 vector);
    [EulerOrder("ZYX")] private static partial Vector3 FromHalfTurn([HalfTurn] float x, [HalfTurn] float y, [HalfTurn] float z);
    [EulerAxes([0, 0, 1], [0, 1, 1], [0, 0, 1])] private static partial bool Wrist(Quaternion q, out (float, float, float) joints);
    [EulerAxes] private static partial bool AnyAxes(Quaternion q, [Axis] Vector3 a, [Axis] Vector3 b, [Axis] Vector3 c, out (float, float, float) joints);
    [EulerOrder("ZYX")] private static partial Quaternion Compose(float yaw, float pitch, float roll);
    [EulerOrder("ZYX")] private static partial bool Compose(Vector3 angles, out Matrix4x4 m);
    [EulerOrder("ZYX")] private static partial void Fill(Vector3 angles, Span<double> nine);
    [EulerOrder("ZYX")][return: Gibbs] private static partial Vector3 ToGibbs(Vector3 angles);
    [EulerOrder("ZYX")][return: RotationVector] private static partial Vector3 ToRotationVector(Vector3 angles);
    [EulerOrder("ZYX")] private static partial Vector3 Velocity(Vector3 angles, [AngleRates] Vector3 rates);
    [EulerOrder("ZYX")] private static partial bool Rates(Vector3 angles, [AngularVelocity] Vector3 velocity, out Vector3 rates);
    [EulerOrder("ZY")] private static partial bool Aim(Vector3 from, Vector3 to, out Vector2 angles);
    [EulerOrder("ZYX")] private static partial Vector3 Align(Vector3 from1, Vector3 from2, Vector3 to1, Vector3 to2);
    [EulerOrder("ZYX")] private static partial Vector3 Nearest(Quaternion q, [Near] Vector3 previous);
    [EulerOrder("ZYX"), AngleLimit(0, 6, 8)] private static partial bool Limited(Quaternion q, out (float, float, float) angles);
    [EulerOrder] private static partial (float, float, float) InOrder(Quaternion q, Order order);
    [EulerOrder] private static partial (float, float, float) Cheapest(Quaternion q, out Order order);
    [EulerOrder("ZYX")] private static partial void Extract(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles, Span<bool> solved);
    [EulerOrder("ZYX")] private static partial void Compose(ReadOnlySpan<Vector3> angles, Span<Quaternion> poses);
    [EulerOrder("ZYX", Continuous = true)] private static partial void Curve(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles, [Near] Vector3 seed);
    [EulerOrder("Z")] private static partial void AboutZ(ReadOnlySpan<float> angles, Span<Quaternion> poses);
}
