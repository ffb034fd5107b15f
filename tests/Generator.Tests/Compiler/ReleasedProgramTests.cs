namespace EulerGen.Tests.Compiler;

public class ReleasedProgramTests
{
    /// <summary>The build has already compiled it with warnings as errors.</summary>
    [Fact]
    public async Task AProgramWrittenForTheFirstReleaseStillRuns()
    {
        Outcome outcome = await Programs.Run("tests/Released", []);
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Errors);
        Assert.Matches(@"^\d\d checks, 0 faults", outcome.Output);
    }
}
