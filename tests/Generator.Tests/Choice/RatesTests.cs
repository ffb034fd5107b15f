namespace EulerGen.Tests.Choice;

public class RatesTests
{
    [Theory]
    [InlineData("double", "Body", 1e-8)]
    [InlineData("double", "World", 1e-8)]
    [InlineData("float", "Body", 1e-5)]
    [Trait("Length", "Long")]
    public void RatesAgreeWithFiniteDifferencesAndComeBack(string precision, string frame, double tolerance)
    {
        var (suite, draws) = (new Suite(precision), new Draws(100));
        IEnumerable<Gimbal> gimbals =
            Sweeps.OrdersAndFrames.Select((each, i) => Gimbal.Of(each.Order, each.Extrinsic, i % 3 == 0))
            .Concat(
                Enumerable.Range(0, 6)
                    .Select(i => Mechanisms.Draw(draws, 0, suite.Precision, i % 2 == 0))
                    .Select((gimbal, i) => gimbal with { Axes = gimbal.Axes[..(1 + (i / 2))] }));
        var cases = gimbals.Select(gimbal =>
            (
                gimbal,
                Type: gimbal.Axes.Length == 1 ? "T" : "T" + gimbal.Axes.Length,
                Attribute: Suite.Axes(
                    gimbal, "Velocity = VelocityFrame." + frame, gimbal.Degrees ? "Unit = AngleUnit.Degrees" : "")))
            .Select(each => (
                each.gimbal,
                suite.Add(each.Attribute, $"T3 M({each.Type} a, [AngleRates] {each.Type} rates)"),
                suite.Add(each.Attribute, $"bool M({each.Type} a, [AngularVelocity] T3 w, out {each.Type} rates)")))
                    .ToList();
        foreach (var (gimbal, toVelocity, toRates) in cases)
        {
            for (int i = 0; i < 50; i++)
            {
                const double Step = 1e-5;
                double radian = gimbal.HalfTurn / Math.PI;
                double[] angles = suite.Precision.Round(
                    gimbal.Axes.Length == 3
                        ? draws.NearLock(gimbal, draws.Between(0.5, 2.6))
                        : draws.Angles(gimbal.Axes.Length));
                double[] rates = draws.Angles(angles.Length, radian);
                Rotation At(double time) =>
                    gimbal.Compose([.. angles.Zip(rates, (angle, rate) => angle + (time * rate))]);
                Rotation change = frame == "Body" ? At(-Step).Inverse * At(Step) : At(Step) * At(-Step).Inverse;
                double[] velocity = toVelocity.Call([.. angles, .. rates]);
                Expect.Close(
                    Vectors.Scaled(change.Quaternion[..3], radian / Step), velocity, tolerance * radian, toVelocity);
                Expect.Close([1, .. rates], toRates.Call([.. angles, .. velocity]), 10 * tolerance * radian, toRates);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void AVelocityThatTheJointsCannotGiveIsFalseWithFiniteRates(string precision)
    {
        var suite = new Suite(precision);
        Method three = suite.Add(Suite.Order("ZYX"), "bool M(T3 a, [AngularVelocity] T3 w, out T3 rates)");
        Method two = suite.Add(Suite.Order("ZY"), "bool M(T2 a, [AngularVelocity] T3 w, out T2 rates)");
        Expect.Close([0, -1, 2, 0], three.Call(0.3, Math.PI / 2, 0, 1, 2, 3), 1e-6);
        Expect.Close([0, 3, 2], two.Call(0.3, 0, 1, 2, 3), 1e-6);
        Assert.Equal(0, three.Call(0, 0, 0, double.NaN, 0, 0)[0]);
    }
}
