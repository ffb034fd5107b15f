using System.Numerics;

namespace EulerGen.Tests.Compiler;

/// <summary>The recipes do what their text says.</summary>
public class RecipeTests
{
    [Fact]
    public void AHeadingIsPositiveBesideSignedPitchAndRoll()
    {
        double[] q = Gimbal.Of("ZYX", degrees: true).Compose(-40, -10, -25).Quaternion;
        var attitude = new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3]);
        var (heading, pitch, roll) = ((float, float, float))Call("Instruments", attitude);
        Expect.Close([320, -10, -25], [heading, pitch, roll], 1e-4);
    }

    [Fact]
    public void TheCameraLooksAtItsTargetAndKeepsItsYawStraightUp()
    {
        var q = (Quaternion)Call("LookAt", Vector3.One, new Vector3(4, 3, 6), (0f, 0f));
        Expect.Close(Vectors.Unit([3, 2, 5]), Vector3.Transform(-Vector3.UnitZ, q).Numbers(), 1e-6);
        Assert.Equal((0.5f, MathF.PI / 2), Call("Look", Vector3.UnitY, (0.5f, 1f)));
    }

    [Fact]
    public void ACovarianceAboutOneAxisIsTheSquareOfWhatThatTurnDoesToTheAngles()
    {
        const double Turn = 1e-3;
        Gimbal zyx = Gimbal.Of("ZYX");
        double[] angles = [0.7, 0.9, -0.4];
        var aboutY = new Matrix4x4 { M22 = (float)(Turn * Turn) };
        var covariance = (Matrix4x4)Call("OfAngles", new Vector3(0.7f, 0.9f, -0.4f), aboutY);

        // Rank one, so its first row over the first angle's deviation is how all the angles move.
        double[] moved = [.. angles.Select((angle, i) => angle - (covariance[0, i] / Math.Sqrt(covariance.M11)))];
        Assert.InRange(
            zyx.Compose(moved).AngleTo(zyx.Compose(angles) * Rotation.About([0, 1, 0], Turn)), 0, 3 * Turn * Turn);
    }

    private static object Call(string method, params object[] arguments)
    {
        string code =
            Manual.Blocks(Manual.Text("docs/recipes.md")).Single(block => block.Code.Contains($" {method}(")).Code;
        return Manual.BuildOf(code).Load().GetType("C").GetMethod(method).Invoke(null, arguments);
    }
}
