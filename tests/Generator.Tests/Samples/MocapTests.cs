namespace EulerGen.Tests.Samples;

public class MocapTests
{
    private const string Clip = """
        HIERARCHY
        ROOT Hips
        {
        OFFSET 0 1e1 0
        CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
        JOINT rig:Left Arm
        {
        OFFSET 1 2 3
        CHANNELS 4 Yrotation Xposition Xrotation Zrotation
        End Site
        {
        OFFSET 0 0 1
        }
        }
        }
        MOTION
        Frames: 2
        Frame Time: 0.04
        1.50 2 3 10 20 170 5 7.25E-1 80 15
        1.25 2 3 12 22 -175 5 0.8 100 15

        """;

    [SkippableTheory]
    [InlineData("mocapbank_ZXY.bvh", "ZXY")]
    [InlineData("freebvh_ZYX.bvh", "ZYX")]
    [Trait("Length", "Long")]
    public async Task RealClipsSurviveEveryOrderAndTheWayBack(string name, string original)
    {
        using var scratch = new Scratch();
        string path = Repository.SharedData(name);
        foreach (string order in Gimbal.Orders.Take(6))
        {
            await Programs.Run("samples/Mocap", [path, "--order", order, "--output", scratch.PathOf("there")]);
            Outcome back = await Programs.Run("samples/Mocap", [scratch.PathOf("there"), "--order", original]);
            SameMotion(File.ReadAllText(path), File.ReadAllText(scratch.PathOf("there")), order);
            SameMotion(File.ReadAllText(path), back.Output, original);
        }
    }

    [Fact]
    public async Task ToolsSpellingsGiveTheSameClipWithoutItsFlip()
    {
        using var scratch = new Scratch();
        Outcome plain = await Programs.Run("samples/Mocap", [scratch.Write("plain", Clip), "--order", "zxy"]);
        SameMotion(Clip, plain.Output, "ZXY");
        Assert.Contains("JOINT rig:Left Arm\n", plain.Output);
        Assert.Contains("12.000000 22.000000 185.000000", plain.Output);
        Assert.Contains("345.0 degrees before", plain.Errors);
        string odd = Clip.Replace("\n{", " {")
            .Replace("\n", " \r\n\r\n")
            .Replace(" ", "\t")
            .Replace("JOINT", "joint")
            .Replace("rotation", "ROTATION")
            .Replace("Frames:\t", "FRAMES:")
            .Replace('.', ',');
        foreach (string encoding in new[] { "utf-8+bom", "utf-16+bom", "utf-16" })
        {
            Assert.Equal(
                plain,
                await Programs.Run(
                    "samples/Mocap", [scratch.Write("odd", odd, encoding), "--order", "ZXY"], ("LANG", "sv_SE.UTF-8")));
        }
    }

    [Theory]
    [InlineData("1.25 2 3 12 22 -175 5 0.8 100 15\n", "", "line 19: the file ends after 1 of its 2 frames")]
    [InlineData(" 100 15", " 100", "line 20: frame 2 has 9 values")]
    [InlineData("-175", "NaN", "line 20: expected a channel's value, but found 'NaN'")]
    [InlineData("}\nMOTION", "MOTION", "line 15: expected JOINT")]
    [InlineData("CHANNELS 4", "CHANNELS 5", "line 10: expected a channel")]
    [InlineData("Xrotation Zrotation", "Yrotation Zrotation", "line 9: the rotation channels YYZ")]
    public async Task ABadClipGetsItsLineNumberAndWritesNothing(string good, string bad, string message)
    {
        using var scratch = new Scratch();
        Outcome outcome = await Programs.Run(
            "samples/Mocap",
            [
                scratch.Write("in", Clip.Replace(good, bad)),
                "-o",
                scratch.Write("out", "kept"),
                "--plot",
                scratch.PathOf("plot.png"),
            ]);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Errors);
        Assert.Equal(["in", "out"], scratch.Names);
        Assert.Equal("kept", File.ReadAllText(scratch.PathOf("out")));
    }

    [Fact]
    public async Task FramesBeyondTheDeclaredNumberAreKeptWithAWarning()
    {
        using var scratch = new Scratch();
        string miscounted = $"```\n{Clip.Replace("Frames: 2", "Frames: 1")}```\n";
        Outcome outcome = await Programs.Run("samples/Mocap", [scratch.Write("in", miscounted), "--order", "XYZ"]);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("line 18: warning: the file has 2 frames, but declares 1", outcome.Errors);
        SameMotion(Clip, outcome.Output, "XYZ");
    }

    [Fact]
    public async Task ANameInALegacyCodePageKeepsItsBytes()
    {
        using var scratch = new Scratch();
        await Programs.Run(
            "samples/Mocap",
            [scratch.Write("in", Clip.Replace("Hips", "Hüfte"), "latin1"), "-o", scratch.PathOf("out")]);
        Assert.Contains("ROOT Hüfte\n", File.ReadAllText(scratch.PathOf("out"), System.Text.Encoding.Latin1));
    }

    [Fact]
    public async Task ALinkIsWrittenThroughAndStaysALink()
    {
        using var scratch = new Scratch();
        File.CreateSymbolicLink(scratch.PathOf("link"), scratch.Write("target", "old"));
        await Programs.Run("samples/Mocap", ["-o", scratch.PathOf("link")]);
        Assert.StartsWith("HIERARCHY", File.ReadAllText(scratch.PathOf("target")));
        Assert.NotNull(new FileInfo(scratch.PathOf("link")).LinkTarget);
    }

    [Fact]
    public async Task TheBuiltInClipIsDrawn()
    {
        using var scratch = new Scratch();
        Outcome outcome = await Programs.Run("samples/Mocap", ["--plot", scratch.PathOf("curves.png")]);
        Assert.Contains("359.0 degrees before, 3.2 after", outcome.Errors);
        Assert.Equal("PNG"u8, File.ReadAllBytes(scratch.PathOf("curves.png")).AsSpan(1, 3));
    }

    /// <summary>The rotations agree within 1e-4°, and every other word is unchanged.</summary>
    private static void SameMotion(string original, string converted, string order)
    {
        (string[] before, string[] after) = (
            original.Split((char[])null, StringSplitOptions.RemoveEmptyEntries),
            converted.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
        static bool Turns(string word) => word.EndsWith("rotation", StringComparison.Ordinal);
        int start = Array.IndexOf(before, "Time:") + 2;
        Assert.Equal(before.Length, after.Length);
        Assert.Equal(
            before[..start].Select(word => Turns(word) ? "" : word),
            after[..start].Select(word => Turns(word) ? "" : word));
        Assert.All(
            after[..start].Where(Turns).Chunk(3),
            joint => Assert.Equal(order, string.Concat(joint.Select(channel => channel[0]))));
        string[] channels =
            [.. before[..start].Where(word => Turns(word) || word.EndsWith("position", StringComparison.Ordinal))];
        string ChannelAt(int word) => channels[(word - start) % channels.Length];
        ILookup<bool, int> words =
            Enumerable.Range(start, before.Length - start).ToLookup(word => Turns(ChannelAt(word)));
        Assert.Equal(words[false].Select(word => before[word]), words[false].Select(word => after[word]));
        Assert.InRange(words[true].Chunk(3).Max(joint =>
            Gimbal.Of(string.Concat(joint.Select(word => ChannelAt(word)[0])), degrees: true)
                .Compose(Repository.Numbers(joint.Select(word => before[word])))
                .AngleTo(
                    Gimbal.Of(order, degrees: true).Compose(Repository.Numbers(joint.Select(word => after[word]))))),
                0, double.DegreesToRadians(1e-4));
    }
}
