namespace EulerGen.Tests.Choice;

public class LimitTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";

    [Theory]
    [InlineData("float", false)]
    [InlineData("double", false)]
    [InlineData("double", true)]
    [Trait("Length", "Long")]
    public void LimitsAgreeWithBruteForce(string precision, bool near)
    {
        var (suite, draws) = (new Suite(precision), new Draws(70));
        var cases = Enumerable.Range(0, 16)
            .Select(i => (Gimbal: Draw(draws, i), Limits: Limits(draws)))
            .Select(each => (
            each.Gimbal,
            each.Limits,
            Both: suite.Add(Suite.Axes(each.Gimbal, Degrees), "int M(QUAT, out T3 first, out T3 second)"),
            Limited: suite.Add(
                Suite.Axes(each.Gimbal, Degrees, near ? "" : "Prefer = SolutionChoice.LeastTravel")
                + BruteForce.Attributes(each.Limits),
                $"int M(QUAT, {(near ? "[Near] T3 previous, " : "")}out T3 first, out T3 second)"))).ToList();
        foreach (var (gimbal, limits, both, limited) in cases)
        {
            for (int i = 0; i < 150; i++)
            {
                (double[] q, double[] previous) =
                    (gimbal.Compose(draws.Angles(3, 180)).Quaternion, near ? draws.Angles(3, 500) : []);
                double Cost(double[] angles) =>
                    near ? BruteForce.Distance(angles, previous) : BruteForce.Cost("LeastTravel", angles);
                double[][] allowed =
                    [.. BruteForce.AllTurns(both.Call(q)).Where(angles => BruteForce.Fits(angles, limits))];
                double[] result = limited.Call([.. q, .. previous]);
                Assert.True(
                    BruteForce.Fits(result[1..4], limits) && BruteForce.Fits(result[4..], limits), $"{limited}");
                Assert.Equal(
                    allowed.DistinctBy(angles => Math.Round(Math.IEEERemainder(angles[1], 360), 6)).Count(), result[0]);
                if (allowed.Length > 0)
                {
                    Assert.Equal(allowed.Min(Cost), Cost(result[1..4]), 1e-3);
                    Assert.All(
                        result[1..].Chunk(3),
                        angles => Assert.InRange(
                            gimbal.Compose(angles).AngleTo(Rotation.Of(q)), 0, 64 * suite.Precision.Epsilon));
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void APoseWithinTheLimitsIsNeverLost(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(71));
        var cases = Enumerable.Range(0, 24).Select(i =>
            (
                Gimbal: Draw(draws, i),
                Limits: new[] { Travel(draws, 150), null, Travel(draws, 150) },
                AtLock: i % 3 == 0 ? "AtLock = GimbalLock.ZeroFirst" : ""))
            .Select(each =>
                (
                    each.Gimbal,
                    each.Limits,
                    suite.Add(
                        Suite.Axes(each.Gimbal, Degrees, each.AtLock) + BruteForce.Attributes(each.Limits),
                        "bool M(QUAT, out T3 a)"))).ToList();
        foreach (var (gimbal, limits, method) in cases)
        {
            for (int i = 0; i < 300 * Sweeps.Effort; i++)
            {
                // At lock, near it and away from it, with the outer joints often hard against their stops.
                double Joint(double[] travel) =>
                    draws.Below(2) == 0 ? travel[draws.Below(2)] : draws.Between(travel[0], travel[1]);
                double fromLock = i % 3 == 0 ? 0 : i % 3 == 1 ? Math.Pow(
                    suite.Precision.Epsilon, draws.Between(0, 1)) * 57 : draws.Between(1, 170);
                double[] angles =
                [
                    Joint(limits[0]),
                    (gimbal.Extremes[0] * 180 / Math.PI) + (draws.Sign() * fromLock),
                    Joint(limits[2]),
                ];
                double[] result = method.Call(gimbal.Compose(angles).Quaternion);
                Assert.True(
                    result[0] == 1 && BruteForce.Fits(result[1..], limits),
                    $"{method} gave {Suite.List(result)} for {Suite.List(angles)}");
                Assert.InRange(
                    gimbal.Compose(result[1..]).AngleTo(gimbal.Compose(angles)) / suite.Precision.Epsilon,
                    0,
                    gimbal.Axes[1].Contains(0.5) ? 64 : 16);
            }
        }
    }

    [Fact]
    public void AtLockTheJointsShareOnlyWhatTheyMust()
    {
        var suite = new Suite("double");
        Method method = suite.Add(
            Suite.Order("ZXZ", Degrees) + "[AngleLimit(0, -60, 60)][AngleLimit(2, -50, 50)]", "bool M(QUAT, out T3 a)");
        double[] Solve(double total) => method.Call(Gimbal.Of("Z", degrees: true).Compose(total).Quaternion);
        Expect.Close([1, 40, 0, 0], Solve(40), 1e-12);
        Expect.Close([1, 60, 0, 40], Solve(100), 1e-12);
        Expect.Close([1, -60, 0, -50], Solve(-110), 1e-12);
        Expect.Close([0, 60, 0, 50], Solve(120), 1e-12);
    }

    [Fact]
    public void APoseAgainstTwoStopsIsFoundWhenOneIsTurnsOut()
    {
        Method solve = new Suite("float").Add(
            Suite.Order("XYZ") + "[AngleLimit(0, -1.2106516987, 3), AngleLimit(2, 18.85, 19.436600772)]",
            "bool M(QUAT, out T3 a)");
        var draws = new Draws(74);
        for (int i = 0; i < 200; i++)
        {
            double middle = (-Math.PI / 2) - Math.Pow(10, draws.Between(-5, -1));
            Assert.Equal(1, solve.Call(Gimbal.Of("XYZ").Compose(-1.2106516987, middle, 19.436600772).Quaternion)[0]);
        }
    }

    [Fact]
    public void TheClosestPoseMayLieBeyondALockWhenItIsRounded()
    {
        Method closest = new Suite("double").Add(
            Suite.Order("ZYX", "Closest = true", "Resolution = 0.001")
            + "[AngleLimit(0, -1.5, 2.5), AngleLimit(2, 3.207, 4.712)]",
            "T3 M(QUAT)");

        // The angles are those that a numerical search of the limits finds.
        double[] q = Gimbal.Of("ZYX").Compose(-1.52407662, -1.15916892, -0.53298057).Quaternion;
        Expect.Close([1.059, -1.917, 3.207], closest.Call(q), 1.1e-3);
    }

    [Fact]
    public void ALockedPoseIsFoundWhenTheFreeAngleIsTurnsOut()
    {
        var suite = new Suite("float");
        string limited = Suite.Order("ZYZ") + "[AngleLimit(0, -1, 1)]";
        Method near = suite.Add(limited, "bool M(QUAT, [Near] T3 previous, out T3 a)");
        Method farStops = suite.Add(limited + "[AngleLimit(2, 9, 20)]", "bool M(QUAT, out T3 a)");
        double total = 2 * Math.Atan2(0.6, 0.8);
        Expect.Close([1, 1, 0, total - 1 + (4 * Math.PI)], near.Call(0, 0, 0.6, 0.8, 0, 0, 11), 4e-6);
        Expect.Close([1, 1, 0, (4 * Math.PI) - 2.9], farStops.Call(Gimbal.Of("Z").Compose(-1.9).Quaternion), 4e-6);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    [Trait("Length", "Long")]
    public void ALockedPoseIsNeverLostManyTurnsOut(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(73));
        double[][][] sets =
        [
            [[-1, 1], null, null], [[1000, 1001], null, null], [[-1, 1], null, [9, 20]], [[-300, -299], null, [90, 99]],
        ];
        Method[] methods = [.. sets.Select(limits =>
            suite.Add(Suite.Order("ZYZ") + BruteForce.Attributes(limits), "bool M(QUAT, [Near] T3 p, out T3 a)"))];
        foreach (var (limits, method) in sets.Zip(methods))
        {
            for (int i = 0; i < 2000; i++)
            {
                Rotation pose = Gimbal.Of("ZYZ").Compose(draws.NearLock(Gimbal.Of("ZYZ"), 0));
                double[] input = [.. pose.Quaternion, .. draws.Angles(3, Math.Pow(10, draws.Between(0, 3)))];
                double[] result = method.Call(input);
                Assert.True(result[0] == 1 && BruteForce.Fits(result[1..], limits), $"{method} on {Suite.List(input)}");
                double bound = (16 + (2 * result[1..].Sum(Math.Abs))) * suite.Precision.Epsilon;
                Assert.InRange(Gimbal.Of("ZYZ").Compose(result[1..]).AngleTo(pose), 0, bound);
            }
        }
    }

    [Fact]
    public void LimitsThatLeaveEveryInputInReachAllowThePlainForm()
    {
        var (suite, draws, gimbal) = (new Suite("float"), new Draws(72), Gimbal.Of("ZYX"));
        double[][][] sets =
        [
            [[0, 2 * Math.PI], null, null],
            [null, [Math.PI / 2, 3 * Math.PI / 2], null],
            [null, null, [-Math.PI / 2, Math.PI / 2]],
        ];
        Method[] methods =
            [.. sets.Select(limits => suite.Add(Suite.Order("ZYX") + BruteForce.Attributes(limits), "T3 M(QUAT)"))];
        var worst = new Worst(suite.Precision, 16);
        foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 4000)
            .Concat(Sweeps.QuarterTurns().Select(angles => (gimbal with { Degrees = true }).Compose(angles))))
        {
            foreach (var (limits, method) in sets.Zip(methods))
            {
                double[] result = method.Call(pose.Quaternion);
                Assert.True(BruteForce.Fits(result, limits));
                worst.Add(gimbal.Compose(result).AngleTo(pose), method, pose.Quaternion);
            }
        }
    }

    private static Gimbal Draw(Draws draws, int i) => (
        i % 4 == 3
            ? Mechanisms.Kinova
            : Gimbal.Of(Gimbal.Orders[draws.Below(12)])) with
    { Extrinsic = draws.Below(2) == 0, Degrees = true };

    private static double[][] Limits(Draws draws) =>
    [
        Travel(draws, 600),
        draws.Below(3) == 0 ? null : Travel(draws, 400),
        draws.Below(3) == 0 ? null : Travel(draws, 600),
    ];

    private static double[] Travel(Draws draws, int widest)
    {
        double least = draws.Below(500) - 300;
        return [least, least + 20 + draws.Below(widest)];
    }
}
