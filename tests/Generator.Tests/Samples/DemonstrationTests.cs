namespace EulerGen.Tests.Samples;

public class DemonstrationTests
{
    [Theory]
    [InlineData("Mechanisms", "135°  out of reach")]
    [InlineData("Mechanisms", "100°  omega   10.000  kappa  180.000  phi -160.000\n")]
    [InlineData("Mechanisms", "The blind spot reaches 2.000° from the zenith.")]
    [InlineData("Embedded", "yaw 720.0, pitch 60.0, roll -450.0 degrees; 0 bytes allocated.")]
    public async Task TheSampleShowsWhatItsGeometryImplies(string sample, string expected)
    {
        Outcome outcome = await Programs.Run("samples/" + sample, []);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(expected, outcome.Output.ReplaceLineEndings("\n"));
    }
}
