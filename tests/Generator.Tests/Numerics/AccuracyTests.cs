namespace EulerGen.Tests.Numerics;

public class AccuracyTests(ITestOutputHelper output)
{
    // .NET Standard has no fused multiply-add, so its code rounds differently.
    public static TheoryData<string, Framework> Builds => new()
    {
        { "float", Framework.Net10 },
        { "double", Framework.Net10 },
        { "float", Framework.NetStandard20 },
        { "double", Framework.NetStandard20 },
    };

    [Theory]
    [MemberData(nameof(Builds))]
    public void EveryOrderExtractsWithin8Epsilon(string precision, Framework target)
    {
        var suite = new Suite(precision, target);
        var cases = Sweeps.OrdersAndFrames.Select(each => (
            Gimbal: Gimbal.Of(each.Order, each.Extrinsic),
            Repeated: each.Order[0] == each.Order[2],
            FromQuaternion: suite.Add(Suite.Order(each.Order, Suite.Frame(each.Extrinsic)), "T3 M(QUAT)"),
            FromMatrix: suite.Add(Suite.Order(each.Order, Suite.Frame(each.Extrinsic)), "T3 M(MAT)"))).ToList();
        var (worst, draws) = (new Worst(suite.Precision, 8), new Draws(1));
        double pi = suite.Precision.Round(Math.PI);
        foreach (var (gimbal, repeated, fromQuaternion, fromMatrix) in cases)
        {
            foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 300))
            {
                (double[] q, double[] m) = (suite.Precision.Round(pose.Quaternion), suite.Precision.Round(pose.Matrix));
                (double[] a, double[] b) = (fromQuaternion.Call(q), fromMatrix.Call(m));
                worst.Add(gimbal.Compose(a).AngleTo(Rotation.Of(q)), fromQuaternion, q);
                worst.Add(gimbal.Compose(b).AngleToMatrix(m), fromMatrix, m);
                foreach (double[] angles in new[] { a, b })
                {
                    Assert.InRange(angles[1], repeated ? 0 : -pi / 2, repeated ? pi : pi / 2);
                    Assert.DoesNotContain(
                        angles, angle => angle <= -pi || angle > pi || (angle == 0 && double.IsNegative(angle)));
                }
            }
        }

        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Builds))]
    public void EveryOrderComposesWithin8EpsilonAtAnySize(string precision, Framework target)
    {
        var suite = new Suite(precision, target);
        var cases = Sweeps.OrdersAndFrames.Select((each, i) =>
            (
                Gimbal: Gimbal.Of(each.Order, each.Extrinsic, i % 3 == 0),
                Attribute: Suite.Order(
                    each.Order, Suite.Frame(each.Extrinsic), i % 3 == 0 ? "Unit = AngleUnit.Degrees" : "")))
            .Select(each =>
                (
                    each.Gimbal,
                    ToQuaternion: suite.Add(each.Attribute, "(T X, T Y, T Z, T W) M(T3 a)"),
                    ToMatrix: suite.Add(each.Attribute, "T[] M(T3 a)"))).ToList();
        var (worst, draws) = (new Worst(suite.Precision, 8), new Draws(2));
        foreach (var (gimbal, toQuaternion, toMatrix) in cases)
        {
            for (int i = 0; i < 300 * Sweeps.Effort; i++)
            {
                double[] angles = suite.Precision.Round(
                    draws.Angles(3, gimbal.HalfTurn * new[] { 1e-3, 1, 1, 10, 2500, 1e6 / 3, 1e10 }[i % 7]));
                Rotation expected = gimbal.Compose(angles);
                (double[] q, double[] m) = (toQuaternion.Call(angles), toMatrix.Call(angles));
                worst.Add(expected.AngleTo(Rotation.Of(q)), toQuaternion, angles);
                worst.Add(Math.Abs(Math.Sqrt(q.Sum(part => part * part)) - 1), toQuaternion, angles);
                worst.Add(expected.AngleToMatrix(m), toMatrix, angles);
                Expect.Close(expected.Matrix, m, 8 * suite.Precision.Epsilon, toMatrix);
            }
        }

        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void MixedOptionsExtractWithin16Epsilon(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(3));
        List<Action<Worst>> checks = [];
        for (int i = 0; i < 72; i++)
        {
            bool Maybe() => draws.Below(2) == 0;
            (bool extrinsic, bool degrees, bool passive, bool positive, bool zeroFirst, bool system) =
                (Maybe(), Maybe(), Maybe(), Maybe(), Maybe(), draws.Below(4) == 0);
            string scale = new[] { null, "None", "PerAxis", "Polar" }[draws.Below(4)];
            Gimbal gimbal = Gimbal.Of(Gimbal.Orders[i % 12], extrinsic, degrees);
            Method method = suite.Add(
                Suite.Order(
                    Gimbal.Orders[i % 12],
                    Suite.Frame(extrinsic),
                    degrees ? "Unit = AngleUnit.Degrees" : "",
                    passive ? "Passive = true" : "",
                    positive ? "Range = AngleRange.Positive" : "",
                    zeroFirst ? "AtLock = GimbalLock.ZeroFirst" : "",
                    system ? "Trig = TrigSource.System" : "",
                    scale is null ? "" : "Scale = MatrixScale." + scale),
                $"bool M({(scale is null ? "QUAT" : "MAT")}, out T3 a, out bool locked)");
            checks.Add(worst =>
            {
                foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 100))
                {
                    Rotation given = passive ? pose.Inverse : pose;
                    (double sign, double size) = (draws.Sign(), Math.Pow(10, draws.Between(-6, 7)));
                    double[] scales =
                    [
                        .. Enumerable.Range(0, 3).Select(_ =>
                            scale is "PerAxis" or "Polar" ? sign * size * Math.Pow(10, draws.Between(-2, 2)) : 1),
                    ];
                    double[] input = suite.Precision.Round(
                        scale is null ? given.Quaternion : given.Matrix.Select((entry, k) => entry * scales[k % 3]));
                    double[] result = method.Call(input);
                    double[] angles = result[1..4];
                    Assert.Equal(1, result[0]);
                    worst.Add(gimbal.Compose(angles).AngleTo(pose), method, input);
                    Assert.True(result[4] == 0 || angles[zeroFirst ? 0 : 2] == 0, $"{method}");
                    Assert.True(
                        !positive || angles.All(angle => !double.IsNegative(angle) && angle < 2 * gimbal.HalfTurn),
                        $"{method}");
                }
            });
        }

        var worst = new Worst(suite.Precision, 16);
        checks.ForEach(check => check(worst));
        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void PolarFindsTheRotationOfAnyStretch(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(4));
        Method method = suite.Add(Suite.Order("ZXY", "Scale = MatrixScale.Polar"), "bool M(MAT, out T3 a)");
        var worst = new Worst(suite.Precision, 16);
        for (int i = 0; i < 2000 * Sweeps.Effort; i++)
        {
            // R·S for a symmetric positive S: its eigenvectors are the columns of a random rotation.
            (Rotation pose, Rotation basis) = (draws.Rotation(), draws.Rotation());
            double[] stretch = [draws.Between(0.3, 3), draws.Between(0.3, 3), draws.Between(0.3, 3)];
            double[][] columns =
            [
                .. Gimbal.Of("XYZ").Axes.Select(axis =>
                    (pose * basis).Apply([.. basis.Inverse.Apply(axis).Select((part, k) => part * stretch[k])])),
            ];
            double[] input = [.. Enumerable.Range(0, 9).Select(k => columns[k % 3][k / 3])];
            double[] result = method.Call(input);
            Assert.Equal(1, result[0]);
            worst.Add(Gimbal.Of("ZXY").Compose(result[1..]).AngleTo(pose), method, input);
        }

        worst.Report(output);
    }

    [Theory]
    [InlineData("float", "double")]
    [InlineData("double", "float")]
    public void PrecisionsMix(string input, string result)
    {
        var (suite, draws) = (new Suite(input), new Draws(5));
        Method method = suite.Add(Suite.Order("ZYX"), $"({result}, {result}, {result}) M(QUAT)");
        var worst = new Worst(Precision.Of32Bits, 8);
        foreach (Rotation pose in Sweeps.Poses(Gimbal.Of("ZYX"), Precision.Of32Bits, draws, 300))
        {
            worst.Add(Gimbal.Of("ZYX").Compose(method.Call(pose.Quaternion)).AngleTo(pose), method, pose.Quaternion);
        }

        worst.Report(output);
    }

    [Fact]
    public void NarrowingGivesNeitherMinusPiNorMinusZero()
    {
        var suite = new Suite("double");
        Method radians = suite.Add(Suite.Order("ZYX"), "(float, float, float) M(QUAT)");
        Method degrees = suite.Add(Suite.Order("ZYX", "Unit = AngleUnit.Degrees"), "(float, float, float) M(QUAT)");
        Method positive = suite.Add(Suite.Order("ZYX", "Range = AngleRange.Positive"), "(float, float, float) M(QUAT)");
        double[] almostMinusPi = Gimbal.Of("ZYX").Compose(1e-9 - Math.PI, 0, 0).Quaternion;
        Expect.Exactly([MathF.PI, 0, 0], radians.Call(almostMinusPi));
        Expect.Exactly([180, 0, 0], degrees.Call(almostMinusPi));
        Expect.Exactly([0, 0, 0], radians.Call(0, 0, -1e-60, 1));
        Expect.Exactly([0, 0, 0], positive.Call(0, 0, -1e-9, 1));
    }
}
