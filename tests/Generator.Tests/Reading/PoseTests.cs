using System.Numerics;

namespace EulerGen.Tests.Reading;

/// <summary>Types that hold more than a rotation, and angles that are known by name.</summary>
public partial class PoseTests
{
    [Fact]
    public void APosesAnglesAreReadAndItsPositionIsNot()
    {
        Expect.Close([0, 0, 0.707107, 0.707107], Compose(new Kuka(500, 100, 300, 90, 0, 0)).Numbers(), 1e-6);
        Expect.Close(
            [-0.034197, -0.337572, 0.495945, 0.799321], Compose(new Cell(1, 2, 3, 20, -35, 70)).Numbers(), 1e-6);
        Expect.Close(Known.Rotation.Numbers(), Compose(new Fanuc(500, 100, 300, -25, 10, 40)).Numbers(), 1e-6);
        Expect.Close(Known.Rotation.Numbers(), Compose(new Arm(500, 100, 300, 40, 10, -25)).Numbers(), 1e-6);
    }

    [Fact]
    public void RxRyAndRzBesideRwAreAQuaternion()
    {
        Quaternion q = Known.Rotation;
        Known.HasItsAngles(OfTracker(new Tracker(1, 2, 3, q.X, q.Y, q.Z, q.W)));
    }

    [Fact]
    public void AVectorMarkerTakesRxRyAndRz()
    {
        Vector3 angles = OfRotationVector(new Cell(500, 100, 300, 1.2, -0.7, 0.4));
        Expect.Close([74.8085, -42.9548, -6.0578], angles.Numbers(), 1e-4);
    }

    [Fact]
    public void APositionIsZeroInAResultAndKeptInARef()
    {
        Robot made = ToRobot(Known.Rotation);
        Known.HasItsAngles(made.Yaw, made.Pitch, made.Roll);
        Assert.Equal((0, 0, 0), (made.X, made.Y, made.Z));

        var kept = new Kuka(500, 100, 300, 0, 0, 0);
        Update(Known.Rotation, ref kept);
        Known.HasItsAngles(kept.A, kept.B, kept.C);
        Assert.Equal((500, 100, 300), (kept.X, kept.Y, kept.Z));
    }

    [Fact]
    public void ABatchOfPosesEqualsSingleCalls()
    {
        var draws = new Draws(901);
        Quaternion[] rotations =
            [.. Enumerable.Range(0, 37).Select(_ => Compose(new Kuka(0, 0, 0, draws.Between(-180, 180), 20, 30)))];
        Robot[] poses = [.. rotations.Select(_ => new Robot(1, 2, 3, 0, 0, 0))];
        ToRobots(rotations, poses);
        Assert.Equal(rotations.Select(ToRobot), poses);
    }

    [Fact]
    public void APresetMatchesOtherSpellingsByName()
    {
        var plain = WithHeading(Known.Rotation);
        Known.HasItsAngles(plain.Heading, plain.Pitch, plain.Roll);
        var suffixed = WithUnits(Known.Rotation);
        Known.HasItsAngles(suffixed.YawDeg, suffixed.PitchDeg, suffixed.RollDeg);
        Expect.Close(Known.Rotation.Numbers(), OfMount(m_bank: -25, m_elevation: 10, m_azimuth: 40).Numbers(), 1e-6);
    }

    [Fact]
    public void ListedMembersMayBeNestedOrBeTheAxes()
    {
        Known.HasItsAngles(OfBody(new Body(Vector3.One, Known.Rotation)));
        Vector3 Turned(Vector3 axis) => Vector3.Transform(axis, Known.Rotation);
        Known.HasItsAngles(OfAxes(new Axes(Turned(Vector3.UnitZ), Turned(Vector3.UnitX), Turned(Vector3.UnitY))));

        Body body = ToBody(new Vector3(-25, 10, 40));
        Expect.Close(
            [0, 0, 0, .. Known.Rotation.Numbers()], [.. body.Position.Numbers(), .. body.Rotation.Numbers()], 1e-6);
    }

    [EulerOrder(EulerConvention.Kuka)]
    private static partial Quaternion Compose(Kuka pose);

    [EulerOrder("XYZ", Unit = AngleUnit.Degrees)]
    private static partial Quaternion Compose(Cell pose);

    [EulerOrder(EulerConvention.Fanuc)]
    private static partial Quaternion Compose(Fanuc pose);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Quaternion Compose([EulerMembers("O", "A", "T")] Arm pose);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfRotationVector([RotationVector] Cell pose);

    [EulerOrder(EulerConvention.Ros, Unit = AngleUnit.Degrees)]
    private static partial Robot ToRobot(Quaternion q);

    [EulerOrder(EulerConvention.Ros, Unit = AngleUnit.Degrees)]
    private static partial void ToRobots(ReadOnlySpan<Quaternion> q, Span<Robot> poses);

    [EulerOrder(EulerConvention.Kuka)]
    private static partial void Update(Quaternion q, ref Kuka pose);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    private static partial (float Roll, float Pitch, float Heading) WithHeading(Quaternion q);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    private static partial (float RollDeg, float PitchDeg, float YawDeg) WithUnits(Quaternion q);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    private static partial Quaternion OfMount(float m_bank, float m_elevation, float m_azimuth);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfBody([EulerMembers("Rotation")] Body body);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    [return: EulerMembers("Rotation")]
    private static partial Body ToBody(Vector3 angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfAxes([EulerMembers("Forward", "Left", "Up")] Axes axes);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 OfTracker(Tracker pose);

    private record struct Tracker(float X, float Y, float Z, float Rx, float Ry, float Rz, float Rw);

    private readonly record struct Kuka(double X, double Y, double Z, double A, double B, double C);

    private record struct Fanuc(double X, double Y, double Z, double W, double P, double R);

    private record struct Cell(double X, double Y, double Z, double Rx, double Ry, double Rz);

    private record struct Arm(double X, double Y, double Z, double O, double A, double T);

    private record struct Robot(float X, float Y, float Z, float Roll, float Pitch, float Yaw);

    private record struct Body(Vector3 Position, Quaternion Rotation);

    private record struct Axes(Vector3 Up, Vector3 Forward, Vector3 Left);
}
