using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Tests.Compiler;

public class IncrementalTests
{
    private static readonly string Source = Build.InClass("""
        [EulerOrder("ZYX")] public static partial Vector3 Plain(Quaternion q);
        [EulerOrder("ZYX")] public static partial Quaternion Warned(float roll, float pitch, float yaw);
        [EulerOrder("ZZZ")] public static partial Vector3 Rejected(Quaternion q);
        [EulerAxes([0, 0, 1], [0, 1, 1], [0, 0, 1]), AngleLimit(0, -1, 1)] public static partial void Wrist(ReadOnlySpan<Own> q, Span<Vector3> a, Span<bool> ok);
        public record struct Own(float X, float Y, float Z, float W);
        """);

    [Theory]
    [InlineData("static partial class C", "// A comment.\nclass Unrelated { }\nstatic partial class C", "")]
    [InlineData("public record", "static int Field = 1; public record", "")]
    [InlineData("\"ZYX\")] public static partial Vector3", "\"YXZ\")] public static partial Vector3", "Plain")]
    [InlineData("-1, 1", "-1, 2", "Wrist")]
    [InlineData("float X, float Y", "float Y, float X", "Wrist")]
    public void AnEditRegeneratesOnlyWhatItTouches(string before, string after, string regenerated)
    {
        Assert.Contains(before, Source);
        Compilation compilation = Build.Compile(Source);
        GeneratorDriver driver = Build.NewDriver(Build.Parsing).RunGenerators(compilation);
        GeneratorRunResult first = driver.GetRunResult().Results[0];
        SyntaxTree edited = CSharpSyntaxTree.ParseText(Source.Replace(before, after), Build.Parsing, "User.cs");
        GeneratorRunResult second = driver.RunGenerators(
            compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.Single(), edited)).GetRunResult().Results[0];

        // Text that was not written again is the very same object.
        IEnumerable<string> written = second.GeneratedSources.Where(source =>
            !first.GeneratedSources.Any(old => ReferenceEquals(old.SourceText, source.SourceText)))
                .Select(source => source.HintName.Split('.')[1]);
        Assert.Equal(regenerated, string.Concat(written));
        Assert.Equal(
            regenerated == "" ? 0 : 1,
            second.TrackedSteps["Requests"]
                .SelectMany(step => step.Outputs)
                .Count(output => output.Reason is IncrementalStepRunReason.Modified or IncrementalStepRunReason.New));
        Assert.All(second.Diagnostics, finding => Assert.Same(edited, finding.Location.SourceTree));
    }
}
