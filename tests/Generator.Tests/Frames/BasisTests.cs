namespace EulerGen.Tests.Frames;

/// <summary>Changes of basis against plain products of matrices.</summary>
public class BasisTests
{
    private const string Degrees = "Unit = AngleUnit.Degrees";
    private const string Plain = "Trig = TrigSource.System";
    private const string Xyzw = "(T X, T Y, T Z, T W)";

    /// <summary>Every triple as the world and as the body, on each side.</summary>
    private static IEnumerable<(string From, string To)> Changes()
    {
        var draws = new Draws(1100);
        string Alike(string triple) =>
            draws.Any([.. Basis.Triples.Where(other => Basis.Handedness(other) == Basis.Handedness(triple))]);
        return Basis.Triples.SelectMany(triple => new[]
        {
            (triple, draws.Any(Basis.Triples) is var world ? $"{world}/{Alike(world)}" : ""),
            (draws.Any(Basis.Triples) is var other ? $"{other}/{Alike(other)}" : "", triple),
        });
    }

    [Fact]
    public void AllTriplesOnEachSideMatchTheProductAndKeepQuarterTurnsExact()
    {
        Assert.Equal(48, Basis.Triples.Count);
        var (suite, draws) = (new Suite("double"), new Draws(1101));
        Gimbal zyx = Gimbal.Of("ZYX", degrees: true);
        var cases = Changes().Select(change =>
        {
            string basis = $"[ChangeBasis(\"{change.From}\", \"{change.To}\")]";
            string order = Suite.Order("ZYX", Degrees, Plain);
            return (change.From, change.To,
                OfQuaternion: suite.Add(order + basis, "T3 M(QUAT)"),
                OfMatrix: suite.Add(order + basis, "T3 M(MAT)"),
                ToMatrix: suite.Add(order + basis, "T[] M(T3 angles)"),
                Rebase: suite.Add(basis.Replace(")]", $", {Plain})]"), Xyzw + " M(QUAT)"));
        }).ToArray();

        foreach (var each in cases)
        {
            double[] angles = draws.Angles(3, 180);
            Rotation pose = zyx.Compose(angles);
            double[] expected = Basis.Changed(pose.Matrix, each.From, each.To);
            Expect.Close(
                expected,
                zyx.Compose(each.OfQuaternion.Call(pose.Quaternion)).Matrix,
                16 * suite.Precision.Epsilon,
                each);
            Expect.Close(
                expected, zyx.Compose(each.OfMatrix.Call(pose.Matrix)).Matrix, 16 * suite.Precision.Epsilon, each);
            Expect.Close(expected, each.ToMatrix.Call(angles), 16 * suite.Precision.Epsilon, each);
            Expect.Close(
                expected, Rotation.Of(each.Rebase.Call(pose.Quaternion)).Matrix, 16 * suite.Precision.Epsilon, each);

            foreach (double[] quarters in Sweeps.QuarterTurns())
            {
                Rotation turn = zyx.Compose(quarters);
                double[] whole = [.. turn.Matrix.Select(entry => Math.Round(entry))];
                double[] changed = Basis.Changed(whole, each.From, each.To);
                double[] q = [.. turn.Quaternion.Select(part => Math.Abs(part) < 1e-20 ? 0 : part)];
                Expect.Close(changed, each.ToMatrix.Call(quarters), 0, each);
                Expect.Close(changed, zyx.Compose(each.OfMatrix.Call(whole)).Matrix, 1e-25, each);
                Expect.Close(changed, zyx.Compose(each.OfQuaternion.Call(q)).Matrix, 1e-25, each);
            }
        }
    }

    [Fact]
    public void CommonSystemsGiveSciPysValues()
    {
        var suite = new Suite("double");
        Method toAircraft = suite.Add(
            Suite.Order("ZYX", Degrees, "From = \"ZYX\"") + "[ChangeBasis(\"ENU/FLU\", \"NED/FRD\")]", "T3 M(T3 a)");
        const string ToRos = "[ChangeBasis(\"RUF\", \"FLU\")]";
        const string FromUnity = "[EulerFrom(EulerConvention.Unity)]";
        Method toQuaternion = suite.Add("[EulerOrder(EulerConvention.Unity)]" + ToRos, Xyzw + " M(T3 a)");
        Method toRos = suite.Add($"[EulerOrder(EulerConvention.Ros, {Degrees})]" + FromUnity + ToRos, "T3 M(T3 a)");
        Method toMaya = suite.Add(
            Suite.Order("XYZ", Degrees, Suite.Frame(true)) + FromUnity + "[ChangeBasis(\"RUF\", \"LUF\")]",
            "T3 M(T3 a)");

        Expect.Close([60, -10, 20], toAircraft.Call(30, 10, 20), 1e-12);
        Expect.Close([-0.239298, 0.127679, -0.144878, 0.951549], toQuaternion.Call(10, 20, 30), 1e-6);
        Expect.Close([-30, 10, -20], toRos.Call(10, 20, 30), 1e-12);
        Expect.Close([18.6493, -12.3927, -30.2750], toMaya.Call(10, 20, 30), 1e-4);
    }

    [Fact]
    public void AnAngularVelocityChangesSignUnderAMirror()
    {
        var suite = new Suite("double");
        const string Signature = "T3 M(T3 a, [AngleRates] T3 rates)";
        Method mirrored = suite.Add(Suite.Order("YXZ") + "[ChangeBasis(\"RUF\", \"FLU\")]", Signature);
        Method turned = suite.Add(Suite.Order("YXZ") + "[ChangeBasis(\"RUB\", \"FLU\")]", Signature);

        // About "up", a positive turn is to the right in a left-handed system and to the left in a right-handed one.
        Expect.Close([0, 0, -1], mirrored.Call(0, 0, 0, 1, 0, 0), 0);
        Expect.Close([0, 0, 1], turned.Call(0, 0, 0, 1, 0, 0), 0);
    }

    [Fact]
    public void AnExampleIsCheckedThroughTheChange()
    {
        static string[] Findings(string angles, string signature) =>
        [
            .. new Build(Build.InClass($"""
                [EulerOrder("ZYX", {Degrees}), ChangeBasis("ENU/FLU", "NED/FRD")]
                [EulerExample(Quaternion = [{Suite.List(Gimbal.Of("ZYX", degrees: true).Compose(30, 10, 20).Quaternion)}], Angles = [{angles}])]
                public static partial {signature};
                """)).Findings.Select(finding => finding.Id),
        ];

        foreach (string signature in (string[])["(float, float, float) M(Quaternion q)", "Quaternion M((float, float, float) a)"])
        {
            Assert.Empty(Findings("60, -10, 20", signature));
            Assert.Equal(["EULER024"], Findings("30, 10, 20", signature));
        }
    }
}
