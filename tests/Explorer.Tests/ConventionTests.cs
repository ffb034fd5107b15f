using System.Numerics;
using Microsoft.CodeAnalysis;

namespace EulerGen.Explorer.Tests;

public class ConventionTests
{
    [Fact]
    public void EveryPresetIsOnThePage() =>
        Assert.Equal(Enum.GetNames<EulerConvention>(), Catalogue.Presets.Select(scheme => scheme.Name));

    [Fact]
    public void TheRingsHoldTheRotationAtBothSolutions()
    {
        var draws = new Draws(7);
        foreach (Scheme scheme in Catalogue.All)
        {
            Rotation rotation = draws.Rotation();
            double[] q = rotation.Quaternion;
            Assert.Equal(2, scheme.Solve(new(q[0], q[1], q[2], q[3]), out Angles first, out Angles second));
            foreach (Angles angles in new[] { first, second })
            {
                Quaternion held = new Gimbal(scheme.Convention, angles).Held;
                var composed = scheme.Compose(angles);
                Assert.InRange(rotation.AngleTo(Rotation.Of([held.X, held.Y, held.Z, held.W])), 0, 1e-6);
                Assert.InRange(
                    rotation.AngleTo(Rotation.Of([composed.X, composed.Y, composed.Z, composed.W])), 0, 1e-12);
            }
        }
    }

    [Fact]
    public void EveryDeclarationOfferedCompilesWithItsExamplePassing()
    {
        var draws = new Draws(8);
        List<Answer> answers = [.. new PairSearch(new Pair("0 0 0.7071 0.7071", "90 0 0")).Answers];
        for (int i = 0; i < 120; i++)
        {
            double[][] axes = [.. Oracle.Gimbal.Of(Oracle.Gimbal.Orders[i % 12]).Axes
                .Select(axis => Vectors.Scaled(axis, i % 5 == 0 ? draws.Sign() : 1))];
            var hidden = new Oracle.Gimbal(axes, Extrinsic: draws.Below(2) == 0, Degrees: draws.Below(2) == 0);
            double[] angles = draws.Angles(3, hidden.HalfTurn);
            Rotation rotation = draws.Below(3) == 0 ? hidden.Compose(angles).Inverse : hidden.Compose(angles);
            double[] q = rotation.Quaternion;
            double[] typed = draws.Below(3) switch { 0 => q, 1 => [q[3], .. q[..3]], _ => rotation.Matrix };
            int shift = draws.Below(3);
            int decimals = hidden.Degrees && i % 4 == 0 ? 0 : 4;
            var search = new PairSearch(
                new Pair(Figures.Short(typed, 4), Figures.Short([.. angles[shift..], .. angles[..shift]], decimals)));
            Assert.NotEmpty(search.Answers);
            answers.AddRange(search.Answers);
        }

        string source = Build.InClass(
            string.Join('\n', answers.Select((answer, i) => answer.Declaration.Replace("ToAngles", $"M{i}"))));
        Assert.NotEmpty(new Build(source).Emit());

        // The build does check them.
        Diagnostic refusal =
            Assert.Single(new Build(Build.InClass(answers[0].Declaration.Replace("90", "80"))).Findings);
        Assert.Equal("EULER024", refusal.Id);
    }
}
