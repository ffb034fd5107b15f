using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Compiler;

/// <summary>Seeded mutations of good declarations, half-typed ones among them.</summary>
public partial class MutationTests(ITestOutputHelper output)
{
    private const string Types = "enum Order { Xyz, Zxz } enum Pair { Xy, Zy } record struct Own(double X, double Y, double Z); record Boxed(float A, float B, float C);";

    private static readonly string[] Seeds =
    [
        "[EulerOrder(\"ZYX\")] public static partial Vector3 M(Quaternion q);",
        "[EulerOrder(\"ZXZ\", Unit = AngleUnit.Degrees)] public static partial bool M(in Matrix4x4 m, out Own a, out bool locked);",
        "[EulerOrder(EulerConvention.Unity)] public static partial void M(ReadOnlySpan<Quaternion> q, Span<Vector3> a);",
        "[EulerOrder(\"YXZ\")] public static partial Quaternion M(float a, float b, float c);",
        "[EulerAxes([0, 0, 1], [0, 1, 1], [1, 0, 0])] [AngleLimit(0, -1, 2)] public static partial int M(Quaternion q, [Near] Vector3 p, out Vector3 a, out Own b);",
        "[EulerAxes] public static partial bool M(Vector3 f, Own t, [Axis] Vector3 m, [Axis] Own n, out Vector2 a);",
        "[EulerOrder(From = \"XY\")] public static partial Vector3 M(Vector2 a, Order order);",
        "[EulerOrder(\"ZYX\")] public static partial bool M(Vector3 a, [AngularVelocity] Vector3 w, out Boxed rates);",
        "[EulerOrder(\"Z\")] public static partial void M(ReadOnlySpan<Matrix4x4> m, Span<float> a, Span<bool> ok);",
        "[EulerOrder(\"Z\")] public static partial void M(ReadOnlySpan<float> a, Span<Quaternion> q);",
        "[EulerOrder(\"ZYX\", From = \"XY\")] public static partial void M(ReadOnlySpan<Vector2> a, Span<Own> b);",
        "[EulerOrder] public static partial bool M([Gibbs] Vector3 g, out Vector2 a, out Pair order);",
        "[EulerOrder(\"XZY\")] public static partial void M(Own a, double[] m);",
        "[EulerOrder(\"XYZ\")] public static partial bool M(Vector3 a, Vector3 b, Own c, Own d, out Vector3 angles);",
    ];

    private static readonly string[][] Alike =
    [
        ["Vector3", "Vector2", "Vector4", "Quaternion", "Matrix4x4", "Own", "Boxed", "Order", "Pair", "float", "double", "bool", "int", "void", "string", "float[]", "double[,]", "float?", "dynamic", "Missing", "(float, double, float)", "(float, float)", "Span<float>"],
        ["\"ZYX\"", "\"ZXZ\"", "\"YXZ\"", "\"XZY\"", "\"XYZ\"", "\"XY\"", "\"Z\"", "\"zyx\"", "\"\"", "\"ZZ\"", "null", "EulerConvention.Unreal", "EulerConvention.Bunge", "7"],
        ["0", "1", "2", "-1", "0.001", "1e300", "1e-320", "double.NaN", "400"],
        ["Near", "Axis", "Gibbs", "HalfTurn", "RotationVector", "AngleRates", "AngularVelocity"],
        ["in", "out", "ref", "this", "params", "scoped", ""],
        ["Span", "ReadOnlySpan", "Memory"],
        ["EulerOrder", "EulerAxes"],
    ];

    private static readonly string[] Options =
    [
        "Frame = EulerFrame.Extrinsic", "Unit = AngleUnit.Degrees", "Passive = true", "Vectors = VectorConvention.Row", "Layout = AngleLayout.ByAxis", "Range = AngleRange.Positive",
        "AtLock = GimbalLock.ZeroFirst", "Scale = MatrixScale.Polar", "Method = ExtractionMethod.Eberly", "Trig = TrigSource.System", "Prefer = SolutionChoice.LeastGibbs",
        "From = \"ZX\"", "From = \"X\"", "From = null", "Continuous = true", "Velocity = VelocityFrame.World", "Frame = (EulerFrame)9", "Frame = ", "Unknown = 1",
    ];

    private static readonly string[] Parameters = ["out bool extra", "[Near] Vector3 extra", "[Near] float extra", "Order extra", "out Order extra", "Span<bool> extra", "[Axis] Vector3 extra", "out Vector3 extra", "float extra"];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TheGeneratorGivesCodeThatCompilesOrItsOwnDiagnostic(int seed)
    {
        var draws = new Draws(seed);
        (int served, int refused) = (0, 0);
        for (int i = 0; i < 1100 * Sweeps.Effort; i++)
        {
            string member = Enumerable.Range(0, 1 + draws.Below(2)).Aggregate(Seeds[draws.Below(Seeds.Length)], (text, _) => Mutate(text, draws));
            var input = Build.Compile($"{Build.Usings}{Types}\nstatic partial class C\n{{\n{member}\n}}");
            var build = new Build(input);
            Assert.False(build.Findings.Any(finding => finding.Id == "EULER016"), $"{member}\n{build.Findings.FirstOrDefault()}");
            Diagnostic[] errors = [.. build.Findings.Where(finding => finding.Severity == DiagnosticSeverity.Error)];

            // Mistakes of the user's own C# are the compiler's to report; the missing body is ours to cure.
            if (input.GetDiagnostics().All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error || diagnostic.Id == "CS8795") && member.Contains("[Euler"))
            {
                Diagnostic complaint = build.CompilerComplaints.FirstOrDefault(diagnostic => diagnostic.Id == "CS8795" || diagnostic.Location.SourceTree?.FilePath != "User.cs");
                Assert.True(complaint is null && errors.Length <= 1, $"{member}\n{complaint}");
                (served, refused) = errors.Length == 0 ? (served + 1, refused) : (served, refused + 1);
            }
        }

        output.WriteLine($"{served} served, {refused} refused, the rest not valid C#");
        Assert.True(served > 100 && refused > 100);
    }

    private static string Mutate(string text, Draws draws)
    {
        string Any(string[] choices) => choices[draws.Below(choices.Length)];
        Match[] tokens = Token().Matches(text).ToArray();
        Match[] replaceable = [.. tokens.Where(match => Alike.Any(set => set.Contains(match.Value)))];
        if (replaceable.Length == 0)
        {
            return text;
        }

        (Match token, Match known) = (tokens[draws.Below(tokens.Length)], replaceable[draws.Below(replaceable.Length)]);
        return draws.Below(12) switch
        {
            0 => text[..draws.Below(text.Length)],
            1 => text.Remove(token.Index, token.Length),
            2 => text.Insert(token.Index, tokens[draws.Below(tokens.Length)].Value + " "),
            3 => text.Replace(");", $", {Any(Parameters)});"),
            4 => text.Replace(" public", $" [AngleLimit({draws.Below(3)}, -{draws.Below(5)}, {draws.Below(5)})] public"),
            < 8 => AttributeEnd().Replace(text, end => (end.Value.StartsWith(')') ? ", " : "(") + Any(Options) + ")]", 1),
            _ => text.Remove(known.Index, known.Length).Insert(known.Index, Any(Alike.First(set => set.Contains(known.Value)))),
        };
    }

    [GeneratedRegex("\"[^\"]*\"|\\w+|\\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"\)\]|(?<=Order|Axes)\]")]
    private static partial Regex AttributeEnd();
}
