using System.Numerics;
using System.Text.RegularExpressions;

namespace EulerGen.Tests.Numerics;

/// <summary>Agreement with SciPy, Day and Eberly.</summary>
public partial class ReferenceTests(ITestOutputHelper output)
{
    // Eberly's section 2, by order: the product with its angles numbered from the left.
    private static readonly Dictionary<string, string> Products = new()
    {
        ["XYZ"] = "c1c2 -c1s2 s1 c2s0s1+c0s2 c0c2-s0s1s2 -c1s0 -c0c2s1+s0s2 c2s0+c0s1s2 c0c1",
        ["XZY"] = "c2c1 -s1 c1s2 s0s2+c0c2s1 c0c1 -c2s0+c0s2s1 -c0s2+c2s0s1 c1s0 c0c2+s0s2s1",
        ["YXZ"] = "c0c2+s1s0s2 c2s1s0-c0s2 c1s0 c1s2 c1c2 -s1 -c2s0+c0s1s2 c0c2s1+s0s2 c1c0",
        ["YZX"] = "c0c1 s2s0-c2c0s1 c2s0+c0s2s1 s1 c2c1 -c1s2 -c1s0 c0s2+c2s0s1 c2c0-s2s0s1",
        ["ZXY"] = "c2c0-s1s2s0 -c1s0 c0s2+c2s1s0 c0s1s2+c2s0 c1c0 -c2c0s1+s2s0 -c1s2 s1 c1c2",
        ["ZYX"] = "c1c0 c0s2s1-c2s0 c2c0s1+s2s0 c1s0 c2c0+s2s1s0 -c0s2+c2s1s0 -s1 c1s2 c2c1",
        ["XYX"] = "c1 s1s2 s1c2 s1s0 c0c2-c1s0s2 -c1c2s0-c0s2 -s1c0 c2s0+c1c0s2 c1c0c2-s0s2",
        ["XZX"] = "c1 -s1c2 s1s2 s1c0 c1c0c2-s0s2 -c2s0-c1c0s2 s1s0 c1c2s0+c0s2 c0c2-c1s0s2",
        ["YXY"] = "c0c2-c1s0s2 s1s0 c1c2s0+c0s2 s1s2 c1 -s1c2 -c2s0-c1c0s2 s1c0 c1c0c2-s0s2",
        ["YZY"] = "c1c0c2-s0s2 -s1c0 c2s0+c1c0s2 s1c2 c1 s1s2 -c1c2s0-c0s2 s1s0 c0c2-c1s0s2",
        ["ZXZ"] = "c0c2-c1s0s2 -c1c2s0-c0s2 s1s0 c2s0+c1c0s2 c1c0c2-s0s2 -s1c0 s1s2 s1c2 c1",
        ["ZYZ"] = "c1c0c2-s0s2 -c2s0-c1c0s2 s1c0 c1c2s0+c0s2 c0c2-c1s0s2 s1s0 -s1c2 s1s2 c1",
    };

    [SkippableTheory]
    [InlineData("float", 2e-5)]
    [InlineData("double", 1e-13)]
    public void AllOfSciPysValuesAgree(string precision, double tolerance)
    {
        var suite = new Suite(precision);
        var methods = Sweeps.OrdersAndFrames.ToDictionary(
            each => each, each => suite.Add(Suite.Order(each.Order, Suite.Frame(each.Extrinsic)), "T3 M(QUAT)"));
        string[][] rows = [.. Repository.SharedRows("scipy-euler.csv")];
        Assert.Equal(240, rows.Length);
        Assert.All(
            rows,
            row => Expect.Close(
                Repository.Numbers(row[6..]),
                methods[(row[0], row[1] == "extrinsic")].Call(Repository.Numbers(row[2..6])),
                tolerance));
    }

