using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Fixes;

/// <summary>Each kind of fix, on the text before it and after it.</summary>
public class CodeFixTests
{
    private const string Zyx = """[EulerOrder("ZYX")]""";
    private const string Reading =
        "[EulerExample(Quaternion = [-0.2317, 0.0062, 0.3504, 0.9075], Angles = [40, 10, -25])]";

    [Theory]
    [InlineData(
        """[EulerOrder("XYZ")] """ + Reading + " # (float, float, float) M(Quaternion q);",
        """[EulerOrder("ZYX", Unit = AngleUnit.Degrees)] """ + Reading + " # (float, float, float) M(Quaternion q);")]
    [InlineData(Zyx + " public static Vector3 M(Quaternion q);", Zyx + " # Vector3 M(Quaternion q);")]
    [InlineData(
        """[EulerOrder("zyx")] # Vector3 M(Quaternion q);""",
        """[EulerOrder("zyx", Frame = EulerFrame.Extrinsic)] # Vector3 M(Quaternion q);""",
        """[EulerOrder("zyx", Frame = EulerFrame.Intrinsic)] # Vector3 M(Quaternion q);""")]
    [InlineData(
        Zyx + " # Vector3 M(Own m);",
        """[EulerOrder("ZYX", Vectors = VectorConvention.Column)] # Vector3 M(Own m);""",
        """[EulerOrder("ZYX", Vectors = VectorConvention.Row)] # Vector3 M(Own m);""")]
    [InlineData(
        """[EulerOrder("ZY")] # Vector2 M(Quaternion q); // kept""",
        """[EulerOrder("ZY")] # bool M(Quaternion q, out Vector2 angles); // kept""",
        """[EulerOrder("ZY", Closest = true)] # Vector2 M(Quaternion q); // kept""")]
    [InlineData(
        Zyx + " # Vector3 M(Quaternion q, Vector3 previous);",
        Zyx + " # Vector3 M(Quaternion q, [Near] Vector3 previous);")]
    [InlineData(
        Zyx + " # Vector3 M(float[] q);",
        Zyx + " # Vector3 M([Packed(PackedAs.Xyzw)] float[] q);",
        Zyx + " # Vector3 M([Packed(PackedAs.Wxyz)] float[] q);",
        Zyx + " # Vector3 M([Packed(PackedAs.RowMajor3x3)] float[] q);")]
    [InlineData(
        Zyx + " # Vector3 M(Numbered q);",
        Zyx + """ # Vector3 M([EulerMembers("q1", "q2", "q3", "q0")] Numbered q);""",
        Zyx + """ # Vector3 M([EulerMembers("q0", "q1", "q2", "q3")] Numbered q);""")]
    [InlineData(
        Zyx + " # Quaternion M(float roll, float pitch, float yaw);",
        Zyx + " # Quaternion M(float yaw, float pitch, float roll);",
        """[EulerOrder("ZYX", Layout = AngleLayout.ByAxis)] # Quaternion M(float roll, float pitch, float yaw);""")]
    public async Task TheFixesGiveExactlyThisText(string before, params string[] after)
    {
        string file = Fixing.FileOf(before);
        Diagnostic finding = Assert.Single(Fixing.BuildOf(file).Findings);
        Assert.Equal(after.Select(Fixing.FileOf), await Fixing.Fixed(file, finding));
    }
}
