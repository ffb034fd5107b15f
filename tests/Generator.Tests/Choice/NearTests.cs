using System.Numerics;

namespace EulerGen.Tests.Choice;

public partial class NearTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void NearAgreesWithBruteForce(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(60));
        Gimbal[] gimbals =
        [
            Gimbal.Of("ZYX"),
            Gimbal.Of("XZX", extrinsic: true),
            Gimbal.Of("YXZ", extrinsic: true),
            Mechanisms.Kinova,
            Mechanisms.Draw(draws, 0, suite.Precision),
        ];
        var cases = gimbals.Select(gimbal => (
            gimbal with { Degrees = true },
            suite.Add(Suite.Axes(gimbal, Degrees), "int M(QUAT, out T3 first, out T3 second)"),
            suite.Add(Suite.Axes(gimbal, Degrees), "bool M(QUAT, [Near] T3 previous, out T3 a)"))).ToList();
        foreach (var (gimbal, both, near) in cases)
        {
            for (int i = 0; i < 300; i++)
            {
                (double[] q, double[] previous) =
                    (gimbal.Compose(draws.Angles(3, 180)).Quaternion, draws.Angles(3, 800));
                Expect.Close(
                    [1, .. BruteForce.AllTurns(both.Call(q)).MinBy(angles => BruteForce.Distance(angles, previous))],
                    near.Call([.. q, .. previous]),
                    1e-3,
                    near);
            }
        }
    }

    [Theory]
    [InlineData("ZeroLast", 2)]
    [InlineData("ZeroFirst", 0)]
    public void AtLockTheFreeAngleKeepsItsValue(string atLock, int free)
    {
        var (suite, draws) = (new Suite("double"), new Draws(61));
        var cases = Sweeps.OrdersAndFrames.Select((each, i) => (
            Gimbal.Of(each.Order, each.Extrinsic),
            i % 3 == 0,
            suite.Add(
                Suite.Order(each.Order, Suite.Frame(each.Extrinsic), "AtLock = GimbalLock." + atLock),
                $"T3 M({(i % 3 == 0 ? "MAT" : "QUAT")}, [Near] T3 previous)"))).ToList();
        foreach (var (gimbal, isMatrix, near) in cases)
        {
            for (int i = 0; i < 20; i++)
            {
                (Rotation pose, double[] previous) = (gimbal.Compose(draws.NearLock(gimbal, 0)), draws.Angles(3, 10));
                double[] result = near.Call([.. isMatrix ? pose.Matrix : pose.Quaternion, .. previous]);
                Assert.Equal(previous[free], result[free]);
                Assert.InRange(gimbal.Compose(result).AngleTo(pose), 0, 16 * suite.Precision.Epsilon);
                Expect.Close(previous, result, Math.PI);
            }
        }
    }

    [Fact]
    public void ACurvePassesNinetyDegreesWithoutAFlip()
    {
        Vector3[] angles = Track([Pitch(80), Pitch(90), Pitch(100)], new Vector3(float.NaN));
        Expect.Close(
            [0, 80, 0, 0, 90, 0, 0, 100, 0],
            angles.SelectMany(angle => new double[] { angle.X, angle.Y, angle.Z }),
            1e-4);
    }

    [Fact]
    public void TenFullTurnsUnwrapTo3600DegreesPastBadSamples()
    {
        Quaternion[] poses = [.. Enumerable.Range(0, 361).Select(step => step % 50 == 7 ? default : Pitch(10 * step))];
        var angles = new Vector3[poses.Length];
        Unseeded(poses, angles);
        Assert.All(
            angles.Index(),
            step => Assert.Equal(step.Index % 50 == 7 ? float.NaN : 10 * step.Index, step.Item.Y, 1e-3));
        Assert.Equal(new Vector3(0, 3600, 0), angles[^1]);
    }

    [Fact]
    public void ChunkedAndWholeBatchesAndSingleCallsAgree()
    {
        var (draws, pose) = (new Draws(62), Quaternion.Identity);
        Quaternion[] poses =
        [
            .. Enumerable.Range(0, 500)
                .Select(_ => pose *= Quaternion.CreateFromYawPitchRoll(0.3f, (float)draws.Between(-0.2, 0.2), 0.1f)),
        ];
        Vector3 seed = new(360, 10, -720);
        Vector3[] whole = Track(poses, seed);
        List<Vector3> chunked = [seed];
        Array.ForEach([.. poses.Chunk(37)], chunk => chunked.AddRange(Track(chunk, chunked[^1])));
        Assert.Equal(whole, chunked[1..]);
        Assert.Equal(whole, poses.Select((each, i) => Nearest(each, chunked[i])));
    }

    [Fact]
    public void ATrackedWristStaysWithinItsStops()
    {
        Gimbal wrist = Mechanisms.Kinova with { Degrees = true };
        double[][] path = [.. Enumerable.Range(0, 200).Select(step => new double[] { 2.5 * step, step - 100.5, 20 })];
        Quaternion[] poses =
        [
            .. path.Select(joints => wrist.Compose(joints).Quaternion)
                .Select(q => new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3])),
        ];
        (Vector3[] joints, bool[] solved) = (new Vector3[200], new bool[200]);
        TrackWrist(poses, joints, solved, (0, -100, 20));
        Assert.All(solved, Assert.True);
        Assert.All(joints, joint => Assert.InRange(joint.X, -10, 400));
        Assert.All(
            path[..160].Zip(joints),
            step => Expect.Close(step.First, [step.Second.X, step.Second.Y, step.Second.Z], 0.01));
    }

    [Fact]
    public void UnitysNoiseBelowZeroReadsAsZero()
    {
        var draws = new Draws(63);
        for (int i = 0; i < 5000; i++)
        {
            (float x, float turn) = ((float)draws.Between(0, 89.5), (float)draws.Between(1, 359));
            Vector3 typed = (i % 3) switch { 0 => new(x, 0, turn), 1 => new(x, turn, 0), _ => new(0, turn, 4 * x) };
            Vector3 shown = Inspector(
                Quaternion.CreateFromYawPitchRoll(
                    float.DegreesToRadians(typed.Y), float.DegreesToRadians(typed.X), float.DegreesToRadians(typed.Z)));
            Assert.InRange(Vector3.Distance(typed, shown), 0, 0.01);
        }
    }

    private static Quaternion Pitch(double degrees) =>
        new(0, (float)double.SinPi(degrees / 360), 0, (float)double.CosPi(degrees / 360));

    private static Vector3[] Track(Quaternion[] poses, Vector3 seed)
    {
        var angles = new Vector3[poses.Length];
        Seeded(poses, angles, seed);
        return angles;
    }

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Continuous = true)]
    private static partial void Unseeded(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Continuous = true)]
    private static partial void Seeded(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles, [Near] Vector3 previous);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Nearest(Quaternion pose, [Near] Vector3 previous);

    [EulerAxes([0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1], Unit = AngleUnit.Degrees, Continuous = true)]
    [AngleLimit(0, -10, 400)]
    private static partial void TrackWrist(
        ReadOnlySpan<Quaternion> poses, Span<Vector3> joints, Span<bool> solved, [Near] (float, float, float) start);

    [EulerOrder(EulerConvention.Unity)]
    private static partial Vector3 Inspector(Quaternion pose);
}
