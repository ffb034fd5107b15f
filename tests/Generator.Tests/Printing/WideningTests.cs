namespace EulerGen.Tests.Printing;

/// <summary>
/// For .NET Standard a float's geometry is held in doubles, and the promises must survive the last rounding.
/// </summary>
public class WideningTests
{
    [Theory]
    [InlineData("Radians", MathF.PI)]
    [InlineData("Degrees", 180f)]
    public void NoAngleRoundsToMinusAHalfTurnOrMinusZero(string unit, float halfTurn)
    {
        Method extract = new Suite("float", Framework.NetStandard20)
            .Add(Suite.Order("ZYX", $"Unit = AngleUnit.{unit}"), "T3 M(QUAT)");

        // Yaws from far above minus a half turn to within a rounding of it.
        for (float w = 1e-6f; w > 1e-9f; w *= 0.997f)
        {
            double yaw = extract.Call(0, 0, -1, w)[0];
            Assert.InRange(yaw, MathF.BitIncrement(-halfTurn), halfTurn);
            Assert.InRange(Math.Abs(yaw) / halfTurn, 1 - 1e-6, 1);
        }

        // The roll is about −2e-60, which a double holds and a float does not.
        Assert.Equal(0, BitConverter.DoubleToInt64Bits(extract.Call(0, -1e-30, 1e-30, 1)[2]));
    }
}
