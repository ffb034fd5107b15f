using static EulerGen.Released.Check;
using Silks = Silk.NET.Maths;
using Spatial = MathNet.Spatial.Euclidean;
using Strides = Stride.Core.Mathematics;
using Xna = Microsoft.Xna.Framework;

namespace EulerGen.Released;

/// <summary>Each matrix is made by its own library, so that its convention is the library's.</summary>
internal static partial class LibraryTypes
{
    public static void Run()
    {
        var xna = new Xna.Quaternion(Q.X, Q.Y, Q.Z, Q.W);
        That(Angles(xna) is var a && AreTheAngles(a.Z, a.Y, a.X) && AreTheAngles(Angles(Xna.Matrix.CreateFromQuaternion(xna))));
        var stride = new Strides.Quaternion(Q.X, Q.Y, Q.Z, Q.W);
        That(Angles(stride) is var b && AreTheAngles(b.Z, b.Y, b.X) && AreTheAngles(Angles(Strides.Matrix.RotationQuaternion(stride))));
        var silk = new Silks.Quaternion<double>(Q.X, Q.Y, Q.Z, Q.W);
        That(Angles(silk) is var c && AreTheAngles(c.Z, c.Y, c.X) && AreTheAngles(Angles(Silks.Matrix3X3.CreateFromQuaternion(silk))));
        var godot = new Godot.Quaternion(Q.X, Q.Y, Q.Z, Q.W);
        That(Angles(godot) is var d && AreTheAngles(d.Z, d.Y, d.X) && AreTheAngles(Angles(new Godot.Basis(godot))));
        That(Transform(d).Basis.GetRotationQuaternion() is var back && IsThePose(back.X, back.Y, back.Z, back.W));
        var openTK = new OpenTK.Quaternion(Q.X, Q.Y, Q.Z, Q.W);
        That(Angles(openTK) is var e && AreTheAngles(e.Z, e.Y, e.X) && AreTheAngles(Angles(OpenTK.Matrix4.CreateFromQuaternion(openTK))));
        That(Angles(new Spatial.Quaternion(Q.W, Q.X, Q.Y, Q.Z)) is var f && AreTheAngles(f.Z, f.Y, f.X));
    }

    [EulerOrder("ZYX")] private static partial Xna.Vector3 Angles(Xna.Quaternion q);
    [EulerOrder("ZYX")] private static partial (float, float, float) Angles(in Xna.Matrix m);
    [EulerOrder("ZYX")] private static partial Strides.Vector3 Angles(Strides.Quaternion q);
    [EulerOrder("ZYX")] private static partial (float, float, float) Angles(in Strides.Matrix m);
    [EulerOrder("ZYX")] private static partial Silks.Vector3D<double> Angles(Silks.Quaternion<double> q);
    [EulerOrder("ZYX")] private static partial (double, double, double) Angles(in Silks.Matrix3X3<double> m);
    [EulerOrder("ZYX")] private static partial Godot.Vector3 Angles(Godot.Quaternion q);
    [EulerOrder("ZYX")] private static partial (float, float, float) Angles(in Godot.Basis m);
    [EulerOrder("ZYX")] private static partial Godot.Transform3D Transform(Godot.Vector3 angles);
    [EulerOrder("ZYX")] private static partial OpenTK.Vector3 Angles(OpenTK.Quaternion q);
    [EulerOrder("ZYX")] private static partial (float, float, float) Angles(in OpenTK.Matrix4 m);
    [EulerOrder("ZYX")] private static partial Spatial.Vector3D Angles(Spatial.Quaternion q);
}
