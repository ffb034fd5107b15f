namespace EulerGen.Tests.Choice;

public class ConversionTests(ITestOutputHelper output)
{
    private static readonly string[] Sources = [.. Gimbal.Orders, "XY", "YX", "XZ", "ZX", "YZ", "ZY", "X", "Y", "Z"];

    [Theory]
    [InlineData("float", 0)]
    [InlineData("double", 1)]
    [Trait("Length", "Long")]
    public void AnyOrderConvertsToAnyOtherOverTheWholeRange(string precision, int parity)
    {
        // The two precisions share the pairs between them; both take all of Eberly's section 3, which ends in XYZ.
        var (suite, draws) = (new Suite(precision), new Draws(90));
        var cases = Sources.SelectMany((from, i) =>
            Gimbal.Orders.Where((_, k) => k == 0 || (i + k) % 2 == parity)
                .Select(to => (from, to, Extrinsic: to != "XYZ" && draws.Below(2) == 0, Degrees: draws.Below(2) == 0)))
            .Select(each => (
                From: Gimbal.Of(each.from, each.Extrinsic, each.Degrees),
                To: Gimbal.Of(each.to, each.Extrinsic, each.Degrees),
                Repeated: each.to[0] == each.to[2],
                Method: suite.Add(
                    Suite.Order(
                        each.to,
                        $"From = \"{each.from}\"",
                        Suite.Frame(each.Extrinsic),
                        each.Degrees ? "Unit = AngleUnit.Degrees" : ""),
                    $"T3 M({(each.from.Length == 1 ? "T" : "T" + each.from.Length)} a, out bool locked)"))).ToList();
        var worst = new Worst(suite.Precision, 16);
        foreach (var (from, to, repeated, method) in cases)
        {
            double half = suite.Precision.Round(to.HalfTurn);
            for (int i = 0; i < 120 * Sweeps.Effort; i++)
            {
                double[] given = suite.Precision.Round(
                    draws.Angles(from.Axes.Length, new[] { 1, 3, 1e5 }[i % 3]).Select(turns =>
                        (i % 4 == 0 && draws.Below(3) > 0 ? Math.Round(2 * turns) / 2 : turns) * to.HalfTurn));
                double[] result = method.Call(given);
                worst.Add(to.Compose(result).AngleTo(from.Compose(given)), method, given);
                Assert.InRange(result[1], repeated ? 0 : -half / 2, repeated ? half : half / 2);
                Assert.DoesNotContain(
                    result[..3], angle => angle <= -half || angle > half || (angle == 0 && double.IsNegative(angle)));
                Assert.True(result[3] == 0 || result[2] == 0);
            }
        }

        worst.Report(output);
    }

    [Theory]
    [InlineData("XYZ", "XYZ", "(float, float, float)")]
    [InlineData("XYZ", "XY", "(float, float)")]
    [InlineData("XYZ", "XZ", "(float, float)")]
    [InlineData("XYZ", "YZ", "(float, float)")]
    [InlineData("ZXZ", "X", "float")]
    public void TrivialConversionsNeedNoTrigonometry(string to, string from, string type)
    {
        string text = new Build(
            Build.InClass(
                $"{Suite.Order(to, $"From = \"{from}\"")} public static partial Vector3 M({type} a);")).GeneratedText;
        Assert.DoesNotMatch(@"static \S+ (Atan2|SinCos)", text);
        Assert.Contains("// Cost", text);
    }

    [Fact]
    public void TrivialConversionsCopyAndWrap()
    {
        var suite = new Suite("double");
        Method same = suite.Add(Suite.Order("ZYX", "From = \"ZYX\"", "Unit = AngleUnit.Degrees"), "T3 M(T3 a)");
        Method embedded = suite.Add(Suite.Order("XYZ", "From = \"XZ\""), "T3 M(T2 a)");
        Expect.Exactly([10.1, -20.2, 180], same.Call(10.1, -20.2, 180));
        Expect.Exactly([180, 20, -10], same.Call(-180, 380, 710));
        Expect.Exactly([180, 80, 180], same.Call(0, 100, 0));
        Expect.Exactly([10, 90, 0], same.Call(30, 90, 20));
        Expect.Exactly([0.1, 0, Math.PI], embedded.Call(0.1, Math.PI));
    }

    [Fact]
    public void ConversionCombinesWithAxesLimitsAndNear()
    {
        var (suite, draws, wrist) = (new Suite("double"), new Draws(91), Mechanisms.Kinova);
        Method method = suite.Add(
            Suite.Axes(wrist, "From = \"ZYZ\"") + "[AngleLimit(1, -3.2, 0)]",
            "bool M(T3 a, [Near] T3 previous, out T3 joints)");
        for (int i = 0; i < 300; i++)
        {
            double[] given = draws.Angles();
            double[] result = method.Call([.. given, 20, 0, -20]);
            Assert.Equal(Math.Abs(given[1]) <= 2 * Math.PI / 3 ? 1 : 0, result[0]);
            Assert.Equal(
                Math.Max(Math.Abs(given[1]) - (2 * Math.PI / 3), 0),
                wrist.Compose(result[1..]).AngleTo(Gimbal.Of("ZYZ").Compose(given)),
                1e-13);
            Expect.Close([20, -Math.PI / 2, -20], result[1..], Math.PI);
        }
    }
}
