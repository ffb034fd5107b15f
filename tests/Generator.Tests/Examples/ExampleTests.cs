using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Tests.Examples;

public class ExampleTests
{
    // SciPy's values for ZYX (40, 10, −25).
    private const string Q = "Quaternion = [-0.2317, 0.0062, 0.3504, 0.9075]";
    private const string Rows = "Matrix = [0.7544, -0.6388, -0.1511, 0.6330, 0.6471, 0.4249, -0.1736, -0.4162, 0.8925]";
    private const string Pair = $"[EulerExample({Q}, Angles = [40, 10, -25])]";

    private const string Zyx = "[EulerOrder(\"ZYX\", Unit = AngleUnit.Degrees)]";
    private const string Named = " public static partial (float Yaw, float Pitch, float Roll) M(Quaternion q);";
    private const string Unnamed = " public static partial (float, float, float) M(Quaternion q);";

    [Theory]
    [InlineData(Zyx, Pair, Named)]
    [InlineData(Zyx, $"[EulerExample({Rows}, Angles = [-140, 170, 155])]", Named)]
    [InlineData(Zyx, "[EulerExample(Quaternion = [3796, -102, -5740, -14868], Angles = [400, 10, -25])]", Named)]
    [InlineData(Zyx, $"[EulerExample({Q}, Angles = [41, 10, -25], Within = 1.1)]", Named)]
    [InlineData(Zyx, $"[EulerExample({Q}, Angles = [-25, 10, 40])]", " public static partial Quaternion M(Vector3 angles);")]
    [InlineData(Zyx, $"[EulerExample({Q}, Angles = [-25, 10, 40])]", " public static partial void M(ReadOnlySpan<Quaternion> q, Span<Vector3> a);")]
    [InlineData(Zyx, $"[EulerExample({Rows}, Angles = [40, 10, -25])]", " public static partial double[,] M(double a, double b, double c);")]
    [InlineData(Zyx, Pair, " public static partial (float, float, float) M([RotationVector] Vector3 r);")]
    [InlineData("[EulerOrder(EulerConvention.Unreal)]", $"[EulerExample({Q}, Angles = [-10, 40, 25])]", Unnamed)]
    [InlineData("[EulerOrder(\"ZYX\", Unit = AngleUnit.Degrees, Resolution = 0.01)]", $"[EulerExample({Q}, Angles = [4000, 1000, -2500])]", " public static partial Quaternion M(short a, short b, short c);")]
    public void ATrueExampleLeavesNoTrace(string attribute, string example, string method)
    {
        var build = new Build(Build.InClass(attribute + example + method));
        Assert.Empty(build.Findings);
        Assert.Equal(new Build(Build.InClass(attribute + method)).GeneratedText, build.GeneratedText);
    }

    [Fact]
    public void AMatrixIsReadAsItsTypeShowsIt()
    {
        Matrix4x4 m = Matrix4x4.CreateScale(2, 3, 4) * Matrix4x4.CreateFromYawPitchRoll(0.7f, 0.2f, -0.4f);
        string example =
            Pasting.Example([m.M11, m.M12, m.M13, m.M21, m.M22, m.M23, m.M31, m.M32, m.M33], [0.7, 0.2, -0.4]);
        string source =
            $"[EulerOrder(EulerConvention.SystemNumerics)] {example} public static partial (float, float, float) "
            + "M(Matrix4x4 m);";
        Assert.Empty(new Build(Build.InClass(source)).Findings);
    }