    [Fact]
    public void DaysJiggledMatricesBreakShoemakeButNotUs()
    {
        var (suite, draws, gimbal) = (new Suite("float"), new Draws(10), Gimbal.Of("XYZ", extrinsic: true));
        Method method = suite.Add(Suite.Order("XYZ", Suite.Frame(true)), "T3 M(MAT)");
        (double ours, double shoemakes) = (0, 0);
        for (int i = 0; i < 2000; i++)
        {
            Rotation pose = gimbal.Compose(draws.NearLock(gimbal, 0));
            double[] m = suite.Precision.Round(
                pose.Matrix.Select(entry => Math.Abs(entry) < 1e-15 ? draws.Between(-3e-6, 3e-6) : entry));
            Vector3 theirs = Published.Shoemake(Published.ToNumerics(m));
            ours = Math.Max(ours, gimbal.Compose(method.Call(m)).AngleToMatrix(m));
            shoemakes = Math.Max(shoemakes, gimbal.Compose(theirs.X, theirs.Y, theirs.Z).AngleToMatrix(m));
        }

        output.WriteLine($"worst {ours:e1} rad; Shoemake {shoemakes:0.00} rad");
        Assert.InRange(ours, 0, 6e-6);
        Assert.InRange(shoemakes, 3, Math.PI);
    }

    [Fact]
    public void TheTablesInTheOutputAreEberlys()
    {
        foreach ((string order, string product) in Products)
        {
            string text = new Build(
                Build.InClass($"{Suite.Order(order)} public static partial Vector3 M(Matrix4x4 m);")).GeneratedText;
            IEnumerable<string> entries = TableRow()
                .Matches(text)
                .SelectMany(row =>
                    row.Groups[1].Value.Split(
                        "   ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
            Assert.Equal(product.Split(' ').Select(Sorted), entries.Select(Sorted));
        }

        static string Sorted(string formula) =>
            string.Join(" ", Term().Matches(formula.Replace(" ", "").Replace("·", ""))
            .Select(term =>
                (term.Value[0] == '-' ? "-" : "+")
                    + string.Concat(term.Groups[1].Captures.Select(factor => factor.Value).Order()))
                        .Order(StringComparer.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void EberlysMethodIsRightInAllThreeCasesOfEveryOrder(string precision)
    {
        var (suite, draws) = (new Suite(precision), new Draws(11));
        var cases = Gimbal.Orders.Select(order =>
            (
                Gimbal.Of(order),
                suite.Add(Suite.Order(order, "Method = ExtractionMethod.Eberly"), "T3 M(MAT, out bool locked)")))
                    .ToList();
        foreach (var (gimbal, method) in cases)
        {
            for (int i = 0; i < 200; i++)
            {
                Rotation pose = gimbal.Compose(draws.NearLock(gimbal, i % 2 == 0 ? 0 : draws.Between(0.1, 1.5)));
                double[] result = method.Call(pose.Matrix);
                Assert.InRange(gimbal.Compose(result).AngleTo(pose), 0, 64 * suite.Precision.Epsilon);
                Assert.True(i % 2 == 0 ? result[2] == 0 && result[3] == 1 : result[3] == 0);
            }
        }
    }

    [Fact]
    public void EberlysMethodMatchesLegacyCodeAndCorrectsItsOneSign()
    {
        var (suite, draws) = (new Suite("float"), new Draws(12));
        Method zyx =
            suite.Add(Suite.Order("ZYX", "Method = ExtractionMethod.Eberly", "Scale = MatrixScale.None"), "T3 M(MAT)");
        Method xzy = suite.Add(Suite.Order("XZY", "Method = ExtractionMethod.Eberly"), "T3 M(MAT)");
        foreach (Rotation pose in Sweeps.Poses(Gimbal.Of("ZYX"), suite.Precision, draws, 500))
        {
            Vector3 legacy = Published.Eberly(Published.ToNumerics(pose.Matrix));
            Expect.SameAngles([legacy.Z, legacy.Y, legacy.X], zyx.Call(pose.Matrix), 1e-6);
        }

        // Section 2.2 with r01 = −1 prints this angle without the minus sign.
        double[] r = Gimbal.Of("XZY").Compose(0.7, Math.PI / 2, 0).Matrix;
        Expect.Close([-Math.Atan2(-r[6], r[8]), Math.PI / 2, 0], xzy.Call(r), 1e-6);
    }

    [GeneratedRegex(@"//.*\| (.*) \|")]
    private static partial Regex TableRow();

    [GeneratedRegex(@"[+-]?([cs]\d)+")]
    private static partial Regex Term();
}
