using System.Numerics;

namespace EulerGen.Samples;

internal enum CoordinateSystem
{
    /// <summary>The world is east, north, up, and the body forward, left, up.</summary>
    Ros,

    /// <summary>The world is north, east, down, and the body forward, right, down.</summary>
    Aircraft,
}

/// <summary>Turns blocks of a log into angles, each through one batch.</summary>
/// <param name="swapsSystem">Whether to change between ROS and aircraft axes. The change is its own inverse.</param>
/// <param name="tares">Whether the angles are to be measured from the first row.</param>
internal sealed partial class Extractor(bool swapsSystem, bool tares)
{
    private Quaternion? zero;

    /// <summary>Whether the angles describe the log's rotations as they are.</summary>
    public bool IsPlain => !swapsSystem && !tares;

    /// <summary>In a vector, each angle is held under its axis: yaw in Z, pitch in Y and roll in X.</summary>
    public void Extract(Sample[] block, Span<Vector3> angles)
    {
        if (IsPlain && block[0].Pose is not null)
        {
            FromPoses([.. block.SelectMany(sample => sample.Pose!)], angles);
            return;
        }

        Quaternion[] rotations = Array.ConvertAll(block, sample => sample.Rotation);
        zero ??= Quaternion.Normalize(rotations[0]);
        switch (swapsSystem, tares)
        {
            case (false, false):
                Plain(rotations, angles);
                break;
            case (true, false):
                Swapped(rotations, angles);
                break;
            case (false, true):
                Tared(rotations, zero.Value, angles);
                break;
            case (true, true):
                TaredAndSwapped(rotations, zero.Value, angles);
                break;
        }
    }

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial void Plain(ReadOnlySpan<Quaternion> rotations, Span<Vector3> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial void FromPoses(
        [Packed(PackedAs.RowMajor3x4)] ReadOnlySpan<float> poses, Span<Vector3> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees), ChangeBasis("ENU/FLU", "NED/FRD")]
    private static partial void Swapped(ReadOnlySpan<Quaternion> rotations, Span<Vector3> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial void Tared(
        ReadOnlySpan<Quaternion> rotations, [Parent] Quaternion zero, Span<Vector3> angles);

    // A tared rotation is from the body to the body, so the world's axes do not come into it.
    [EulerOrder("ZYX", Unit = AngleUnit.Degrees), ChangeBasis("FLU", "FRD")]
    private static partial void TaredAndSwapped(
        ReadOnlySpan<Quaternion> rotations, [Parent] Quaternion zero, Span<Vector3> angles);
}
