namespace EulerGen.Tests.Numerics;

public class IntegerAngleTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";
    private const string Binary = Degrees + ", Resolution = 360.0 / 65536";
    private const string Hundredths = Degrees + ", Resolution = 0.01";
    private const string Shorts = "(short, short, short)";

    private static readonly Gimbal Zyx = Gimbal.Of("ZYX", degrees: true);

    [Fact]
    public void BinaryAnglesComposeAndComeBack()
    {
        var (suite, draws) = (new Suite("float"), new Draws(220));
        Method compose = suite.Add(Suite.Order("YXZ", Binary), $"(T X, T Y, T Z, T W) M({Shorts} a)");
        Method extract = suite.Add(Suite.Order("YXZ", Binary), $"bool M(QUAT, out {Shorts} a)");
        Expect.Close([0.092307, 0.701056, 0.430450, 0.560992], compose.Call(16384, -5461, 8192), 1e-6);
        for (int count = short.MinValue; count <= short.MaxValue; count += 3)
        {
            double[] counts = [count, draws.Below(31000) - 15500, draws.Below(65536) - 32768];
            Assert.Equal([1, .. counts], extract.Call(compose.Call(counts)));
        }
    }

    [Fact]
    public void CountsOf32BitsKeepEveryBit()
    {
        var (suite, draws) = (new Suite("double"), new Draws(221));
        const double Step = 360.0 / 4294967296;
        Method method = suite.Add(
            Suite.Order("ZYX", Degrees, "Resolution = 360.0 / 4294967296"), "bool M(QUAT, out (int, int, uint) a)");
        for (int i = 0; i < 1000; i++)
        {
            double[] counts = [.. new[] { draws.Between(-2.1e9, 2.1e9), draws.Between(-1e9, 1e9),
                draws.Between(0, 4.2e9) }.Select(Math.Floor)];
            Assert.Equal([1, .. counts], method.Call(Zyx.Compose(Vectors.Scaled(counts, Step)).Quaternion));
        }
    }

    [Fact]
    public void RawQuaternionsOfAnySizeAreRead()
    {
        var suite = new Suite("float");
        Method shorts = suite.Add(Suite.Order("ZYX", Degrees), "T3 M(short x, short y, short z, short w)");
        Method ints = suite.Add(Suite.Order("ZYX", Degrees), "T3 M(int x, int y, int z, int w)");
        Expect.Close([39.9975, 9.9999, -24.9974], shorts.Call(-3796, 102, 5740, 14868), 1e-4);
        Expect.Exactly([90, 0, 0], shorts.Call(0, 0, 1, 1));
        Expect.Exactly([90, 0, 90], ints.Call(int.MinValue, int.MinValue, int.MinValue, int.MinValue));
        Assert.All(shorts.Call(0, 0, 0, 0), angle => Assert.Equal(double.NaN, angle));
    }

    [Fact]
    public void AnglesThatFollowEarlierOnesStayWithinTheirType()
    {
        var suite = new Suite("float");
        const string Signature = "bool M(QUAT, [Near] short previous, out short angle)";
        Method bounded = suite.Add(Suite.Order("Z", Hundredths), Signature);
        Method wrapping = suite.Add(Suite.Order("Z", Binary), Signature);
        double[] Turned(double degrees) => Gimbal.Of("Z", degrees: true).Compose(degrees).Quaternion;
        Assert.Equal([1, 32500], bounded.Call([.. Turned(325), 32000]));
        Assert.Equal([1, -3000], bounded.Call([.. Turned(330), 32000]));
        Assert.Equal([1, -24576], wrapping.Call([.. Turned(225), 32000]));
    }

    [Fact]
    public void WrappedCountsAreComparedWithinTheirLimits()
    {
        Method method = new Suite("float").Add(
            Suite.Order("ZXZ", Binary) + "[AngleLimit(0, -135, 135)]",
            "bool M(QUAT, [Near] (ushort, ushort, ushort) previous, out (ushort, ushort, ushort) a)");

        // 49152 is 270°, and means the -90° of this pose, not something nearer to the other solution's 90°.
        double[] pose = Gimbal.Of("ZXZ", degrees: true).Compose(-90, 45, 0).Quaternion;
        Assert.Equal([1, 49152, 8192, 0], method.Call([.. pose, 49152, 0, 16384]));
    }

    [Theory]
    [InlineData("Resolution = 0)", "Vector3", "above zero")]
    [InlineData("Resolution = -0.01)", "Vector3", "above zero")]
    [InlineData("Resolution = double.NaN)", "Vector3", "above zero")]
    [InlineData("Resolution = double.PositiveInfinity)", "Vector3", "above zero")]
    [InlineData("Resolution = 5)", "Vector3", "check Unit")]
    [InlineData(Degrees + ", Resolution = 1e-5)", "Vector3", "or use double")]
    [InlineData("Resolution = 1e-16)", "(double, double, double)", "Give a larger step.")]
    [InlineData(Degrees + ", Resolution = 1), AngleLimit(0, 0.2, 0.8)", "Vector3", "holds no multiple of 1")]
    [InlineData(Degrees + ")", Shorts, "Resolution = 0.01 for hundredths")]
    [InlineData(Hundredths + ", Range = AngleRange.Positive)", Shorts, "from 0 to 35999, which short cannot hold")]
    [InlineData(Hundredths + ")", "(ushort, ushort, ushort)", "from -17999 to 18000, which ushort cannot hold")]
    [InlineData(Hundredths + "), AngleLimit(2, 0, 400)", Shorts, "Use int")]
    public void ABadStepIsRefusedWithItsReason(string options, string angles, string reason)
    {
        Microsoft.CodeAnalysis.Diagnostic finding = Assert.Single(Declare(options, angles).Findings);
        Assert.Equal("EULER022", finding.Id);
        Assert.Contains(reason, finding.GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(Degrees + ", Resolution = 1e-4)", "Vector3")]
    [InlineData(Degrees + ", Resolution = 1)", "(short, sbyte, short)")]
    [InlineData(Degrees + ", Resolution = 360.0 / 256)", "(byte, byte, byte)")]
    [InlineData(Hundredths + ", Range = AngleRange.Positive)", "(ushort, ushort, ushort)")]
    [InlineData("Resolution = 2 * System.Math.PI / 65536)", Shorts)]
    public void AStepThatTheTypeHoldsIsServed(string options, string angles) =>
        Assert.NotEmpty(Declare(options, angles).Emit());

    private static Build Declare(string options, string angles) =>
        new(Build.InClass(
            $"[EulerOrder(\"ZYX\", {options}] public static partial bool M(Quaternion q, out {angles} a);"));
}
