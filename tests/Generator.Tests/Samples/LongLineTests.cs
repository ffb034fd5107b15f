namespace EulerGen.Tests.Samples;

public class LongLineTests
{
    [Theory]
    [InlineData("samples/Attitude")]
    [InlineData("samples/Mocap")]
    public async Task ALineLargerThanTheHeapIsRefusedByItsLength(string sample)
    {
        using var scratch = new Scratch();
        using (FileStream file = File.OpenWrite(scratch.Write("in", "\r\n\r\n1")))
        {
            file.SetLength(200_000_000);
        }

        Outcome outcome = await Programs.Run(sample, [scratch.PathOf("in")], ("DOTNET_GCHeapHardLimit", "0x2000000"));
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("line 3: this line is longer than the limit of 1,000,000 characters", outcome.Errors);
    }
}
