using System.Numerics;
using Silk.NET.Maths;
using Strides = Stride.Core.Mathematics;
using Xna = Microsoft.Xna.Framework;

namespace EulerGen.Tests.Engines;

/// <summary>Each engine's own composition and transforms, against ours.</summary>
public partial class EngineTests
{
    private static readonly Vector3 Point = new(1, -2, 3);

    [Fact]
    public void SystemNumerics() => ForEachPose((yaw, pitch, roll) =>
    {
        Matrix4x4 theirs = Matrix4x4.CreateFromYawPitchRoll(yaw, pitch, roll);
        Same(new(yaw, pitch, roll), Extract(Quaternion.CreateFromYawPitchRoll(yaw, pitch, roll)));
        Same(
            new(yaw, pitch, roll),
            Extract(Matrix4x4.CreateScale(2, 30, 0.1f) * theirs * Matrix4x4.CreateTranslation(Point)));
        Compose(yaw, pitch, roll, out Matrix4x4 ours);
        Assert.InRange(Vector4.Distance(Vector4.Transform(Point, theirs), Vector4.Transform(Point, ours)), 0, 1e-5);
    });

    [Fact]
    public void MonoGame() => ForEachPose((yaw, pitch, roll) =>
    {
        Xna.Matrix theirs = Xna.Matrix.CreateFromYawPitchRoll(yaw, pitch, roll);
        Same(new(yaw, pitch, roll), Extract(Xna.Quaternion.CreateFromYawPitchRoll(yaw, pitch, roll)));
        Same(
            new(yaw, pitch, roll),
            Extract(Xna.Matrix.CreateScale(2, 30, 0.1f) * theirs * Xna.Matrix.CreateTranslation(Point)));
        Compose(yaw, pitch, roll, out Xna.Matrix ours);
        Same(Xna.Vector3.Transform(Point, theirs).ToNumerics(), Xna.Vector3.Transform(Point, ours).ToNumerics());
    });

    [Fact]
    public void Stride() => ForEachPose((yaw, pitch, roll) =>
    {
        Strides.Matrix theirs = Strides.Matrix.RotationYawPitchRoll(yaw, pitch, roll);
        Same(new(yaw, pitch, roll), Extract(Strides.Quaternion.RotationYawPitchRoll(yaw, pitch, roll)));
        Same(
            new(yaw, pitch, roll),
            Extract(Strides.Matrix.Scaling(2, 30, 0.1f) * theirs * Strides.Matrix.Translation(Point)));
        Compose(yaw, pitch, roll, out Strides.Matrix ours);
        Same(Strides.Vector3.TransformCoordinate(Point, theirs), Strides.Vector3.TransformCoordinate(Point, ours));
    });

    [Fact]
    public void SilkNet() => ForEachPose((yaw, pitch, roll) =>
    {
        Matrix4X4<float> theirs = Matrix4X4.CreateFromYawPitchRoll(yaw, pitch, roll);
        Same(new(yaw, pitch, roll), Extract(Quaternion<float>.CreateFromYawPitchRoll(yaw, pitch, roll)));
        Same(
            new(yaw, pitch, roll),
            Extract(Matrix4X4.CreateScale(2, 30, 0.1f) * theirs * Matrix4X4.CreateTranslation(Point.ToGeneric())));
        Compose(yaw, pitch, roll, out Matrix4X4<float> ours);
        Same(
            Vector3D.Transform(Point.ToGeneric(), theirs).ToSystem(),
            Vector3D.Transform(Point.ToGeneric(), ours).ToSystem());
    });

    [Fact]
    public void GodotInEachOfItsOrders() => ForEachPose((yaw, pitch, roll) =>
    {
        static Vector3 Plain(Godot.Vector3 v) => new(v.X, v.Y, v.Z);
        (Godot.Vector3 angles, Godot.Vector3 point) =
            (new(pitch, yaw / 2.3f, roll / 2.3f), new(Point.X, Point.Y, Point.Z));
        Same(Plain(angles), Extract(Godot.Quaternion.FromEuler(angles)));
        foreach (Godot.EulerOrder order in Enum.GetValues<Godot.EulerOrder>())
        {
            Godot.Basis theirs = Godot.Basis.FromEuler(angles, order);
            Same(Plain(angles), Extract(new Godot.Transform3D(theirs, point).ScaledLocal(new(2, 30, 0.1f)), order));
            Same(Plain(theirs * point), Plain(Compose(angles, order) * point));
        }
    });

    private static void Same(Vector3 expected, Vector3 actual) =>
        Assert.InRange(Vector3.Distance(expected, actual), 0, 1e-5);

    private static void ForEachPose(Action<float, float, float> check)
    {
        var draws = new Draws(120);
        for (int i = 0; i < 500; i++)
        {
            check((float)draws.Between(-3.1, 3.1), (float)draws.Between(-1.4, 1.4), (float)draws.Between(-3.1, 3.1));
        }
    }

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Quaternion rotation);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Matrix4x4 transform);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial void Compose(float yaw, float pitch, float roll, out Matrix4x4 matrix);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Xna.Quaternion rotation);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Xna.Matrix transform);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial void Compose(float yaw, float pitch, float roll, out Xna.Matrix matrix);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Strides.Quaternion rotation);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Strides.Matrix transform);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial void Compose(float yaw, float pitch, float roll, out Strides.Matrix matrix);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Quaternion<float> rotation);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial Vector3 Extract(Matrix4X4<float> transform);

    [EulerOrder(EulerConvention.SystemNumerics)]
    private static partial void Compose(float yaw, float pitch, float roll, out Matrix4X4<float> matrix);

    [EulerOrder(EulerConvention.Godot)]
    private static partial Vector3 Extract(Godot.Quaternion rotation);

    [EulerOrder]
    private static partial Vector3 Extract(Godot.Transform3D transform, Godot.EulerOrder order);

    [EulerOrder(EulerConvention.Godot)]
    private static partial Godot.Basis Compose(Godot.Vector3 angles, Godot.EulerOrder order);
}
