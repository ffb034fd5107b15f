using System.Numerics;

namespace EulerGen.Tests.Frames;

/// <summary>Parents, mounts, twists and directions, against SciPy's values.</summary>
public partial class RelativeTests
{
    public static TheoryData<float> BadNumbers => [0, float.NaN, float.PositiveInfinity];

    [Fact]
    public void AJointIsMeasuredFromItsParent()
    {
        Vector3 joint = Joint(Zxy(90, 30, 0), Zxy(0, 30, 0));
        Expect.Close([25.6589, 33.6901, 73.8979], joint.Numbers(), 1e-4);
        Expect.Close(Zxy(90, 30, 0).Numbers(), Limb(joint, Zxy(0, 30, 0)).Numbers(), 1e-6);
    }

    [Fact]
    public void ATaredSensorReadsExactlyZeroAndABatchHasTheBitsOfSingleCalls()
    {
        var draws = new Draws(1110);
        Quaternion[] poses =
        [
            .. Enumerable.Range(0, 37)
                .Select(_ => Zxy((float)draws.Between(-180, 180), (float)draws.Between(-90, 90), 50)),
        ];
        Assert.All(poses, pose => Expect.Exactly([0, 0, 0], Joint(pose, pose).Numbers()));

        var joints = new Vector3[poses.Length];
        Joints(poses, joints, Known.Rotation);
        Assert.Equal(poses.Select(pose => Joint(pose, Known.Rotation)), joints);
    }

    [Fact]
    public void AMountIsTakenOut() =>
        Expect.Close([-11.0097, -24.5948, -45.3707], Mounted(Known.Rotation, Zxy(90, 0, 0)).Numbers(), 2e-4);

    [Fact]
    public void ATwistLeavesItsSwing()
    {
        Assert.Equal(42.2223, Twist(Known.Rotation, out Quaternion swing), 2e-4);
        Expect.Close([-0.218401, -0.077663, 0, 0.972764], swing.Numbers(), 2e-6);
    }

    [Fact]
    public void ADirectionGivesItsAnglesAndBack()
    {
        (float yaw, float pitch) = Look(new Vector3(3, 2, 5));
        Expect.Close([-149.0362, 18.9318], [yaw, pitch], 1e-4);
        Expect.Close(Vectors.Unit([3, 2, 5]), Ahead(new Vector3(pitch, yaw, 77)).Numbers(), 1e-6);
    }

    [Theory]
    [MemberData(nameof(BadNumbers))]
    public void ABadParentMountOrDirectionIsABadRotation(float number)
    {
        var bad = new Quaternion(0, 0, 0, number);
        (float yaw, float pitch) = Look(new Vector3(0, 0, number));
        double[] results =
        [
            .. Joint(Known.Rotation, bad).Numbers(), .. Mounted(Known.Rotation, bad).Numbers(),
            .. Limb(Vector3.One, bad).Numbers(),
            yaw, pitch, Twist(bad, out Quaternion swing), .. swing.Numbers(),
        ];
        Assert.All(results, result => Assert.True(double.IsNaN(result)));
    }

    [EulerOrder("ZXY", Unit = AngleUnit.Degrees)]
    private static partial Quaternion Zxy(float first, float second, float third);

    [EulerOrder("ZXY", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Joint(Quaternion q, [Parent] Quaternion parent);

    [EulerOrder("ZXY", Unit = AngleUnit.Degrees)]
    private static partial void Joints(ReadOnlySpan<Quaternion> q, Span<Vector3> angles, [Parent] Quaternion parent);

    [EulerOrder("ZXY", Unit = AngleUnit.Degrees)]
    private static partial Quaternion Limb(Vector3 angles, [Parent] Quaternion parent);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Mounted(Quaternion q, [Mount] Quaternion mount);

    [EulerOrder("Z", Unit = AngleUnit.Degrees, Closest = true)]
    private static partial float Twist(Quaternion q, [Remainder] out Quaternion swing);

    [EulerOrder("YX", Unit = AngleUnit.Degrees, Forward = "-Z")]
    private static partial (float Yaw, float Pitch) Look(Vector3 direction);

    [EulerOrder("YXZ", Unit = AngleUnit.Degrees, Forward = "-Z")]
    private static partial Vector3 Ahead(Vector3 angles);
}
