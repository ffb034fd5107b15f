namespace EulerGen.Tests.Axes;

public class WorkedExampleTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";
    private static readonly string[] TwoAxisOrders = ["XY", "XZ", "YX", "YZ", "ZX", "ZY"];

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void BrezovsHalfTurnInEveryForm(string precision)
    {
        var suite = new Suite(precision);
        (string Parameters, double[] Input)[] forms =
        [
            ("[HalfTurn] T3 axis", [1, 1, 1]),
            ("MAT", Vectors.Scaled([-1, 2, 2, 2, -1, 2, 2, 2, -1], 1.0 / 3)),
            ("QUAT", [1, 1, 1, 0]),
            ("[Gibbs] T3 gibbs", [1e30, 1e30, 1e30]),
            ("[RotationVector] T3 vector", Vectors.Scaled([1, 1, 1], Math.PI / Math.Sqrt(3))),
        ];
        var cases = forms.Select(form => (
            form.Input,
            Euler: suite.Add(
                Suite.Order("ZXZ", Suite.Frame(true)), $"int M({form.Parameters}, out T3 first, out T3 second)"),
            Bryan: suite.Add(
                Suite.Order("XYZ", Suite.Frame(true)),
                $"int M({form.Parameters}, out T3 first, out T3 second)"))).ToList();
        (double quarter, double tilt, double tolerance) =
            (Math.PI / 4, 2 * Math.Atan(Math.Sqrt(2)), 8 * suite.Precision.Epsilon);
        foreach (var (input, euler, bryan) in cases)
        {
            Expect.Close(
                [2, quarter, tilt, 3 * quarter, -3 * quarter, -tilt, -quarter], euler.Call(input), tolerance, euler);
            Expect.Close(
                [
                    2,
                    2.0344439357957027,
                    -0.7297276562269662,
                    2.0344439357957027,
                    -1.1071487177940904,
                    -2.4118649973628266,
                    -1.1071487177940904,
                ],
                bryan.Call(input),
                tolerance,
                bryan);
        }
    }

    [Fact]
    public void AGeneralRotationHasDavenports24Slews()
    {
        var suite = new Suite("double");
        Method[] methods =
        [
            .. Gimbal.Orders.Select(order => suite.Add(Suite.Order(order), "int M(QUAT, out T3 first, out T3 second)")),
        ];
        double[] q = new Draws(30).Rotation().Quaternion;
        Assert.Equal(24, methods.Sum(method => method.Call(q)[0]));
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void DavenportsAimingCounts(string precision)
    {
        var suite = new Suite(precision);
        Method[] methods =
        [
            .. TwoAxisOrders.Select(order =>
                suite.Add(Suite.Order(order), "int M(T3 from, T3 to, out T2 first, out T2 second)")),
        ];
        double[] Counts(params double[] vectors) => [.. methods.Select(method => method.Call(vectors)[0])];
        Assert.Equal(4, Counts(0, 0, 1, 0.3, -0.5, 0.8).Count(count => count > 0));
        Assert.Equal(5, Counts(0, 0, 1, 0, -0.5, 0.8).Count(count => count > 0));
        Assert.Equal([1, 1, 1, 2, 2, 2], Counts(1, 1, 0, 0, 1, 1).Order());
    }

    [Fact]
    public void TheKappaGoniometerStandsInForEulerianAxes()
    {
        double alpha = 50 * Math.PI / 180;
        var kappa = new Gimbal([[0, -1, 0], [0, -Math.Cos(alpha), -Math.Sin(alpha)], [0, -1, 0]]);
        var eulerian = new Gimbal([[0, -1, 0], [1, 0, 0], [0, -1, 0]]);
        Method solve = new Suite("double").Add(Suite.Axes(kappa), "int M(QUAT, out T3 first, out T3 second)");
        var draws = new Draws(31);
        for (int degrees = 1; degrees < 180; degrees++)
        {
            (double omega, double chi, double phi) =
                (draws.Between(-3, 3), degrees * Math.PI / 180, draws.Between(-3, 3));
            double[] result = solve.Call(eulerian.Compose(omega, chi, phi).Quaternion);
            Assert.Equal(degrees < 100 ? 2 : degrees == 100 ? 1 : 0, result[0]);
            double p = Math.Asin(Math.Tan(chi / 2) / Math.Tan(alpha));
            double[] Expected(int s) =>
            [
                omega - (s * p) + (s * Math.PI / 2),
                2 * s * Math.Asin(Math.Sin(chi / 2) / Math.Sin(alpha)),
                phi - (s * p) - (s * Math.PI / 2),
            ];
            if (degrees < 100)
            {
                Expect.SameAngles([.. Expected(1), .. Expected(-1)], result[1..], 1e-13);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void TheKinovaWristTiltsAtMost120Degrees(string precision)
    {
        Gimbal wrist = Mechanisms.Kinova with { Degrees = true };
        Method solve = new Suite(precision).Add(Suite.Axes(wrist, Degrees), "bool M(QUAT, out T3 joints)");
        foreach (double tilt in new[] { 0, 60, 119.99, 120, 120.01, 150, 180 })
        {
            Rotation pose = Gimbal.Of("ZXZ", degrees: true).Compose(25, tilt, -70);
            double[] result = solve.Call(pose.Quaternion);
            Assert.Equal(tilt <= 120 ? 1 : 0, result[0]);
            Assert.Equal(Math.Max(tilt - 120, 0), wrist.Compose(result[1..]).AngleTo(pose) * 180 / Math.PI, 1e-3);
        }

        Expect.Exactly([1, 0, 0, 0], solve.Call(0, 0, 0, 1));
    }

    [SkippableFact]
    public void AllOfIkGeosSubproblem2()
    {
        Method aim = new Suite("double")
            .Add("[EulerAxes]", "int M(T3 from, T3 to, [Axis] T3 outer, [Axis] T3 inner, out T2 first, out T2 second)");
        double[][] rows = [.. Repository.SharedRows("ikgeo_sp_2.csv").Select(Repository.Numbers)];
        Assert.Equal(10, rows.Length);
        foreach (double[] row in rows)
        {
            double[] result = aim.Call([.. row[..3], .. row[9..12], .. row[6..9], .. row[3..6]]);
            Assert.Equal(2, result[0]);
            Expect.SameAngles(
                [-row[13], row[12]],
                new[] { result[1..3], result[3..] }.MinBy(angles => Math.Abs(angles[1] - row[12])),
                1e-11);
        }
    }

    [Fact]
    public void HalfTurnsSatisfyBrezovsEquations()
    {
        var (suite, draws) = (new Suite("double"), new Draws(32));
        Method solve = suite.Add(
            $"[EulerAxes({Suite.Frame(true)})]",
            $"int M([HalfTurn] T3 n, {Mechanisms.RunTimeAxes}, out T3 first, out T3 second)");
        int solved = 0;
        for (int i = 0; i < 2000; i++)
        {
            (Gimbal gimbal, double[] n) = (Mechanisms.Draw(draws, i, suite.Precision), draws.Direction());
            (double[] c1, double[] c2, double[] c3) =
                (Vectors.Unit(gimbal.Axes[0]), Vectors.Unit(gimbal.Axes[1]), Vectors.Unit(gimbal.Axes[2]));
            (double k12, double k13, double k23, double omega) =
                (Vectors.Dot(c1, c2), Vectors.Dot(c1, c3), Vectors.Dot(c2, c3), Vectors.Dot(c1, Vectors.Cross(c2, c3)));
            (double r1, double r2, double r3) = (Vectors.Dot(n, c1), Vectors.Dot(n, c2), Vectors.Dot(n, c3));
            double[] result = solve.Call([.. n, .. gimbal.Flat()]);
            Assert.Equal(omega * omega >= 4 * ((r1 * r3) - (k12 * k23)) * ((r1 * r3) - k13) ? 2 : 0, result[0]);
            foreach (double[] angles in result[1..].Chunk(3).Take((int)result[0]))
            {
                (double u, double v, double w) =
                    (Math.Tan(angles[0] / 2), Math.Tan(angles[1] / 2), Math.Tan(angles[2] / 2));
                double nu = (k13 * ((v * v) - 1)) - (2 * k12 * k23 * v * v) + (2 * omega * v);
                double mu = (omega * ((v * v) - 1)) + (2 * ((k12 * k23) - k13) * v);
                (double uu, double vv, double ww) = (1 + (u * u), 1 + (v * v), 1 + (w * w));
                double[] residuals =
                [
                    ((((r1 * r3) - (k12 * k23)) * v * v) + (omega * v) + (r1 * r3) - k13) / vv,
                    ((((r2 * r3 * vv) + (k12 * nu)) * u * u) + (mu * u) + (((r2 * r3) - k23) * vv)) / (uu * vv),
                    ((((r1 * r2 * vv) + (k23 * nu)) * w * w) + (mu * w) + (((r1 * r2) - k12) * vv)) / (vv * ww),
                    ((k12 * u * v) + (k13 * u * w) + (k23 * v * w) - (omega * u * v * w) - 1) / Math.Sqrt(uu * vv * ww),
                ];
                Expect.Close([0, 0, 0, 0], residuals, 1e-13, "equations (9), (12), (13) and (14)");
                solved++;
            }
        }

        Assert.InRange(solved, 1000, 4000);
    }
}
