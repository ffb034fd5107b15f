using System.Numerics;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Examples;

/// <summary>
/// The search is given one printed pair. What it offers must then compose other angles as the source does.
/// </summary>
public class SearchTests
{
    [Fact]
    public void AHiddenConventionIsFound()
    {
        var draws = new Draws(1301);
        List<Source> sources = [];
        List<string> secondExamples = [];
        for (int i = 0; i < 144; i++)
        {
            string order = Gimbal.Orders[i % 12];
            bool Coin() => draws.Below(2) == 0;
            (bool hasSigns, bool passive, bool byAxis) = (Coin(), Coin(), Coin() && order[0] != order[2]);
            double[][] axes =
                [.. Gimbal.Of(order).Axes.Select(axis => Vectors.Scaled(axis, hasSigns ? draws.Sign() : 1))];
            var gimbal = new Gimbal(axes, Extrinsic: Coin(), Degrees: Coin());
            Rotation Compose(double[] held)
            {
                Rotation product = gimbal.Compose(byAxis ? [.. order.Select(letter => held[letter - 'X'])] : held);
                return passive ? product.Inverse : product;
            }

            int form = draws.Below(3);
            string DrawExample()
            {
                double[] angles = draws.Angles(3, gimbal.HalfTurn);
                double[] q = Compose(angles).Quaternion;
                double[][] forms = [q, [q[3], .. q[..3]], Compose(angles).Matrix];
                return Pasting.Example(forms[form], angles);
            }

            sources.Add(new Source(DrawExample(), Compose));
            secondExamples.Add(DrawExample());
        }

        // Now and then two drawn angles are too alike. The message then asks for another example, and gets it.
        int[] unclear = [.. Findings(Declared(sources)).Index()
            .Where(finding => Pasting.Message(finding.Item).Contains("Add an example"))
            .Select(finding => finding.Index)];
        Assert.InRange(unclear.Length, 0, sources.Count / 10);
        Array.ForEach(unclear, i => sources[i] = sources[i] with { Example = sources[i].Example + secondExamples[i] });
        RequireFound(sources);
    }

    [SkippableFact]
    public void ScipysConventionsAreFound()
    {
        List<Source> sources = [];
        foreach (var rows in Repository.SharedRows("scipy-euler.csv").GroupBy(row => (Order: row[0], Frame: row[1])))
        {
            double[] numbers = Repository.Numbers(rows.First()[2..]);
            var gimbal = Gimbal.Of(rows.Key.Order, extrinsic: rows.Key.Frame == "extrinsic");
            sources.Add(new Source(Pasting.Example(numbers[..4], numbers[4..]), gimbal.Compose));
        }

        Assert.Equal(24, sources.Count);
        RequireFound(sources);
    }

    [Fact]
    public void TheEnginesConventionsAreFoundAndTheirPresetsNamed()
    {
        Func<float, float, float, double[]>[] engines =
        [
            (a, b, c) => Parts(Quaternion.CreateFromYawPitchRoll(a, b, c)),
            (a, b, c) => Parts(Microsoft.Xna.Framework.Quaternion.CreateFromYawPitchRoll(a, b, c)),
            (a, b, c) => Parts(Stride.Core.Mathematics.Quaternion.RotationYawPitchRoll(a, b, c)),
            (a, b, c) => Parts(Silk.NET.Maths.Quaternion<float>.CreateFromYawPitchRoll(a, b, c)),
            (a, b, c) => Parts(Godot.Quaternion.FromEuler(new Godot.Vector3(a, b, c))),
            (a, b, c) =>
                Parts(Godot.Basis.FromEuler(new Godot.Vector3(a, b, c), Godot.EulerOrder.Zxy).GetRotationQuaternion()),
        ];
        string[] messages = RequireFound([.. engines.Select(engine => new Source(
            Pasting.Example(engine(0.7f, 0.2f, -0.4f), [0.7, 0.2, -0.4]),
            held => Rotation.Of(engine((float)held[0], (float)held[1], (float)held[2]))))]);
        Assert.All(messages[..4], message => Assert.Contains("preset SystemNumerics)", message));
        Assert.Contains("preset Godot, or Unity in radians)", messages[4]);
        Assert.DoesNotContain("preset", messages[5]);
    }

    private static double[] Parts(object quaternion) =>
        [.. "XYZW".Select(name => (double)(float)quaternion.GetType().GetField($"{name}").GetValue(quaternion))];

    private static string Declared(List<Source> sources) => Build.InClass(string.Concat(sources.Select((source, i) => $"""
        [EulerOrder(Trig = TrigSource.System)] {source.Example}
        public static partial (double X, double Y, double Z, double W) M{i}(double first, double second, double third);

        """)));

    private static Diagnostic[] Findings(string text) =>
        [.. new Build(text).Findings.OrderBy(finding => finding.Location.SourceSpan.Start)];

    /// <summary>Returns the message for each source.</summary>
    private static string[] RequireFound(List<Source> sources)
    {
        string text = Declared(sources);
        Diagnostic[] findings = Findings(text);
        Assert.Equal(sources.Count, findings.Length);
        Assert.All(findings, finding => Assert.Contains("One convention fits", Pasting.Message(finding)));

        Assembly corrected = new Build(Pasting.Corrected(text, findings)).Load();
        double[] other = [1.3, -0.6, 2.2];
        foreach ((int i, Source source) in sources.Index())
        {
            var (x, y, z, w) =
                ((double, double, double, double))corrected.GetType("C").GetMethod($"M{i}").Invoke(null, [.. other]);
            Assert.InRange(source.Compose(other).AngleTo(Rotation.Of([x, y, z, w])), 0, 1e-6);
        }

        return [.. findings.Select(Pasting.Message)];
    }

    private sealed record Source(string Example, Func<double[], Rotation> Compose);
}
