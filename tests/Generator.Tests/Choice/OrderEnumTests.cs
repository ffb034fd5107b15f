namespace EulerGen.Tests.Choice;

public class OrderEnumTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";

    // The values are not the members' indices, one member has an alias, and the names are in mixed case.
    private static readonly string Enums =
        $"public enum Order : byte {{ {string.Join(", ", Gimbal.Orders.Select((order, i) => $"{order[0]}{order[1..].ToLowerInvariant()} = {2 * i}"))}, Default = Zxy }}"
        + "public enum Pair { XY, XZ, YX, YZ, ZX, ZY }";

    [Fact]
    public void ARunTimeOrderGivesTheBitsOfTheFixedOne()
    {
        var (suite, draws) = (new Suite("float", types: Enums), new Draws(80));
        string[] signatures = ["Vector3 M(Quaternion q{0})", "Quaternion M(Vector3 a{0})"];
        Method[] switched =
        [
            .. signatures.Select(signature =>
                suite.Add($"[EulerOrder({Suite.Frame(true)})]", signature.Replace("{0}", ", Order order"))),
        ];
        Method[][] fixedOrders =
        [
            .. Gimbal.Orders.Select(order =>
                signatures.Select(signature =>
                    suite.Add(Suite.Order(order, Suite.Frame(true)), signature.Replace("{0}", ""))).ToArray()),
        ];
        for (int i = 0; i < 120; i++)
        {
            (double[] q, double[] angles) = (draws.Rotation().Quaternion, draws.Angles());
            Expect.Exactly(fixedOrders[i % 12][0].Call(q), switched[0].Call([.. q, i % 12 * 2]));
            Expect.Exactly(fixedOrders[i % 12][1].Call(angles), switched[1].Call([.. angles, i % 12 * 2]));
        }

        Assert.Throws<ArgumentOutOfRangeException>("order", () => switched[0].Call(0, 0, 0, 1, 3));
    }

    [Theory]
    [InlineData("float", "LeastTravel", false)]
    [InlineData("double", "LeastGibbs", false)]
    [InlineData("double", "LeastTravel", true)]
    [Trait("Length", "Long")]
    public void TheCheapestSlewAgreesWithBruteForce(string precision, string prefer, bool skewed)
    {
        var (suite, draws) = (new Suite(precision, types: Enums), new Draws(81));
        var axes = new Gimbal(skewed ? [[1, 0.9, 0], [0, 1, 0.8], [0.7, 0.5, 1]] : Gimbal.Of("XYZ").Axes);
        double[][] limits = skewed ? [[-150, 150], null, null] : [];
        Gimbal[] gimbals =
        [
            .. Gimbal.Orders.Select(order =>
                new Gimbal([.. order.Select(letter => axes.Axes[letter - 'X'])], Degrees: true)),
        ];
        Method[] both =
        [
            .. gimbals.Select(gimbal =>
                suite.Add(Suite.Axes(gimbal, Degrees), "int M(QUAT, out T3 first, out T3 second)")),
        ];
        string option = prefer == "LeastTravel" ? "" : "Prefer = SolutionChoice." + prefer;
        Method cheapest = suite.Add(
            (skewed ? Suite.Axes(axes, Degrees, option) : $"[EulerOrder({$"{Degrees}, {option}".TrimEnd(',', ' ')})]")
            + BruteForce.Attributes(limits),
            "bool M(QUAT, out T3 a, out Order order)");
        for (int i = 0; i < 300; i++)
        {
            Rotation pose = draws.Rotation();
            double[] result = cheapest.Call(pose.Quaternion);
            double[] costs = [.. both.Select(method => method.Call(pose.Quaternion)).SelectMany(found => found[1..].Chunk(3).Take((int)found[0]))
                .Where(angles => BruteForce.Fits(angles, limits)).Select(angles => BruteForce.Cost(prefer, angles))];
            Assert.Equal(costs.Length > 0 ? 1 : 0, result[0]);
            if (costs.Length > 0)
            {
                Assert.Equal(costs.Min(), BruteForce.Cost(prefer, result[1..4]), 1e-3);
                Assert.InRange(
                    gimbals[(int)result[4] / 2].Compose(result[1..4]).AngleTo(pose), 0, 64 * suite.Precision.Epsilon);
            }
        }
    }

    [Fact]
    public void TheCheapestAimIsOneThatReaches()
    {
        var (suite, draws) = (new Suite("double", types: Enums), new Draws(82));
        Method aim = suite.Add("[EulerOrder]", "bool M(T3 from, T3 to, out T2 a, out Pair order)");
        for (int i = 0; i < 300; i++)
        {
            (double[] from, double[] to) = (draws.Direction(), draws.Direction());
            double[] result = aim.Call([.. from, .. to]);
            Assert.Equal(1, result[0]);
            Expect.Close(
                to,
                Gimbal.Of("XYXZYXYZZXZY".Substring(2 * (int)result[3], 2)).Compose(result[1..3]).Apply(from),
                1e-14);
        }
    }

    [Theory]
    [InlineData("LeastTravel")]
    [InlineData("LeastGibbs")]
    public void PreferPutsTheCheaperSolutionFirst(string prefer)
    {
        var (suite, draws) = (new Suite("double"), new Draws(83));
        Gimbal[] gimbals = [Gimbal.Of("ZYX"), Gimbal.Of("ZXZ"), Mechanisms.Kinova];
        const string Signature = "int M(QUAT, out T3 first, out T3 second)";
        var cases = gimbals.Select(gimbal =>
            (
                gimbal,
                suite.Add(Suite.Axes(gimbal, Degrees), Signature),
                suite.Add(Suite.Axes(gimbal, Degrees, "Prefer = SolutionChoice." + prefer), Signature))).ToList();
        foreach (var (gimbal, canonical, preferring) in cases)
        {
            for (int i = 0; i < 200; i++)
            {
                double[] q = gimbal.Compose(draws.Angles()).Quaternion;
                double[][] found = [.. preferring.Call(q)[1..].Chunk(3)];
                Assert.Equal(
                    canonical.Call(q)[1..].Chunk(3).OrderBy(angles => angles[1]), found.OrderBy(angles => angles[1]));
                Assert.InRange(BruteForce.Cost(prefer, found[0]), 0, BruteForce.Cost(prefer, found[1]) * (1 + 1e-12));
            }
        }
    }
}
