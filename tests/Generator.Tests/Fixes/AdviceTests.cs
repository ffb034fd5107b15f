using System.Globalization;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Fixes;

/// <summary>A message names the mistake, shows the declaration corrected, and each correction compiles clean.</summary>
public class AdviceTests
{
    private const string Zyx = """[EulerOrder("ZYX")] # """;

    [Theory]
    [InlineData(1, "this Quaternion q", "extension(Quaternion q) { [EulerOrder(\"ZYX\")] public partial Vector3 M(); }")]
    [InlineData(1, "private static partial", "[EulerOrder(\"ZYX\")] static Vector3 M(Quaternion q);")]
    [InlineData(3, "SciPy", "[EulerOrder(\"zyx\")] # Vector3 M(Quaternion q);")]
    [InlineData(7, "CollectionsMarshal.AsSpan", Zyx + "void M(List<Quaternion> q, List<Vector3> a);")]
    [InlineData(7, "ToArray", Zyx + "IEnumerable<Vector3> M(IEnumerable<Quaternion> q);")]
    [InlineData(7, @"\.Span", Zyx + "void M(ReadOnlyMemory<Quaternion> q, Memory<Vector3> a);")]
    [InlineData(7, "The result is a 'Vector2' of 2 numbers, but the order has 3 angles", Zyx + "Vector2 M(Quaternion q);")]
    [InlineData(7, "'a' is .* the order has 1 angle\\.", "[EulerOrder(\"Z\")] # bool M(Quaternion q, out Vector3 a);")]
    [InlineData(7, "'a' to 'b' are 2 scalars", Zyx + "void M(Quaternion q, out float a, out float b);")]
    [InlineData(7, "'a' to 'b' are 2 scalars", Zyx + "Quaternion M(float a, float b);")]
    [InlineData(7, "x, y, z and w", Zyx + "Vector3 M(float a, float b, float c, float d);")]
    [InlineData(7, "EulerMembers\\(\"Rotation\"\\)", Zyx + "Vector3 M(Body b);")]
    [InlineData(7, "Packed", Zyx + "void M(ReadOnlySpan<float> source, Span<float> destination);")]
    [InlineData(7, "Packed", Zyx + "void M(ReadOnlySpan<float> source, Span<Vector3> angles);")]
    [InlineData(7, "Packed", Zyx + "float[] M(Quaternion q);")]
    [InlineData(7, "PackedAs.Angles", Zyx + "Quaternion M(double[] angles);")]
    [InlineData(7, "'q' may be null", Zyx + "Vector3 M(Quaternion? q);")]
    [InlineData(7, "result may be null", Zyx + "Vector3?[] M(Quaternion[] q);")]
    [InlineData(7, "'x' is a 'decimal'", Zyx + "Vector3 M(decimal x, decimal y, decimal z, decimal w);")]
    [InlineData(8, "'parent' has no part in a batch", Zyx + "void M(Quaternion[] q, Vector3[] a, Quaternion parent);")]
    [InlineData(24, "EulerConvention.Kuka", "[EulerOrder, EulerExample(Quaternion = [-0.2317, 0.0062, 0.3504, 0.9075], Angles = [40, 10, -25])] # Quaternion M(Pose p);")]
    [InlineData(7, "ChangeBasis", Zyx + "Matrix4x4 M(Quaternion q);")]
    [InlineData(7, "Remove the order", "[EulerOrder(\"ZYX\"), ChangeBasis(\"RUF\", \"FLU\")] # Quaternion M(Quaternion q);")]
    [InlineData(8, @"\[Near\] Vector3 previous", Zyx + "Vector3 M(Quaternion q, Vector3 previous);")]
    [InlineData(8, @"\[Parent\].*\[Mount\]", Zyx + "Vector3 M(Quaternion q, Quaternion other);")]
    [InlineData(8, "From", Zyx + "Vector3 M(Vector3 a);")]
    [InlineData(8, "ref Vector3", Zyx + "void M(Quaternion q, Vector3 a);")]
    [InlineData(8, "Span<bool>", Zyx + "bool M(ReadOnlySpan<Quaternion> q, Span<Vector3> a);")]
    [InlineData(8, "finds angles", Zyx + "Quaternion M(Vector3 a, [Near] Vector3 b);")]
    [InlineData(8, "Rates", Zyx + "Vector3 M(Vector3 a, [AngleRates] Vector3 r, [Parent] Quaternion p);")]
    [InlineData(9, "which index is the row", Zyx + "Vector3 M(Own m);")]
    [InlineData(10, "limits", "[EulerOrder(\"ZYX\"), AngleLimit(1, -1, 1)] # Vector3 M(Quaternion q);")]
    [InlineData(10, "Span<bool>", "[EulerOrder(\"ZY\")] # void M(ReadOnlySpan<Quaternion> q, Span<Vector2> a);")]
    [InlineData(10, "bool\\[\\]", "[EulerOrder(\"ZY\")] # Vector2[] M(Quaternion[] q);")]
    [InlineData(10, "integer", "[EulerOrder(\"ZYX\", Resolution = 0.001)] # (short, short, short) M(Quaternion q);")]
    [InlineData(10, "reach", "[EulerOrder(\"YX\", Forward = \"X\")] # Vector2 M(Vector3 direction);")]
    [InlineData(11, "matrix", "[EulerOrder(\"ZYX\", Scale = MatrixScale.Polar)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "both give", "[EulerOrder(\"ZYX\", From = \"XYZ\"), EulerFrom(\"XYZ\")] # Vector3 M(Vector3 a);")]
    [InlineData(11, "conversion", "[EulerOrder(\"ZYX\"), EulerFrom(\"XYZ\")] # Vector3 M(Quaternion q);")]
    [InlineData(11, "Forward", "[EulerOrder(\"ZYX\", Forward = \"X\")] # Vector3 M(Quaternion q);")]
    [InlineData(11, "active", "[EulerOrder(\"YX\", Forward = \"Z\", Passive = true)] # Vector2 M(Vector3 direction);")]
    [InlineData(11, "Deterministic", "[EulerOrder(\"ZYX\", Deterministic = true, Trig = TrigSource.System)] # Vector3 M(Quaternion q);")]
    [InlineData(11, "ByAxis", "[EulerOrder(\"ZXZ\", Layout = AngleLayout.ByAxis)] # Vector3 M(Quaternion q);")]
    [InlineData(14, "float pitch, float yaw, float roll", "[EulerOrder(EulerConvention.Unity)] # Quaternion M(float yaw, float pitch, float roll);")]
    [InlineData(14, "'pitch' holds the angle about Z", Zyx + "Quaternion M(float pitch, float yaw, float roll);")]
    [InlineData(14, "'Heading' holds the angle about X", Zyx + "(float Roll, float Pitch, float Heading) M(Quaternion q);")]
    [InlineData(14, "EulerMembers", Zyx + "Attitude M(Quaternion q);")]
    [InlineData(14, "'xDegrees'", "[EulerOrder(\"ZYX\", Unit = AngleUnit.Degrees)] # Quaternion M(float xDegrees, float yDegrees, float zDegrees);")]
    [InlineData(17, "\"A\", \"B\", \"C\"", Zyx + "Quaternion M(Pose p);")]
    [InlineData(17, "return: EulerMembers", Zyx + "Pose M(Quaternion q);")]
    [InlineData(18, "scalar first.*scalar last", Zyx + "Vector3 M(Numbered q);")]
    [InlineData(18, "row by row.*column by column", Zyx + "Vector3 M(Twelve m);")]
    [InlineData(18, "one or two axes", "[EulerOrder(\"YXZ\", Forward = \"Z\")] # Vector3 M(Vector3 direction);")]
    [InlineData(19, "'yawDeg' says degrees", Zyx + "Quaternion M(float yawDeg, float pitchDeg, float rollDeg);")]
    [InlineData(19, "'radians' says radians", "[EulerOrder(EulerConvention.Unity)] # Quaternion M(Vector3 radians);")]
    [InlineData(25, "Packed", Zyx + "float[] ToQuaternion(float yaw, float pitch, float roll);")]
    public async Task FollowingTheAdviceCompilesClean(int number, string message, string member)
    {
        string file = Fixing.FileOf(member);
        Diagnostic finding = Assert.Single(Fixing.BuildOf(file).Findings);
        string text = finding.GetMessage(CultureInfo.InvariantCulture);
        Assert.True(finding.Id == $"EULER{number:000}", $"{finding}");
        Assert.Matches(message, text);

        string[] corrected = await Fixing.Fixed(file, finding);
        Assert.NotEmpty(corrected);
        Assert.All(corrected.Select(Fixing.BuildOf), build =>
            Assert.Empty(build.Findings.Concat(build.CompilerComplaints).Select(complaint => complaint.ToString())));
    }

    [Theory]
    [InlineData(7, "Forward", "[EulerOrder(\"YX\")] # Vector2 M(Vector3 direction);")]
    [InlineData(7, "not positions", "[ChangeBasis(\"RUF\", \"FLU\")] # Vector3 M(Vector3 position);")]
    [InlineData(7, "axis times its angle", Zyx + "Vector3 M(Vector3 axis, float angle);")]
    [InlineData(7, "images of x, y and z", Zyx + "Vector3 M(Vector3 right, Vector3 up, Vector3 forward);")]
    [InlineData(8, "'count' has no part in a batch", Zyx + "void M(Quaternion[] q, Vector3[] a, int count);")]
    [InlineData(23, "Add .EulerOrder", "[EulerExample(Quaternion = [0, 0, 0, 1], Angles = [0, 0, 0])] # Vector3 M(Quaternion q);")]
    [InlineData(7, "integers", Zyx + "(short X, short Y, short Z, short W) M(Vector3 a);")]
    [InlineData(11, "another system", "[EulerOrder(\"ZYX\"), ChangeBasis(\"RUF\", \"FLU\")] # bool M(Vector3 a, [AngularVelocity] Vector3 w, out Vector3 r);")]
    [InlineData(20, "no field or property 'a'.*'A'", Zyx + "Quaternion M([EulerMembers(\"a\", \"B\", \"C\")] Pose p);")]
    [InlineData(20, "twice", Zyx + "Quaternion M([EulerMembers(\"A\", \"A\", \"C\")] Pose p);")]
    [InlineData(20, "3 angles", Zyx + "Quaternion M([EulerMembers(\"A\", \"B\")] Pose p);")]
    [InlineData(20, "'A\\); class", Zyx + "Quaternion M([EulerMembers(\"A); class Injected {\", \"B\", \"C\")] Pose p);")]
    [InlineData(20, "array or span", Zyx + "Vector3 M([Packed(PackedAs.Xyzw)] Quaternion q);")]
    [InlineData(21, "'RLF' puts two axes on one line. Write U or D", "[ChangeBasis(\"RLF\", \"FLU\")] # Quaternion M(Quaternion q);")]
    [InlineData(21, "right-handed body, such as \"ENU/FLU\"", "[ChangeBasis(\"FLU\", \"ENU/RUF\")] # Quaternion M(Quaternion q);")]
    [InlineData(21, "not a coordinate system", "[ChangeBasis(\"XYZ */ class Injected {\", \"FLU\")] # Quaternion M(Quaternion q);")]
    [InlineData(21, "not an axis", "[EulerOrder(\"YX\", Forward = \"W\")] # Vector2 M(Vector3 direction);")]
    public void AMistakeWithNoOneCorrectionSaysWhatToWrite(int number, string message, string member)
    {
        Build build = Fixing.BuildOf(Fixing.FileOf(member));
        Diagnostic finding = Assert.Single(build.Findings);
        Assert.Equal($"EULER{number:000}", finding.Id);
        Assert.Matches(message, finding.GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(build.CompilerComplaints);
        Assert.DoesNotContain("Injected", build.GeneratedText);
    }

    [Fact]
    public void ABadSystemIsReportedAtItsString()
    {
        string file = Fixing.FileOf("[ChangeBasis(\"FLU\", \"ENU/RUF\")] # Quaternion M(Quaternion q);");
        var place = Assert.Single(Fixing.BuildOf(file).Findings).Location.SourceSpan;
        Assert.Equal("\"ENU/RUF\"", file[place.Start..place.End]);
    }
}
