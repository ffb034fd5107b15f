using System.Numerics;

namespace EulerGen.Tests.Numerics;

/// <summary>The promises about results that are not error bounds.</summary>
public class ResultTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";

    [Theory]
    [InlineData("float", "")]
    [InlineData("double", "")]
    [InlineData("float", "Trig = TrigSource.System")]
    [InlineData("double", "Trig = TrigSource.System")]
    public void QuarterTurnsAreExact(string precision, string trig)
    {
        var suite = new Suite(precision);
        var cases = Gimbal.Orders.Select(order => (
            Gimbal: Gimbal.Of(order, degrees: true),
            ToMatrix: suite.Add(Suite.Order(order, Degrees, trig), "T[,] M(T3 a)"),
            ToQuaternion: suite.Add(
                Suite.Order(order, Degrees, trig), "void M(T3 a, out T x, out T y, out T z, out T w)"),
            FromMatrix: suite.Add(Suite.Order(order, Degrees, trig), "T3 M(MAT)"),
            FromQuaternion: suite.Add(Suite.Order(order, Degrees, trig), "T3 M(QUAT)"),
            Radians: suite.Add(Suite.Order(order, trig), "T3 M(MAT)"))).ToList();
        foreach (var each in cases)
        {
            foreach (double[] angles in Sweeps.QuarterTurns())
            {
                double[] matrix = [.. each.Gimbal.Compose(angles).Matrix.Select(entry => Math.Round(entry) + 0.0)];
                Expect.Exactly(matrix, each.ToMatrix.Call(angles), each.ToMatrix);
                Expect.Exactly(
                    suite.Precision.Round(
                        each.Gimbal.Compose(angles).Quaternion.Select(part => Math.Abs(part) < 1e-20 ? 0 : part)),
                    each.ToQuaternion.Call(angles),
                    each.ToQuaternion);
                double[] found = each.FromMatrix.Call(matrix);
                Assert.All(found, angle => Assert.Equal(0, angle % 90));
                Expect.Exactly(matrix, each.ToMatrix.Call(found), each.FromMatrix);
                Expect.Exactly(
                    found, each.FromMatrix.Call(matrix.Select(entry => entry == 0 ? -0.0 : entry)), each.FromMatrix);
                Expect.Exactly(found, each.FromQuaternion.Call(each.ToQuaternion.Call(angles)), each.FromQuaternion);
                Expect.Exactly(
                    suite.Precision.Round(found.Select(angle => angle / 180 * Math.PI)),
                    each.Radians.Call(matrix),
                    each.Radians);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    [Trait("Length", "Long")]
    public void AComposedLockIsALock(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(6));
        var cases = Sweeps.OrdersAndFrames.Select((each, i) =>
            (
                Gimbal: Gimbal.Of(each.Order, each.Extrinsic),
                Free: i % 3 == 0 ? 0 : 2,
                each.Order,
                Frame: Suite.Frame(each.Extrinsic)))
            .Select(each =>
                (
                    each.Gimbal,
                    each.Free,
                    Compose: Suite.Order(each.Order, each.Frame),
                    Extract: Suite.Order(
                        each.Order, each.Frame, each.Free == 0 ? "AtLock = GimbalLock.ZeroFirst" : "")))
            .SelectMany(each => new[]
            {
                (
                    each.Gimbal,
                    each.Free,
                    suite.Add(each.Compose, "(T X, T Y, T Z, T W) M(T3 a)"),
                    suite.Add(each.Extract, "T3 M(QUAT, out bool locked)")),
                (
                    each.Gimbal,
                    each.Free,
                    suite.Add(each.Compose, "T[] M(T3 a)"),
                    suite.Add(each.Extract, "T3 M(MAT, out bool locked)")),
            }).ToList();
        foreach (var (gimbal, free, compose, extract) in cases)
        {
            for (int i = 0; i < 200 * Sweeps.Effort; i++)
            {
                double[] angles = draws.NearLock(gimbal, 0);
                double[] result = extract.Call(compose.Call(angles));
                Expect.Exactly([0, 1], [result[free], result[3]], $"{extract} {Suite.List(angles)}");
                Expect.SameAngles([suite.Precision.Round(angles[1])], [result[1]], 2 * suite.Precision.Epsilon);
                Assert.Equal(0, extract.Call(compose.Call(draws.NearLock(gimbal, 16 * suite.Precision.Epsilon)))[3]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void TheNormAndSignOfAQuaternionDoNotMatter(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(7));
        var skewed = new Gimbal([[0, 0, 1], [0, 2, 1], [1, 0, 3]]);
        var cases = new[] { Gimbal.Of("ZYX"), Gimbal.Of("XZX"), skewed }.Select(gimbal =>
            (gimbal, suite.Add(Suite.Axes(gimbal), "bool M(QUAT, out T3 a)"))).ToList();
        foreach (var (gimbal, method) in cases)
        {
            var worst = new Worst(suite.Precision, gimbal == skewed ? 64 : 8);
            foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 200))
            {
                double[] q = suite.Precision.Round(
                    Vectors.Scaled(pose.Quaternion, new[] { 1e-4, 2, 16384, 1 << 30 }[draws.Below(4)]));
                double[] result = method.Call(q);
                Assert.Equal(1, result[0]);
                worst.Add(gimbal.Compose(result[1..]).AngleTo(Rotation.Of(q)), method, q);
                Expect.Exactly(result, method.Call(Vectors.Scaled(q, -1)), method);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void ATurnAboutOneAxisLeavesTheOtherAnglesZero(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(8));
        Method method = suite.Add(Suite.Order("YXZ"), "T3 M(QUAT)");
        for (int i = 0; i < 300; i++)
        {
            double[] angles = new double[3];
            angles[i % 3] = draws.Between(-1.5, 1.5) * Math.Pow(1e-3, i % 4);
            double[] found = method.Call(Gimbal.Of("YXZ").Compose(angles).Quaternion);
            Assert.All(
                angles.Zip(found),
                pair => Assert.InRange(
                    Math.Abs(pair.First - pair.Second), 0, 8 * suite.Precision.Epsilon * Math.Abs(pair.First)));
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void InputsThatBrokeOtherLibraries(string precision)
    {
        static Rotation Turn(string axis, double degrees) => Gimbal.Of(axis, degrees: true).Compose(degrees);
        double[] parentScaled = [.. Turn("X", -45).Matrix.Select((entry, i) => entry * (i < 6 ? 4 : 2))];
        double[] past180 = [.. Turn("Y", 260).Matrix.Select(entry => entry + 0.0)];
        (string Order, string Option, double[] Input, double[] Expected)[] table =
        [
            ("ZYX", "", [0, 0.70710105f, 0, 0.70711261f], [0, 89.99906, 0]),
            ("YXZ", "", [0, -0.707107, 0.707107, 0], [180, 90, 0]),
            ("ZYX", "", (Turn("Z", 45) * Turn("Y", -90)).Quaternion, [45, -90, 0]),
            ("ZYX", "", (Turn("Z", 45) * Turn("Y", -90)).Matrix, [45, -90, 0]),
            ("ZYX", "", [0, 1, 0, 0, 0, -1, -1, 0, 0], [-90, 90, 0]),
            ("XYZ", "", Turn("Y", 90.22).Quaternion, [180, 89.78, 180]),
            ("XYZ", "", Turn("Y", 90.22).Matrix, [180, 89.78, 180]),
            ("ZYZ", "", Gimbal.Of("ZYZ").Compose(1.1, Math.PI, 0.4).Quaternion, [40.107, 180, 0]),
            ("ZYZ", "", Gimbal.Of("ZYZ").Compose(1.1, Math.PI, 0.4).Matrix, [40.107, 180, 0]),
            ("YXZ", "Scale = MatrixScale.Polar", parentScaled, [0, -45, 0]),
            (
                "ZYX",
                "",
                Vectors.Scaled(Gimbal.Of("ZYX").Compose(1.1, 0.7, 0.3).Quaternion, 2),
                Vectors.Scaled([1.1, 0.7, 0.3], 180 / Math.PI)),
            ("XYZ", "", past180, [180, -80, 180]),
            ("XYZ", "", [.. past180.Select(entry => entry == 0 ? -0.0 : entry)], [180, -80, 180]),
        ];
        var suite = new Suite(precision);
        Method[] methods =
        [
            .. table.Select(row =>
                suite.Add(
                    Suite.Order(row.Order, Degrees, row.Option), row.Input.Length == 4 ? "T3 M(QUAT)" : "T3 M(MAT)")),
        ];
        Method isRotation = suite.Add(Suite.Order("YXZ"), "bool M(MAT, out T3 a)");
        Method both = suite.Add(Suite.Order("ZYX", Degrees), "int M(QUAT, out T3 first, out T3 second)");
        Assert.All(
            table.Zip(methods),
            row => Expect.Close(row.First.Expected, row.Second.Call(row.First.Input), 1e-4, row.Second));
        Assert.Equal(0, isRotation.Call(parentScaled)[0]);
        Expect.Close([2, 180, 80, 180, 0, 100, 0], both.Call(Turn("Y", 100).Quaternion), 1e-4);
    }

    [Theory]
    [InlineData("float", Framework.Net10)]
    [InlineData("double", Framework.Net10)]
    [InlineData("float", Framework.NetStandard20)]
    [InlineData("double", Framework.NetStandard20)]
    public void NoAngleRoundsToMinusPiOrPastPi(string precision, Framework framework)
    {
        var (suite, draws) = (new Suite(precision, framework), new Draws(13));
        Method method = suite.Add(Suite.Order("ZYX", "Scale = MatrixScale.None"), "T3 M(MAT)");
        double pi = suite.Precision.Round(Math.PI);
        for (int i = 0; i < 3000; i++)
        {
            // A sine within a few ulps of half of π's own, where the rounding turns.
            double x = i % 5 == 0 ? -1 : suite.Precision.Round(draws.Between(-2, -0.5));
            double y = suite.Precision.Round(
                x * suite.Precision.Epsilon * (
                    1 + ((draws.Below(9) - 4) * suite.Precision.Epsilon / 2)) * draws.Sign());
            double yaw = method.Call(x, -y, 0, y, x, 0, 0, 0, 1)[0];
            Assert.True(
                yaw > -pi && yaw <= pi && pi - Math.Abs(yaw) <= 2 * suite.Precision.Epsilon,
                $"{yaw:R} for {y:R}, {x:R}");
        }
    }

    [Fact]
    public void ALockComposedBySystemNumericsIsALock()
    {
        var (suite, draws) = (new Suite("float"), new Draws(14));
        Method fromQuaternion = suite.Add(Suite.Order("YXZ"), "T3 M(QUAT, out bool locked)");
        Method fromMatrix =
            suite.Add(Suite.Order("YXZ", "Vectors = VectorConvention.Row"), "T3 M(MAT, out bool locked)");
        for (int i = 0; i < 5000 * Sweeps.Effort; i++)
        {
            var q = Quaternion.CreateFromYawPitchRoll(
                (float)draws.Between(-7, 7), (float)(draws.Sign() * Math.PI / 2), (float)draws.Between(-7, 7));
            var m = Matrix4x4.CreateFromQuaternion(q);
            Assert.Equal(1, fromQuaternion.Call(q.X, q.Y, q.Z, q.W)[3]);
            Assert.Equal(1, fromMatrix.Call(m.M11, m.M12, m.M13, m.M21, m.M22, m.M23, m.M31, m.M32, m.M33)[3]);
        }
    }

    [Fact]
    public void EverySpellingOfAnOrderMeansTheSame()
    {
        var suite = new Suite("double");
        string[] intrinsic =
        [
            "\"ZYX\"",
            "\"Z-Y-X\"",
            "\"Z Y X\"",
            "\"Z-Y'-X''\"",
            "\"z-y′-x″\"",
            "\"321\"",
            "\"3-2-1\"",
            "\"z y x\", " + Suite.Frame(false),
            "order: \"Zyx\", " + Suite.Frame(false),
        ];
        Method[] methods = [.. intrinsic.Select(spelling => suite.Add($"[EulerOrder({spelling})]", "T3 M(QUAT)"))];
        Method sciPy = suite.Add(Suite.Order("xyz", Suite.Frame(true)), "T3 M(QUAT)");
        double[] q = Gimbal.Of("ZYX").Compose(0.1, 0.2, 0.3).Quaternion;
        Assert.All(methods, method => Expect.Close([0.1, 0.2, 0.3], method.Call(q), 1e-15, method));
        Expect.Close([0.3, 0.2, 0.1], sciPy.Call(q), 1e-15);
    }
}
