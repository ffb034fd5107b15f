using System.Numerics;
using EulerGen.Oracle;
using static EulerGen.Released.Check;

namespace EulerGen.Released;

internal static partial class Presets
{
    private const float Degree = MathF.PI / 180;

    public static void Run()
    {
        That(Rebuilds(Gimbal.Of("YXZ"), SystemNumerics(Q)));
        That(Unity(Q) is var unity && Rebuilds(Gimbal.Of("YXZ", degrees: true), (unity.Y, unity.X, unity.Z)));
        That(Godot(Q) is var godot && Rebuilds(Gimbal.Of("YXZ"), (godot.Y, godot.X, godot.Z)));
        That(Near(ByAxis, Blender(Q)));
        That(Rebuilds(Gimbal.Of("XYZ"), ThreeJs(Q)));
        That(Unreal(Q) is var unreal && AreTheAngles(unreal.Yaw * Degree, -unreal.Pitch * Degree, -unreal.Roll * Degree));
        That(Near(ByAxis, Ros(Q)));
        That(Aerospace(Q) is var named && AreTheAngles(named.Yaw, named.Pitch, named.Roll));
        That(Kuka(Q) is var kuka && AreTheAngles(kuka.A * Degree, kuka.B * Degree, kuka.C * Degree));
        That(Near(ByAxis, Fanuc(Q) * Degree));
        That(Rebuilds(Gimbal.Of("ZYZ", degrees: true), Relion(Quaternion.Conjugate(Q))));
        That(Rebuilds(Gimbal.Of("ZXZ"), Bunge(Quaternion.Conjugate(Q))));
    }

    [EulerOrder(EulerConvention.SystemNumerics)] private static partial (float Yaw, float Pitch, float Roll) SystemNumerics(Quaternion q);
    [EulerOrder(EulerConvention.Unity)] private static partial Vector3 Unity(Quaternion q);
    [EulerOrder(EulerConvention.Godot)] private static partial Vector3 Godot(Quaternion q);
    [EulerOrder(EulerConvention.Blender)] private static partial Vector3 Blender(Quaternion q);
    [EulerOrder(EulerConvention.ThreeJs)] private static partial (float, float, float) ThreeJs(Quaternion q);
    [EulerOrder(EulerConvention.Unreal)] private static partial (float Pitch, float Yaw, float Roll) Unreal(Quaternion q);
    [EulerOrder(EulerConvention.Ros)] private static partial Vector3 Ros(Quaternion q);
    [EulerOrder(EulerConvention.Aerospace)] private static partial (float Roll, float Pitch, float Yaw) Aerospace(Quaternion q);
    [EulerOrder(EulerConvention.Kuka)] private static partial (float C, float B, float A) Kuka(Quaternion q);
    [EulerOrder(EulerConvention.Fanuc)] private static partial Vector3 Fanuc(Quaternion q);
    [EulerOrder(EulerConvention.Relion)] private static partial (float Rot, float Tilt, float Psi) Relion(Quaternion q);
    [EulerOrder(EulerConvention.Bunge)] private static partial (float Phi1, float Phi, float Phi2) Bunge(Quaternion q);
}
