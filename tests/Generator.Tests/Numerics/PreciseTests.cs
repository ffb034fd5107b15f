namespace EulerGen.Tests.Numerics;

public class PreciseTests(ITestOutputHelper output)
{
    private const string Precise = "Method = ExtractionMethod.Precise";

    private static readonly string[] Orders = ["ZYX", "XZX", "YZX"];

    [Theory]
    [MemberData(nameof(AccuracyTests.Builds), MemberType = typeof(AccuracyTests))]
    public void CoordinateAxesKeepTheBound(string precision, Framework target)
    {
        var (suite, draws) = (new Suite(precision, target), new Draws(200));
        var cases = (
            from order in Orders
            let options = order == "YZX" ? "AtLock = GimbalLock.ZeroFirst" : ""
            select (
                Gimbal: Gimbal.Of(order),
                FromQuaternion: suite.Add(Suite.Order(order, Precise, options), "T3 M(QUAT)"),
                FromMatrix: suite.Add(Suite.Order(order, Precise, options), "T3 M(MAT)"))).ToList();
        var worst = new Worst(suite.Precision, precision == "float" ? 2 : 2.5);
        double pi = suite.Precision.Round(Math.PI);
        foreach (var (gimbal, fromQuaternion, fromMatrix) in cases)
        {
            IEnumerable<Rotation> poses = Sweeps.Poses(gimbal, suite.Precision, draws, 1000);
            foreach (Rotation pose in poses.Concat(AtTheSeam(gimbal, suite.Precision, draws)))
            {
                (double[] q, double[] m) = (suite.Precision.Round(pose.Quaternion), suite.Precision.Round(pose.Matrix));
                (double[] a, double[] b) = (fromQuaternion.Call(q), fromMatrix.Call(m));
                worst.Add(gimbal.Compose(a).AngleTo(Rotation.Of(q)), fromQuaternion, q);
                worst.Add(gimbal.Compose(b).AngleToMatrix(m), fromMatrix, m);
                Assert.DoesNotContain(a.Concat(b), angle => angle <= -pi || angle > pi || IsMinusZero(angle));
            }
        }

        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void QuarterTurnsAreExactAndTheirLocksAreFound(string precision)
    {
        var (suite, gimbal) = (new Suite(precision), Gimbal.Of("ZYX", degrees: true));
        const string Signature = "bool M(MAT, out T3 a, out bool locked)";
        Method precise = suite.Add(Suite.Order("ZYX", "Unit = AngleUnit.Degrees", Precise), Signature);
        Method stable = suite.Add(Suite.Order("ZYX", "Unit = AngleUnit.Degrees"), Signature);
        foreach (double[] angles in Sweeps.QuarterTurns())
        {
            double[] matrix = [.. gimbal.Compose(angles).Matrix.Select(entry => Math.Round(entry))];
            Expect.Exactly(stable.Call(matrix), precise.Call(matrix), Suite.List(angles));
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void ArbitraryAxesAreWithin16Epsilon(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(201));
        Gimbal[] gimbals = [.. Enumerable.Range(0, 6).Select(kind => Mechanisms.Draw(draws, kind, suite.Precision))];
        Method[] constant = [.. gimbals.Select(each => suite.Add(Suite.Axes(each, Precise), "bool M(QUAT, out T3 a)"))];
        Method runTime = suite.Add($"[EulerAxes({Precise})]", $"bool M(QUAT, {Mechanisms.RunTimeAxes}, out T3 a)");
        var worst = new Worst(suite.Precision, 16);
        foreach (var (gimbal, method) in gimbals.Zip(constant))
        {
            foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 300))
            {
                double[] q = suite.Precision.Round(pose.Quaternion);
                foreach (double[] result in new[] { method.Call(q), runTime.Call([.. q, .. gimbal.Flat()]) })
                {
                    Assert.Equal(1, result[0]);
                    worst.Add(gimbal.Compose(result[1..]).AngleTo(Rotation.Of(q)), method, q);
                }
            }
        }

        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void OtherInputsKeepTheBound(string precision)
    {
        var (suite, draws, gimbal) = (new Suite(precision), new Draws(202), Gimbal.Of("ZYX"));
        Method polar = suite.Add(Suite.Order("ZYX", Precise, "Scale = MatrixScale.Polar"), "T3 M(MAT)");
        Method system = suite.Add(Suite.Order("ZYX", Precise, "Trig = TrigSource.System"), "T3 M(QUAT)");
        Method converted = suite.Add(Suite.Order("ZYX", Precise, "From = \"XZX\""), "T3 M(T3 a)");
        Method copied = suite.Add(Suite.Order("ZYX", Precise, "From = \"ZYX\""), "T3 M(T3 a)");
        var worst = new Worst(suite.Precision, precision == "float" ? 2 : 2.5);
        foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 500))
        {
            (double[] q, double[] m) = (suite.Precision.Round(pose.Quaternion), suite.Precision.Round(pose.Matrix));
            double[] angles = suite.Precision.Round(draws.Angles(3, 10));
            worst.Add(gimbal.Compose(polar.Call(m)).AngleToMatrix(m), polar, m);
            worst.Add(gimbal.Compose(system.Call(q)).AngleTo(Rotation.Of(q)), system, q);
            worst.Add(
                gimbal.Compose(converted.Call(angles)).AngleTo(Gimbal.Of("XZX").Compose(angles)), converted, angles);
            worst.Add(gimbal.Compose(copied.Call(angles)).AngleTo(gimbal.Compose(angles)), copied, angles);
        }

        worst.Report(output);
    }

    private static bool IsMinusZero(double angle) => angle == 0 && double.IsNegative(angle);

    /// <summary>Poses whose outer angles lie within a few ε of a half turn, where the ends of the range meet.</summary>
    private static IEnumerable<Rotation> AtTheSeam(Gimbal gimbal, Precision precision, Draws draws)
    {
        Rotation Nudge() => Rotation.About(draws.Direction(), draws.Between(0, 4) * precision.Epsilon);
        return Enumerable.Range(0, 1000).Select(
            _ => gimbal.Compose(Math.PI, draws.Between(0, Math.PI), Math.PI) * Nudge());
    }
}
