namespace EulerGen.Tests.Axes;

public class ThreeAxesTests(ITestOutputHelper output)
{
    private const string Both = "out T3 first, out T3 second, out bool locked";

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void ConstantAxesRecoverWhateverIsComposed(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(20));
        var cases = Enumerable.Range(0, 24)
            .Select(i => Mechanisms.Draw(draws, i, Precision.Of64Bits, extrinsic: i >= 12))
            .Select((gimbal, i) => (
            gimbal,
            Compose: suite.Add(Suite.Axes(gimbal), i / 6 % 2 == 0 ? "(T X, T Y, T Z, T W) M(T3 a)" : "T[] M(T3 a)"),
            Solve: suite.Add(Suite.Axes(gimbal), $"int M({(i / 6 % 2 == 0 ? "QUAT" : "MAT")}, {Both})"))).ToList();
        var worst = new Worst(suite.Precision, 64);
        foreach (var (gimbal, compose, solve) in cases)
        {
            for (int i = 0; i < 400 * Sweeps.Effort; i++)
            {
                double[] angles = suite.Precision.Round(Angles(gimbal, draws, suite.Precision, i));
                Recovers(gimbal, angles, solve.Call(compose.Call(angles)), worst, solve);
            }
        }

        worst.Report(output);
    }

    [Theory]
    [InlineData("float", Framework.Net10)]
    [InlineData("double", Framework.Net10)]
    [InlineData("float", Framework.NetStandard20)]
    public void RunTimeAxesRecoverWhateverIsComposed(string precision, Framework framework)
    {
        var (suite, draws) = (new Suite(precision, framework), new Draws(21));
        bool[] frames = [false, true];
        Method[] compose =
        [
            .. frames.Select(extrinsic =>
                suite.Add(
                    $"[EulerAxes({Suite.Frame(extrinsic)})]",
                    $"(T X, T Y, T Z, T W) M(T3 a, {Mechanisms.RunTimeAxes})")),
        ];
        Method[] solve =
        [
            .. frames.Select(extrinsic =>
                suite.Add($"[EulerAxes({Suite.Frame(extrinsic)})]", $"int M(QUAT, {Mechanisms.RunTimeAxes}, {Both})")),
        ];
        var worst = new Worst(suite.Precision, 64);
        for (int i = 0; i < 12000 * Sweeps.Effort; i++)
        {
            int frame = draws.Below(2);
            Gimbal gimbal = Mechanisms.Draw(draws, i, suite.Precision, frames[frame]);
            double[] angles = suite.Precision.Round(Angles(gimbal, draws, suite.Precision, i / 6));
            Recovers(
                gimbal,
                angles,
                solve[frame].Call([.. compose[frame].Call([.. angles, .. gimbal.Flat()]), .. gimbal.Flat()]),
                worst,
                Suite.Axes(gimbal));
        }

        worst.Report(output);
    }

    [Fact]
    public void TheCountAgreesWithDavenportsHAndNoPoseIsCloser()
    {
        var (suite, draws) = (new Suite("double"), new Draws(22));
        Method solve = suite.Add("[EulerAxes]", $"int M(QUAT, {Mechanisms.RunTimeAxes}, {Both})");
        int[] counts = new int[3];
        for (int i = 0; i < 1500; i++)
        {
            (Gimbal gimbal, Rotation pose) = (Mechanisms.Draw(draws, i, suite.Precision), draws.Rotation());
            double[] result = solve.Call([.. pose.Quaternion, .. gimbal.Flat()]);

            // His equations (6) and (7), for R = Rn·Rm·Rl.
            (double[] n, double[] m, double[] l) =
                (Vectors.Unit(gimbal.Axes[0]), Vectors.Unit(gimbal.Axes[1]), Vectors.Unit(gimbal.Axes[2]));
            double through = Vectors.Dot(m, n) * Vectors.Dot(l, m);
            double h = Math.Pow(Vectors.Dot(n, l) - through, 2)
                + Math.Pow(Vectors.Dot(Vectors.Cross(m, n), l), 2) - Math.Pow(
                    Vectors.Dot(n, pose.Apply(l)) - through, 2);
            Assert.Equal(h > 0 ? 2 : 0, result[0]);
            counts[(int)result[0]]++;
            double miss = gimbal.Compose(result[1..4]).AngleTo(pose);
            for (int k = 0; k < 60 && h < 0; k++)
            {
                double[] nudge = draws.Angles(3, Math.PI * Math.Pow(0.1, k % 4));
                Assert.InRange(
                    gimbal.Compose([.. result[1..4].Zip(nudge, (a, b) => a + b)]).AngleTo(pose), miss - 1e-12, 4);
            }
        }

        Assert.True(counts[0] > 300 && counts[2] > 300);
    }

    [Theory]
    [InlineData(1e-2, 1e-4)]
    [InlineData(1e-2, 1e9)]
    [InlineData(1e-5, 1e-4)]
    public void CloseAxesGiveTheClosestPoseAtAnyLengthOfQuaternion(double gap, double length)
    {
        var (suite, draws) = (new Suite("float"), new Draws(26));
        Gimbal[] gimbals =
        [
            new([[gap, 0, 1], [0, 0, 1], [0, gap, 1]]),
            new([[gap, 0, 1], [0, 0, 1], [0, 2 * gap, -1]]),
            new([[gap, 0, 1], [0, 0, 1], [0, 1, 0]]),
        ];
        Method solve = suite.Add("[EulerAxes]", $"bool M(QUAT, {Mechanisms.RunTimeAxes}, out T3 a)");
        var worst = new Worst(suite.Precision, 64);
        for (int i = 0; i < 1500; i++)
        {
            Gimbal gimbal = gimbals[i % 3];
            Rotation pose =
                i % 2 == 0 ? draws.Rotation() : gimbal.Compose(Angles(gimbal, draws, suite.Precision, i / 2));

            // The least possible miss is how far the angle between the outer axes lies outside its range.
            double Tilt(Rotation rotation) => Vectors.Angle(gimbal.Axes[0], rotation.Apply(gimbal.Axes[2]));
            double[] range = [.. gimbal.Extremes.Select(middle => Tilt(gimbal.Compose(0, middle, 0)))];
            double least = Math.Abs(Tilt(pose) - Math.Clamp(Tilt(pose), range.Min(), range.Max()));
            double[] result = solve.Call([.. Vectors.Scaled(pose.Quaternion, length), .. gimbal.Flat()]);
            worst.Add(Math.Abs(gimbal.Compose(result[1..]).AngleTo(pose) - least), Suite.Axes(gimbal), pose.Quaternion);
        }

        worst.Report(output);
    }

    [Theory]
    [InlineData("float", "ZeroLast", 2)]
    [InlineData("double", "ZeroFirst", 0)]
    public void LockIsFlaggedAndFollowsAtLock(string precision, string atLock, int free)
    {
        var (suite, draws) = (new Suite(precision), new Draws(23));
        Gimbal[] gimbals =
            [Mechanisms.Kinova, Mechanisms.Kinova with { Extrinsic = true }, new([[1, 1, 0], [0, 1, 0], [0, -1, 1]])];
        Method[] methods =
        [
            .. gimbals.Select(gimbal =>
                suite.Add(Suite.Axes(gimbal, "AtLock = GimbalLock." + atLock), $"int M(QUAT, {Both})")),
        ];
        for (int i = 0; i < 600; i++)
        {
            Gimbal gimbal = gimbals[i % 3];
            Rotation pose = gimbal.Compose(draws.Between(-3, 3), gimbal.Extremes[i % 3 / 2], draws.Between(-3, 3));
            double[] result = methods[i % 3].Call(pose.Quaternion);
            Expect.Exactly([1, 0, 1], [result[0], result[1 + free], result[7]], methods[i % 3]);
            Assert.InRange(gimbal.Compose(result[1..4]).AngleTo(pose), 0, 64 * suite.Precision.Epsilon);
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    [Trait("Length", "Long")]
    public void SignedCoordinateAxesKeepTheTighterBoundAndGiveBothSolutions(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(24));
        var cases = Sweeps.OrdersAndFrames.Select(each =>
            new Gimbal(
                [.. Gimbal.Of(each.Order).Axes.Select(axis => Vectors.Scaled(axis, 3 * draws.Sign()))], each.Extrinsic))
            .SelectMany(gimbal =>
                new[] { (gimbal, true, suite.Add(Suite.Axes(gimbal), $"int M(QUAT, {Both})")), (gimbal, false, suite.Add(Suite.Axes(gimbal), $"int M(MAT, {Both})")) }).ToList();
        var worst = new Worst(suite.Precision, 8);
        foreach (var (gimbal, isQuaternion, solve) in cases)
        {
            for (int i = 0; i < 200 * Sweeps.Effort; i++)
            {
                double[] angles = Angles(gimbal, draws, suite.Precision, i);
                double[] result =
                    solve.Call(isQuaternion ? gimbal.Compose(angles).Quaternion : gimbal.Compose(angles).Matrix);
                Recovers(gimbal, angles, result, worst, solve);
                Assert.Equal(2 - result[7], result[0]);
            }
        }

        worst.Report(output);
    }

    [Fact]
    public void SignedCoordinateAxesCostNoMoreThanAnOrder()
    {
        static string Cost(string attribute) =>
            new Build(
                Build.InClass(attribute + "public static partial Vector3 M(Quaternion q);")).GeneratedText.Split('\n')
                    .Single(line => line.Contains("// Cost"));
        Assert.Equal(Cost(Suite.Order("ZYX")), Cost("[EulerAxes([0, 0, -2], [0, 1, 0], [-1, 0, 0])]"));
    }

    [Theory]
    [InlineData("0, 0, 0")]
    [InlineData("0, NaN, 1")]
    [InlineData("Infinity, 0, 1")]
    [InlineData("0, -3, -6")]
    public void BadRunTimeAxesGiveZero(string first)
    {
        Method solve = new Suite("float").Add("[EulerAxes]", $"int M(QUAT, {Mechanisms.RunTimeAxes}, {Both})");
        double[] result = solve.Call([0, 0, 0, 1, .. Repository.Numbers(first.Split(',')), 0, 1, 2, 1, 0, 0]);
        Assert.Equal(0, result[0]);
        Assert.All(result[1..7], angle => Assert.True(double.IsNaN(angle)));
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void OptionsApplyToArbitraryAxes(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(25));
        var gimbal = new Gimbal([[1e-200, 2e-200, 0], [0, 3e200, 1e200], [-1, 0, 4]], Degrees: true);
        string[] options =
        [
            "Unit = AngleUnit.Degrees",
            "Passive = true",
            "Range = AngleRange.Positive",
            "Vectors = VectorConvention.Row",
            "Scale = MatrixScale.Polar",
            "Trig = TrigSource.System",
        ];
        Method solve = suite.Add(Suite.Axes(gimbal, options), "bool M(MAT, out T3 a)");
        gimbal = gimbal with { Axes = [[1, 2, 0], [0, 3, 1], [-1, 0, 4]] };
        var worst = new Worst(suite.Precision, 64);
        foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 200))
        {
            // The transposes of Passive and Row cancel.
            double[] result = solve.Call(Vectors.Scaled(pose.Matrix, -2));
            Assert.Equal(1, result[0]);
            Assert.All(result[1..], angle => Assert.InRange(angle, 0, Math.BitDecrement(360)));
            worst.Add(gimbal.Compose(result[1..]).AngleTo(pose), solve, pose.Matrix);
        }

        worst.Report(output);
    }

    /// <summary>In turn: any pose, one on the boundary or at lock, one near it, and one with factors of 180°.</summary>
    private static double[] Angles(Gimbal gimbal, Draws draws, Precision precision, int kind) => (kind % 4) switch
    {
        0 => draws.Angles(),
        1 => draws.NearLock(gimbal, 0),
        2 => draws.NearLock(gimbal, Math.Pow(precision.Epsilon, draws.Between(0, 1))),
        _ => [.. draws.Angles().Select(angle => draws.Below(2) == 0 ? Math.PI : angle)],
    };

    private static void Recovers(Gimbal gimbal, double[] angles, double[] result, Worst worst, object method)
    {
        Assert.True(result[0] > 0, $"{method} lost {Suite.List(angles)}");
        worst.Add(gimbal.Compose(result[1..4]).AngleTo(gimbal.Compose(angles)), method, angles);
        worst.Add(gimbal.Compose(result[4..7]).AngleTo(gimbal.Compose(angles)), method, angles);
        double lead = Math.Abs(result[5]) - Math.Abs(result[2]);
        Assert.True(lead > -1e-5, $"{method}: the first of {Suite.List(result)} is not canonical");
        Assert.True(result[0] == 2 || result.AsSpan(1, 3).SequenceEqual(result.AsSpan(4, 3)));
    }
}
