namespace EulerGen.Explorer.Tests;

public class PastingTests
{
    [Theory]
    [InlineData("0.1 -0.2 0.3 0.9")]
    [InlineData("0.1,-0.2,0.3,0.9")]
    [InlineData("new Quaternion(0.1f, -0.2f, 3e-1f, .9f);")]
    [InlineData("{X:0.1 Y:-0.2 Z:0.3 W:0.9}")]
    [InlineData("{\"w\": 0.9, \"x\": 0.1, \"y\": -0.2, \"z\": 0.3}")]
    [InlineData("orientation:\r\n  qw: 0.9\r\n  qz: 0.3\r\n  qy: −0.2\r\n  qx: 0.1")]
    [InlineData("pose.q.w,pose.q.x,pose.q.y,pose.q.z\n0.9,0.1,-0.2,0.3")]
    [InlineData("W: 0.9, V: (0.1, -0.2, 0.3)")]
    [InlineData("wxyz = [0.9 0.1 -0.2 0.3]")]
    [InlineData("0,1; -0,2; 0,3; 0,9")]
    [InlineData("(0,1, -0,2, 0,3, 0,9)")]
    [InlineData("array([ 0.1, -0.2,  0.3,  0.9], dtype=float32)")]
    public void AQuaternionIsReadAsToolsPrintIt(string text) =>
        Assert.Equal([0.1, -0.2, 0.3, 0.9], Pasted.Quaternion(new PastedText(text)));

    [Theory]
    [InlineData("0,-1,0; 1,0,0; 0,0,1")]
    [InlineData("[[0. -1. 0. 5.]\n [1. 0. 0. 6.]\n [0. 0. 1. 7.]]")]
    [InlineData("{ {M11:0 M12:-1 M13:0 M14:5} {M21:1 M22:0 M23:0 M24:6} {M31:0 M32:0 M33:1 M34:7} {M41:0 M42:0 M43:0 M44:1} }")]
    [InlineData("r[0][0] = 0, r[0][1] = -1, r[0][2] = 0, 1 0 0, 0 0 1")]
    public void AMatrixIsReadRowByRow(string text) =>
        Assert.Equal([0, -1, 0, 1, 0, 0, 0, 0, 1], Pasted.Matrix(new PastedText(text)));

    [Theory]
    [InlineData("-25,10,90")]
    [InlineData("yaw: 90°, pitch: 10°, roll: -25°")]
    [InlineData("pitch_deg=10 roll_deg=-25 yaw_deg=90")]
    [InlineData("Z 90 Y 10 X -25")]
    [InlineData("-0.43633231 0.17453293 1.57079633 rad")]
    public void AnglesFollowTheirLabelsAndUnits(string text)
    {
        var pose = new Pose();
        pose.Type(Source.Angles, text);
        Assert.Equal("-25, 10, 90", Figures.Short(pose.Angles.ToArray(), 4));
    }

    [Theory]
    [InlineData("Quaternion", "", "Found 0 numbers")]
    [InlineData("Quaternion", "0 0 0 0", "four zeros")]
    [InlineData("Quaternion", "0 NaN 0 0 1", "“NaN” is not a number")]
    [InlineData("Quaternion", "0 0 1e999 1", "too large")]
    [InlineData("Quaternion", "0.9 + 0.1i - 0.2j + 0.3k", "“+” is not a number")]
    [InlineData("Quaternion", "0.1.2 0 0 1", "“0.1.2” is not a number")]
    [InlineData("Quaternion", "q[0]: 1, q[1]: 0, q[2]: 0, q[3]: 0", "Numbered labels")]
    [InlineData("Quaternion", "w: 1, z: 0, 0, 0", "Label all four")]
    [InlineData("Matrix", "1 0 0 0 1 0 0 0 -1", "mirror")]
    [InlineData("Matrix", "1 1 0 0 1 0 0 0 1", "right angles")]
    [InlineData("Matrix", "0 0 0 0 0 0 0 0 0", "is zero")]
    [InlineData("Angles", "pi/2, 0, 0", "not a number")]
    [InlineData("Angles", "1 rad, 2°, 3", "both degrees and radians")]
    [InlineData("Angles", "1e300 0 0", "limit")]
    public void BadTextIsExplainedAndLeavesTheRotation(string field, string text, string message)
    {
        var pose = new Pose();
        pose.Type(Enum.Parse<Source>(field), text);
        Assert.Contains(message, pose.Fault);
        Assert.Equal(new Pose().Rotation, pose.Rotation);
    }

    [Fact]
    public void LongTextIsRefusedAlsoAfterAReload()
    {
        var (state, reloaded) = (new PageState(), new PageState());
        state.Pose.Type(Source.Quaternion, "0 0 0 1" + new string(' ', 100_000));
        reloaded.Load(state.ToFragment());
        Assert.Contains("limit of 2000 characters", reloaded.Pose.Fault);
    }
}
