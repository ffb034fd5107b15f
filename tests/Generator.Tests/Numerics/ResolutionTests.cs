using System.Globalization;

namespace EulerGen.Tests.Numerics;

public class ResolutionTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";
    private const string Hundredths = Degrees + ", Resolution = 0.01";
    private const string Checked = "bool M(QUAT, out T3 a, out bool locked)";

    private static readonly string[] Orders = ["ZYX", "ZXZ"];
    private static readonly Gimbal Zyx = Gimbal.Of("ZYX", degrees: true);

    [Theory]
    [MemberData(nameof(AccuracyTests.Builds), MemberType = typeof(AccuracyTests))]
    public void TypedAnglesComeBackAsTyped(string precision, Framework target)
    {
        var (suite, draws) = (new Suite(precision, target), new Draws(210));
        var cases = (
            from order in Orders
            select (
                Centre: order == "ZXZ" ? 9000 : 0,
                Compose: suite.Add(Suite.Order(order, Degrees), "(T X, T Y, T Z, T W) M(T3 a)"),
                Extract: suite.Add(Suite.Order(order, Hundredths), "T3 M(QUAT)"))).ToList();
        foreach (var (centre, compose, extract) in cases)
        {
            // Every outer angle, beside middle ones that are often just 5° from lock.
            for (int count = -17999; count <= 18000; count++)
            {
                int middle = centre + (count % 2 == 0 ? draws.Below(17001) - 8500 : 8500 * (int)draws.Sign());
                double[] typed = [.. new[] { count, middle, 18000 - draws.Below(36000) }.Select(Literal)];
                Expect.Exactly(typed, extract.Call(compose.Call(typed)));
            }
        }

        double Literal(int hundredths) => precision == "float"
            ? float.Parse($"{hundredths}e-2", CultureInfo.InvariantCulture)
            : double.Parse($"{hundredths}e-2", CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("0.01f", 12.34)]
    [InlineData("0.03", 12.33)]
    [InlineData("0.00123", 12.34059)]
    [InlineData("1.0 / 60", 740 / 60.0)]
    [InlineData("360.0 / 65536", 2246 * 360.0 / 65536)]
    [InlineData("5", 10)]
    public void AResultIsTheNumberNearestToTheMultiple(string step, double expected)
    {
        Method method = new Suite("float").Add(Suite.Order("ZYX", Degrees, "Resolution = " + step), "T3 M(QUAT)");
        Expect.Exactly(
            [(float)expected, (float)-expected, 0], method.Call(Zyx.Compose(12.34, -12.34, -1e-4).Quaternion));
    }

    [Fact]
    public void RoundingKeepsTheRangeAndTheLimits()
    {
        var suite = new Suite("double");
        Method signed = suite.Add(Suite.Order("ZYX", Hundredths), "T3 M(QUAT)");
        Method positive = suite.Add(Suite.Order("ZYX", Hundredths, "Range = AngleRange.Positive"), "T3 M(QUAT)");
        Method radians = suite.Add(Suite.Order("ZYX", "Resolution = 0.001"), "T3 M(QUAT)");
        Method limited = suite.Add(Suite.Order("ZYX", Hundredths) + "[AngleLimit(0, -10.007, 10.007)]", Checked);
        Expect.Exactly([180, 0, 180], signed.Call(Zyx.Compose(-179.998, -0.002, 179.998).Quaternion));
        Expect.Exactly([0, 359.99, 180], positive.Call(Zyx.Compose(-0.002, -0.007, -179.998).Quaternion));
        Expect.Exactly(
            [3.141, 1.57, -3.141], radians.Call(Gimbal.Of("ZYX").Compose(3.14158, 1.5707, -3.14158).Quaternion));
        Expect.Exactly([1, 10, 0, 0, 0], limited.Call(Zyx.Compose(10.006, 0, 0).Quaternion));
    }

    [Theory]
    [InlineData("", "", "QUAT")]
    [InlineData("", "", "MAT")]
    [InlineData("Method = ExtractionMethod.Eberly", "", "MAT")]
    [InlineData("Method = ExtractionMethod.Precise", "", "QUAT")]
    [InlineData("", "[AngleLimit(1, -90, 90)]", "QUAT")]
    public void WhatRoundsToALockIsLocked(string option, string limit, string input)
    {
        Method method = new Suite("double")
            .Add(Suite.Order("ZYX", Hundredths, option) + limit, $"bool M({input}, out T3 a, out bool locked)");
        double[] Solve(double pitch) => Zyx.Compose(50, pitch, 20) is var pose && input == "MAT"
            ? method.Call(pose.Matrix)
            : method.Call(pose.Quaternion);
        Expect.Exactly([1, 30, 90, 0, 1], Solve(89.996));
        Expect.Exactly([1, 70, -90, 0, 1], Solve(-89.996));
        Expect.Exactly([1, 50, 89.99, 20, 0], Solve(89.994));
    }

    [Fact]
    public void ALockThatCannotBeReportedIsNotRoundedTo()
    {
        var suite = new Suite("double");
        Method limited = suite.Add(Suite.Order("ZYX", Hundredths) + "[AngleLimit(1, -89.999, 89.999)]", Checked);
        Method radians = suite.Add(Suite.Order("ZXZ", "Resolution = 0.01"), Checked);
        Expect.Exactly([1, 50, 89.99, 20, 0], limited.Call(Zyx.Compose(50, 89.997, 20).Quaternion));
        Expect.Exactly([1, 0.7, 0, 0, 1], radians.Call(Gimbal.Of("ZXZ").Compose(0.5, 0.004, 0.2).Quaternion));
        Expect.Exactly([1, 0.5, 3.14, 0.2, 0], radians.Call(Gimbal.Of("ZXZ").Compose(0.5, 3.141, 0.2).Quaternion));
    }

    [Fact]
    public void AxesKnownOnlyAtRunTimeRoundToTheirLock()
    {
        Gimbal wrist = Mechanisms.Kinova with { Degrees = true };
        Method method = new Suite("float")
            .Add($"[EulerAxes({Hundredths})]", $"int M(QUAT, {Mechanisms.RunTimeAxes}, out T3 a, out T3 b)");
        Expect.Exactly(
            [1, 70, 0, 0, 70, 0, 0], method.Call([.. wrist.Compose(50, 0.004, 20).Quaternion, .. wrist.Flat()]));
    }
}