    [Theory]
    [InlineData("[EulerOrder]" + Pair + Named, "gives no order. One convention fits", "(as the preset ", Zyx)]
    [InlineData("[EulerOrder(\"XYZ\")]" + Pair + Unnamed, "off under the declared Rx(Item1)·Ry(Item2)·Rz(Item3), in radians", Zyx)]
    [InlineData("[EulerOrder(EulerConvention.Ros)]" + Pair + Named, "`[EulerOrder(EulerConvention.Ros, Unit = AngleUnit.Degrees)]`")]
    [InlineData(Zyx + Pair + " public static partial Vector3 M(Quaternion q);", "Layout = AngleLayout.Sequence")]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [-25, 10, 40])]" + Unnamed, "\"XYZ\", Frame = EulerFrame.Extrinsic", "Fanuc")]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [-25, 10, 40])]" + Named, "Keep the convention, and list the angles as Yaw, Pitch, Roll", Pair)]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [-10, 40, 25])]" + Unnamed, "`[EulerOrder(EulerConvention.Unreal)]`")]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [-40, 10, -25])]" + Named, "[EulerAxes([0, 0, -1], [0, 1, 0], [1, 0, 0], Unit")]
    [InlineData(Zyx + "[EulerExample(Quaternion = [0.9075, -0.2317, 0.0062, 0.3504], Angles = [40, 10, -25])]" + Named, "list w last", Pair)]
    [InlineData(Zyx + "[EulerExample(Quaternion = [0.2317, -0.0062, -0.3504, 0.9075], Angles = [40, 10, -25])]" + Named, "Passive = true")]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [40.45, 10, -25])]" + Named, "if the numbers are rounded", "Within = 0.5")]
    [InlineData("[EulerOrder(\"ZXZ\", Range = AngleRange.Positive, Layout = AngleLayout.Sequence)]" + Pair + Unnamed, "Degrees, Range = AngleRange.Positive)]")]
    [InlineData("[EulerOrder][EulerExample(Quaternion = [0, 0, 0.2588, 0.9659], Angles = [30, 0, 0])]" + Named, "three different angles", Zyx)]
    [InlineData("[EulerOrder][EulerExample(Quaternion = [0, 0, 0, 1], Angles = [0, 0, 0])]" + Unnamed, "The likeliest follow")]
    [InlineData("[EulerOrder][EulerExample(Quaternion = [0, 0, 0.2588, 0.9659], Angles = [30, 0, 0])]" + Pair + Named, "One convention fits all")]
    [InlineData("[EulerOrder][EulerExample(Quaternion = [-0.0298, 0.0819, 0.3407, 0.9361], Angles = [40, 10])] public static partial Quaternion M(float a, float b);", "\"ZY\"")]
    [InlineData("[EulerAxes([0, 3, 4])][EulerExample(Quaternion = [0, -0.3, -0.4, 0.866], Angles = [60])] public static partial Quaternion M(float a);", "[EulerAxes([0, -0.6", "Degrees")]
    public void EveryOfferCompilesCleanWithTheExamplesPassing(string declaration, params string[] said)
    {
        string source = Build.InClass(declaration);
        Diagnostic finding = Assert.Single(new Build(source).Findings);
        Assert.Equal("EULER024", finding.Id);
        Assert.All(said, part => Assert.True(Pasting.Message(finding).Contains(part), Pasting.Message(finding)));
        Assert.NotEmpty(finding.Properties);
        string[] corrected =
        [
            .. Enumerable.Range(0, finding.Properties.Count)
                .Select(choice => Pasting.Corrected(source, [finding], choice)),
        ];
        Assert.Distinct(corrected);
        Assert.All(corrected, text => new Build(text).Emit());
    }

    [Fact]
    public void AnOfferIsWrittenInTheUsersLanguageVersionAndNamespaces()
    {
        const string Source = """
            static partial class C
            {
                [EulerGen.EulerOrder, EulerGen.EulerExample(
                    Quaternion = new[] { 0.9075, -0.2317, 0.0062, 0.3504 }, Angles = new double[] { -40, 10, -25 })]
                private static partial (float, float, float) M(System.Numerics.Quaternion q);
            }
            """;
        static Build InCSharp9(string text) => new(Build.Compile("").RemoveAllSyntaxTrees()
            .AddSyntaxTrees(
                CSharpSyntaxTree.ParseText(text, Build.Parsing.WithLanguageVersion(LanguageVersion.CSharp9))));
        Assert.NotEmpty(InCSharp9(Pasting.Corrected(Source, [Assert.Single(InCSharp9(Source).Findings)])).Emit());
    }

    [Theory]
    [InlineData(Zyx + $"[EulerExample({Q}, Angles = [17, 53, 71])]" + Named, "No convention fits the example")]
    [InlineData(Zyx + Pair + $"[EulerExample({Q}, Angles = [-25, 10, 40])]" + Named, "No convention fits all the examples")]
    [InlineData("[EulerOrder(\"ZYX\", Method = ExtractionMethod.Eberly)][EulerExample(Quaternion = [0, 0, 0, 1], Angles = [1e308, 5, 7])]" + Named, "No convention")]
    public void WhereNothingFitsNothingIsOffered(string declaration, string said)
    {
        Diagnostic finding = Assert.Single(new Build(Build.InClass(declaration)).Findings);
        Assert.Equal("EULER024", finding.Id);
        Assert.Contains(said, Pasting.Message(finding));
        Assert.Empty(finding.Properties);
    }

    [Theory]
    [InlineData(Q, "EulerExample", "no Angles")]
    [InlineData("Angles = [1, 2, 3]", "EulerExample", "no rotation")]
    [InlineData($"{Q}, {Rows}, Angles = [1, 2, 3]", "Matrix", "Remove one")]
    [InlineData($"{Q}, Angles = [1]", "Angles", "has 1 number. Write one for each of the method's angles: Yaw, Pitch, Roll")]
    [InlineData($"{Q}, Angles = [1, double.NaN, 3]", "Angles", "finite")]
    [InlineData($"{Q}, Angles = [1, Math.Sin(1), 3]", "Angles", "constants")]
    [InlineData($"{Q}, Angles = null", "Angles", "has 0 numbers")]
    [InlineData("Quaternion = [0, 0, 1], Angles = [1, 2, 3]", "Quaternion", "has 3 numbers")]
    [InlineData("Quaternion = [0, 0, 0, 0], Angles = [1, 2, 3]", "Quaternion", "four zeros")]
    [InlineData("Matrix = [1, 0, 0, 0, 1, 0, 0, 0, -1], Angles = [1, 2, 3]", "Matrix", "mirror")]
    [InlineData("Matrix = [1, 1, 0, 0, 1, 0, 0, 0, 1], Angles = [1, 2, 3]", "Matrix", "right angles")]
    [InlineData("Matrix = [0, 0, 0, 0, 1, 0, 0, 0, 1], Angles = [1, 2, 3]", "Matrix", "is zero")]
    [InlineData($"{Q}, Angles = [1, 2, 3], Within = 0", "Within", "above 0")]
    [InlineData($"{Q}, Angles = [1, 2, 3], Within = 180", "Within", "below 180")]
    public void MalformedNumbersGetAnErrorWhereTheyStand(string arguments, string place, string said) =>
        RequireRefused($"{Zyx}[EulerExample({arguments})]{Named}", place, said);

    [Theory]
    [InlineData("[EulerOrder(\"ZYX\", From = \"XYZ\")] public static partial Vector3 M(Vector3 a);", "angles to angles")]
    [InlineData("[EulerOrder(\"ZYX\")] public static partial Vector3 M(Vector3 a, [AngleRates] Vector3 rates);", "converts no angles")]
    [InlineData("[EulerOrder(\"ZY\")] public static partial bool M(Vector3 from, Vector3 to, out (float, float) a);", "directions")]
    [InlineData("[EulerOrder] public static partial Vector3 M(Quaternion q, O order); public enum O { Xyz, Zyx }", "order in a parameter")]
    [InlineData("[EulerAxes] public static partial Quaternion M(float a, [Axis] Vector3 axis);", "axes in parameters")]
    public void AMethodThatAnExampleCannotDescribeSaysWhy(string declaration, string said) =>
        RequireRefused(Pair + declaration, "EulerExample", said);

    private static void RequireRefused(string declaration, string place, string said)
    {
        string source = Build.InClass(declaration);
        Diagnostic finding = Assert.Single(new Build(source).Findings);
        Assert.Equal("EULER023", finding.Id);
        Assert.StartsWith(place, source[finding.Location.SourceSpan.Start..]);
        Assert.Contains(said, Pasting.Message(finding));
    }
}
