using System.Globalization;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Compiler;

public class DiagnosticTests
{
    private const string Types = """
        enum Order { Xyz, Zxz } enum Mood { Xyz, Happy } enum Uneven { Xy, Xyz }
        record struct Own(float M11, float M12, float M13, float M21, float M22, float M23, float M31, float M32, float M33);
        readonly struct Sealed { public float X => 0; public float Y => 0; public float Z => 0; }
        """;

    private const string Neighbour = "[EulerOrder(\"ZYX\")] public static partial Vector3 Neighbour(Quaternion q);";

    // «» mark where the diagnostic points, and # stands for "public static partial".
    [Theory]
    [InlineData(1, "partial", "[EulerOrder(\"ZYX\")] public static Vector3 «M»(Quaternion q) => default;")]
    [InlineData(1, "partial method", "static void F() { Local(); [«EulerOrder(\"ZYX\")»] static void Local() { } }")]
    [InlineData(2, "X, Y and Z", "[EulerOrder(«\"ZYW\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "X, Y and Z", "[EulerOrder(«\"ZYXZ\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "X, Y and Z", "[EulerOrder(«null!»)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "twice", "[EulerOrder(«\"ZZX\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "Primes", "[EulerOrder(«\"Z-Y'-X''\"», Frame = EulerFrame.Extrinsic)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "EulerConvention", "[EulerOrder(«(EulerConvention)99»)] # Vector3 M(Quaternion q);")]
    [InlineData(2, "enum", "[«EulerOrder»] # Vector3 M(Quaternion q);")]
    [InlineData(2, "X, Y and Z", "[EulerOrder(\"ZYX\", «From = \"\"»)] # Vector3 M(Vector3 a);")]
    [InlineData(3, "extrinsic in SciPy.*intrinsic", "[EulerOrder(«\"zyx\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(3, "Frame", "[EulerOrder(«\"Zyx\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(4, "zero", "[EulerAxes([0, 0, 1], «[0, 0, 0]»)] # Quaternion M(Vector2 a);")]
    [InlineData(4, "finite", "[EulerAxes(«[0, double.NaN, 1]»)] # Quaternion M(float a);")]
    [InlineData(4, "2 numbers", "[EulerAxes(second: «[1, 2]», first: [0, 0, 1])] # Quaternion M(Vector2 a);")]
    [InlineData(4, "Axis", "[«EulerAxes»] # Quaternion M(Vector2 a);")]
    [InlineData(5, "parallel", "[EulerAxes([1, 0, 0], [0, 1, 2], «[0, -2, -4]»)] # Quaternion M(Vector3 a);")]
    [InlineData(6, "5.7106°", "[EulerAxes([0, 0, 1], «[0, 0.1, 1]»)] # Quaternion M(Vector2 a);")]
    [InlineData(7, "rotation", "[EulerOrder(\"ZYX\")] # Vector3 M(«string» q);")]
    [InlineData(7, "3 angles", "[EulerOrder(\"ZYX\")] # «Vector2» M(Quaternion q);")]
    [InlineData(7, "2 angles", "[EulerOrder(\"ZY\")] # bool M(Quaternion q, out «Vector3» a);")]
    [InlineData(7, "x, y, z and w", "[EulerOrder(\"ZYX\")] # Vector3 M(«float» a, float b, float c, float d);")]
    [InlineData(7, "constructor", "[EulerOrder(\"ZYX\")] # «Sealed» M(Quaternion q);")]
    [InlineData(7, "vector", "[EulerOrder(\"ZYX\")] # Vector3 M([Gibbs] «Quaternion» q);")]
    [InlineData(7, "filled", "[EulerOrder(\"ZYX\")] # «Span<float>» M(Vector3 a);")]
    [InlineData(8, "no result", "[EulerOrder(\"ZYX\")] # void «M»(Quaternion q);")]
    [InlineData(8, "generic", "[EulerOrder(\"ZYX\")] # Vector3 M«<T>»(T q) where T : struct, IComparable<T>;")]
    [InlineData(8, "From", "[EulerOrder(\"ZYX\")] # Vector3 M(«Vector3 a»);")]
    [InlineData(8, "first", "[EulerOrder(\"ZYX\")] # «int» M(Quaternion q, out Vector3 a);")]
    [InlineData(8, "two pairs", "[EulerOrder(\"ZYX\")] # bool M(«Vector3 from», Vector3 to, out Vector3 a);")]
    [InlineData(8, "Span", "[EulerOrder(\"ZYX\")] # void M(ReadOnlySpan<Quaternion> q, «ReadOnlySpan<Vector3> a»);")]
    [InlineData(8, "Remove", "[EulerOrder(\"ZYX\")] # Quaternion M(Vector3 a, «[Near] Vector3 b»);")]
    [InlineData(8, "Remove", "[EulerOrder(\"ZYX\"), «EulerAxes»] # Vector3 M(Quaternion q);")]
    [InlineData(9, "VectorConvention.Row", "[EulerOrder(\"ZYX\")] # Vector3 M(«Own» m);")]
    [InlineData(10, "checked form: return bool", "[EulerAxes([0, 0, 1], [0, 1, 1], [0, 0, 1])] # «Vector3» M(Quaternion q);")]
    [InlineData(10, "checked form", "[EulerOrder(\"ZY\")] # «Vector2» M(Quaternion q);")]
    [InlineData(10, "checked form", "[EulerAxes] # «float» M(Quaternion q, [Axis] Vector3 n);")]
    [InlineData(10, "Span<bool>", "[EulerOrder(\"ZYX\"), AngleLimit(1, -1, 1)] # «void» M(ReadOnlySpan<Quaternion> q, Span<Vector3> a);")]
    [InlineData(10, "checked form", "[EulerOrder(\"ZYX\")] # «Vector3» M(Vector3 a, [AngularVelocity] Vector3 w);")]
    [InlineData(11, "matrix", "[EulerOrder(\"ZYX\", «Scale = MatrixScale.Polar»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "matrix", "[EulerOrder(\"ZYX\", «Vectors = VectorConvention.Row»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "batch", "[EulerOrder(\"ZYX\", «Continuous = true»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "conversion", "[EulerOrder(\"ZYX\", «From = \"XYZ\"»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "AngleRates", "[EulerOrder(\"ZYX\", «Velocity = VelocityFrame.World»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "found", "[EulerOrder(\"ZYX\", «Range = AngleRange.Positive»)] # Quaternion M(Vector3 a);")]
    [InlineData(11, "found", "[EulerOrder(\"ZYX\", «AtLock = GimbalLock.ZeroFirst»)] # Quaternion M(Vector3 a);")]
    [InlineData(11, "Near", "[EulerOrder(\"ZYX\", «Prefer = SolutionChoice.LeastTravel»)] # Vector3 M(Quaternion q, [Near] Vector3 p);")]
    [InlineData(11, "coordinate", "[EulerAxes([0, 1, 1], [1, 0, 0], [0, 0, 1], «Method = ExtractionMethod.Eberly»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "rotation", "[EulerOrder(\"ZYX\", From = \"XYZ\", «Passive = true»)] # Vector3 M(Vector3 a);")]
    [InlineData(11, "Sequence", "[EulerOrder(\"ZXZ\", «Layout = AngleLayout.ByAxis»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "named values", "[EulerOrder(\"ZYX\", «Unit = (AngleUnit)5»)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "finds angles", "[EulerOrder(\"ZYX\"), «AngleLimit(0, 0, 1)»] # Quaternion M(Vector3 a);")]
    [InlineData(12, "reversed", "[EulerOrder(\"ZYX\"), AngleLimit(0, «2», 1)] # bool M(Quaternion q, out Vector3 a);")]
    [InlineData(12, "already", "[EulerOrder(\"ZYX\"), AngleLimit(0, 0, 1), AngleLimit(«0», 0, 2)] # bool M(Quaternion q, out Vector3 a);")]
    [InlineData(12, "0 to 2", "[EulerOrder(\"ZYX\"), AngleLimit(«3», 0, 1)] # bool M(Quaternion q, out Vector3 a);")]
    [InlineData(12, "finite", "[EulerOrder(\"ZYX\"), AngleLimit(0, 0, «double.NaN»)] # bool M(Quaternion q, out Vector3 a);")]
    [InlineData(13, "Happy", "[EulerOrder] # Vector3 M(Quaternion q, «Mood» order);")]
    [InlineData(13, "same number", "[EulerOrder] # Vector3 M(Quaternion q, «Uneven» order);")]
    [InlineData(13, "already", "[EulerOrder(\"ZYX\")] # Vector3 M(Quaternion q, «Order order»);")]
    [InlineData(14, "'roll' holds the angle about Z|'yaw' holds the angle about X", "[EulerOrder(\"ZYX\")] # «(float roll, float pitch, float yaw)» M(Quaternion q);")]
    [InlineData(14, "'rx' holds the angle about Z", "[EulerOrder(\"ZYX\")] # Quaternion M(«float rx», float ry, float rz);")]
    public void OneDiagnosticAtTheOffendingToken(int number, string message, string member)
    {
        string marked = Build.InClass($"{member.Replace("#", "public static partial")}\n{Neighbour}")
            .Replace("static partial class C", "partial class C")
            + Types;
        var build = new Build(marked.Replace("«", "").Replace("»", ""));
        Diagnostic finding = Assert.Single(build.Findings);
        Assert.Equal($"EULER{number:000}", finding.Id);
        Assert.Equal(
            (marked.IndexOf('«'), marked.IndexOf('»') - 1),
            (finding.Location.SourceSpan.Start, finding.Location.SourceSpan.End));
        Assert.Matches(message, finding.GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal(number is 6 or 14 ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error, finding.Severity);
        Assert.Empty(build.CompilerComplaints);
        Assert.Contains(
            "Neighbour(global::System.Numerics.Quaternion q)\n    {\n        if (Vector128", build.GeneratedText);
    }

    [Theory]
    [InlineData("file static partial class C { # }", "file")]
    [InlineData("static class C { # }", "C")]
    [InlineData("class Outer { static partial class C { # } }", "Outer")]
    public void ATypeThatCannotBeExtendedGetsOurError(string container, string token)
    {
        string source = Build.Usings + container.Replace("#", Neighbour);
        Diagnostic finding = Assert.Single(new Build(source).Findings);
        Assert.Equal(
            ("EULER001", token),
            (finding.Id, source.Substring(finding.Location.SourceSpan.Start, finding.Location.SourceSpan.Length)));
    }

    [Fact]
    public void WarningsObeyPragma()
    {
        const string Misnamed =
            "[EulerOrder(\"ZYX\")] public static partial Quaternion M(float roll, float pitch, float yaw);";
        Assert.Single(new Build(Build.InClass(Misnamed)).Findings, finding => !finding.IsSuppressed);
        Assert.DoesNotContain(
            new Build(Build.InClass("#pragma warning disable EULER014\n" + Misnamed)).Findings,
            finding => !finding.IsSuppressed);
    }

    [Theory]
    [InlineData("ZYX */ class Injected { } /*", 1)]
    [InlineData("Z\\\"; //", 1)]
    [InlineData("Z\\r\\nY\\u2028X{0}", 1)]
    [InlineData("Injected", 131072)]
    [InlineData(" ", 1 << 20)]
    public void AHostileOrderGetsAShortErrorAndReachesNoCode(string text, int repeats)
    {
        var build = new Build(
            Build.InClass(
                $"[EulerOrder(\"{string.Concat(Enumerable.Repeat(text, repeats))}\")] public static partial Vector3 "
                + "M(Quaternion q);"));
        Assert.Matches(
            "^[^\r\n\u2028]{20,200}$", Assert.Single(build.Findings).GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain("Injected", build.GeneratedText);
        Assert.Empty(build.CompilerComplaints);
    }

    [Fact]
    public void ADeclarationTypedTwiceSparesItsNeighbours()
    {
        const string Twice = "[EulerOrder(\"ZYX\")] public static partial Vector3 M(Quaternion q);";
        Assert.Contains("Neighbour", new Build(Build.InClass(Twice + Twice + Neighbour)).GeneratedText);
    }
}
