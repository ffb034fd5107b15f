using System.Numerics;
using EulerGen.Oracle;
using static EulerGen.Released.Check;

namespace EulerGen.Released;

internal static partial class Options
{
    public static void Run()
    {
        That(Near(ByAxis, Extrinsic(Q)));
        That(Near(ByAxis * (180 / MathF.PI), Degrees(Q)));
        That(Near(ByAxis, Passive(Quaternion.Conjugate(Q))));
        That(Near(ByAxis, Columns(Matrix4x4.Transpose(M))));
        That(Near(new Vector3(Yaw, Pitch, Roll), Sequence(Q)));
        That(Near(ByAxis, ByAxisTuple(Q) is var (x, y, z) ? new Vector3(x, y, z) : default));
        That(Near(ByAxis + new Vector3(2 * MathF.PI, 0, 0), Positive(Q)));
        That(Near(new Vector3(0, 0, 1), ZeroFirst(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 1))));
        That(Near(ByAxis, Unscaled(M)) && Near(ByAxis, Polar(M * 3)));
        That(Near(ByAxis, Eberly(M)) && Near(ByAxis, SystemTrig(Q)));
        That(Near(new Vector3(0, 2.5f, 0), LeastTravel(Single(Gimbal.Of("Y").Compose(2.5)))));
        That(Near(ByAxis, LeastGibbs(Q)));
        That(Near(Vector3.UnitZ, World(ByAxis, Vector3.UnitZ)));
    }

    [EulerOrder("xyz", Frame = EulerFrame.Extrinsic)] private static partial Vector3 Extrinsic(Quaternion q);
    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)] private static partial Vector3 Degrees(Quaternion q);
    [EulerOrder("ZYX", Passive = true)] private static partial Vector3 Passive(Quaternion q);
    [EulerOrder("ZYX", Vectors = VectorConvention.Column)] private static partial Vector3 Columns(Matrix4x4 m);
    [EulerOrder("ZYX", Layout = AngleLayout.Sequence)] private static partial Vector3 Sequence(Quaternion q);
    [EulerOrder("ZYX", Layout = AngleLayout.ByAxis)] private static partial (float, float, float) ByAxisTuple(Quaternion q);
    [EulerOrder("ZYX", Range = AngleRange.Positive)] private static partial Vector3 Positive(Quaternion q);
    [EulerOrder("ZXZ", AtLock = GimbalLock.ZeroFirst)] private static partial Vector3 ZeroFirst(Quaternion q);
    [EulerOrder("ZYX", Scale = MatrixScale.None)] private static partial Vector3 Unscaled(in Matrix4x4 m);
    [EulerOrder("ZYX", Scale = MatrixScale.Polar)] private static partial Vector3 Polar(in Matrix4x4 m);
    [EulerOrder("ZYX", Method = ExtractionMethod.Eberly)] private static partial Vector3 Eberly(in Matrix4x4 m);
    [EulerOrder("ZYX", Trig = TrigSource.System)] private static partial Vector3 SystemTrig(Quaternion q);
    [EulerOrder("ZYX", Prefer = SolutionChoice.LeastTravel)] private static partial Vector3 LeastTravel(Quaternion q);
    [EulerOrder("ZYX", Prefer = SolutionChoice.LeastGibbs)] private static partial Vector3 LeastGibbs(Quaternion q);
    [EulerOrder("ZYX", Velocity = VelocityFrame.World)] private static partial Vector3 World(Vector3 angles, [AngleRates] Vector3 rates);
}
