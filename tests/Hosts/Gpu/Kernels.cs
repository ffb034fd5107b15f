using EulerGen;
using ILGPU;

namespace Gpu;

public record struct Quat(float X, float Y, float Z, float W);

public record struct Attitude(float Yaw, float Pitch, float Roll);

public static partial class Kernels
{
    public static void RoundTrip(Index1D i, ArrayView<Attitude> angles) => angles[i] = Extract(Compose(angles[i]));

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Trig = TrigSource.System)]
    private static partial Quat Compose(Attitude angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Trig = TrigSource.System)]
    private static partial Attitude Extract(Quat q);
}
