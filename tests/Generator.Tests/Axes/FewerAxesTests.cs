namespace EulerGen.Tests.Axes;

public class FewerAxesTests(ITestOutputHelper output)
{
    public static TheoryData<string, int> Cases =>
        new() { { "float", 1 }, { "float", 2 }, { "double", 1 }, { "double", 2 } };

    [Theory]
    [MemberData(nameof(Cases))]
    public void ProductsAreFactoredAndOtherRotationsRefused(string precision, int count)
    {
        var (suite, draws) = (new Suite(precision), new Draws(40));
        string angles = count == 1 ? "T" : "T2";
        Gimbal[] gimbals = [.. Enumerable.Range(0, 6).SelectMany(i => new[] { Gimbal.Of(Gimbal.Orders[i], i % 2 == 0), Mechanisms.Draw(draws, i, Precision.Of64Bits, i % 2 == 0) })
            .Select(gimbal => gimbal with { Axes = gimbal.Axes[..count] })];
        var cases = gimbals.Select((gimbal, i) => (
            gimbal,
            Worst: new Worst(suite.Precision, i % 2 == 0 ? 8 : 64),
            Compose: suite.Add(Suite.Axes(gimbal), $"T[] M({angles} a)"),
            FromMatrix: suite.Add(Suite.Axes(gimbal), $"bool M(MAT, out {angles} a)"),
            FromQuaternion: suite.Add(Suite.Axes(gimbal), $"bool M(QUAT, out {angles} a)"))).ToList();
        foreach (var (gimbal, worst, compose, fromMatrix, fromQuaternion) in cases)
        {
            for (int i = 0; i < 100 * Sweeps.Effort; i++)
            {
                double[] given = suite.Precision.Round(
                    draws.Angles(count).Select(angle => i % 5 == 0 ? Math.Round(angle) * Math.PI / 2 : angle));
                Rotation pose = gimbal.Compose(given);
                foreach (double[] result in new[]
                    {
                    fromMatrix.Call(compose.Call(given)),
                    fromQuaternion.Call(pose.Quaternion),
                    })
                {
                    Assert.Equal(1, result[0]);
                    worst.Add(gimbal.Compose(result[1..]).AngleTo(pose), fromQuaternion, given);
                }

                Rotation other = draws.Rotation();
                double[] closest = fromQuaternion.Call(other.Quaternion);
                Assert.Equal(0, closest[0]);
                double[] rival =
                    [.. closest[1..].Select(angle => angle + (draws.Between(-3, 3) * Math.Pow(0.1, i % 3)))];
                Assert.InRange(
                    gimbal.Compose(closest[1..]).AngleTo(other), 0, gimbal.Compose(rival).AngleTo(other) + 1e-6);
            }

            worst.Report(output);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void AimingRecoversWhateverIsComposed(string precision, int count)
    {
        var (suite, draws) = (new Suite(precision), new Draws(41));
        string signature = count == 1
            ? "int M(T3 from, T3 to, [Axis] T3 a, out T first, out T second)"
            : "int M(T3 from, T3 to, [Axis] T3 a, [Axis] T3 b, out T2 first, out T2 second)";
        Method[] aim = [suite.Add("[EulerAxes]", signature), suite.Add($"[EulerAxes({Suite.Frame(true)})]", signature)];
        var worst = new Worst(suite.Precision, 64);
        for (int i = 0; i < 12000 * Sweeps.Effort; i++)
        {
            Gimbal three = Mechanisms.Draw(draws, i, suite.Precision);
            (Gimbal gimbal, int frame) = (three with { Axes = three.Axes[..count] }, draws.Below(2));

            // Aiming the third axis makes the ends of reach those of the three; a direction near an axis is
            // the other hard case.
            double[] from = i % 5 > 0
                ? three.Axes[2]
                : suite.Precision.Round(
                    Rotation.About(draws.Direction(), Math.Pow(suite.Precision.Epsilon, draws.Between(0, 1.2)))
                        .Apply(gimbal.Axes[^1]));
            double[] angles = i % 7 < 3
                ? draws.Angles()
                : draws.NearLock(three, i % 7 < 5 ? 0 : Math.Pow(suite.Precision.Epsilon, draws.Between(0, 1)));
            double[] to = suite.Precision.Round(Vectors.Scaled(gimbal.Compose(angles).Apply(from), 7));
            gimbal = frame == 0 ? gimbal : new Gimbal([.. gimbal.Axes.Reverse()], Extrinsic: true);
            double[] input = [.. from, .. to, .. gimbal.Flat()];
            double[] result = aim[frame].Call(input);
            Assert.True(result[0] > 0, $"lost {Suite.List(input)}");
            Assert.All(
                result[1..].Chunk(count),
                found => worst.Add(Vectors.Angle(gimbal.Compose(found).Apply(from), to), aim[frame], input));
            Assert.True(count == 1 || Math.Abs(result[2 - frame]) <= Math.Abs(result[4 - frame]) + 1e-5);
        }

        worst.Report(output);
    }

    [Fact]
    public void ATargetOutOfReachGetsTheClosestAim()
    {
        var (suite, draws) = (new Suite("double"), new Draws(42));
        Method aim = suite.Add("[EulerAxes]", "bool M(T3 from, T3 to, [Axis] T3 a, [Axis] T3 b, out T2 angles)");
        int missed = 0;
        for (int i = 0; i < 1000; i++)
        {
            (Gimbal gimbal, double[] from, double[] to) =
                (new(Mechanisms.Draw(draws, i, suite.Precision).Axes[..2]), draws.Direction(), draws.Direction());
            double[] result = aim.Call([.. from, .. to, .. gimbal.Flat()]);

            // The tool keeps one angle from the inner axis, which keeps another from the outer one.
            (double opening, double tool, double target) = (
                Vectors.Angle(gimbal.Axes[0], gimbal.Axes[1]),
                Vectors.Angle(gimbal.Axes[1], from),
                Vectors.Angle(gimbal.Axes[0], to));
            double miss = Math.Abs(
                target - Math.Clamp(target, Math.Abs(opening - tool), Math.PI - Math.Abs(Math.PI - opening - tool)));
            Assert.Equal(miss == 0 ? 1 : 0, result[0]);
            Assert.Equal(miss, Vectors.Angle(gimbal.Compose(result[1..]).Apply(from), to), 1e-12);
            missed += miss > 0 ? 1 : 0;
        }

        Assert.InRange(missed, 200, 800);
    }

    [Fact]
    public void AFreeAngleIsZeroOrKeepsItsPreviousValue()
    {
        var suite = new Suite("float");
        string mount = Suite.Order("ZY", "Unit = AngleUnit.Degrees");
        Method plain = suite.Add(mount, "bool M(T3 from, T3 to, out T2 angles, out bool locked)");
        Method near = suite.Add(mount, "bool M(T3 from, T3 to, [Near] T2 previous, out T2 angles)");
        Method hinge = suite.Add(Suite.Order("Z"), "bool M(T3 from, T3 to, out T angle, out bool locked)");
        Expect.Exactly([1, 0, -90, 1], plain.Call(1, 0, 0, 0, 0, 5));
        Expect.Exactly([1, 90, 0, 1], plain.Call(0, 1, 0, -1, 0, 0));
        Expect.Exactly([1, 90, 0, 0], plain.Call(1, 0, 0, 0, 1, 0));
        Expect.Exactly([1, 37, -90], near.Call(1, 0, 0, 0, 0, 5, 37, -80));
        Expect.Exactly([1, 0, 1], hinge.Call(0, 0, 1, 0, 0, 2));
        Assert.Equal(0, hinge.Call(0, 0, 1, 0, 0, -1)[0]);
    }
}
