using System.Runtime.Intrinsics.X86;

namespace EulerGen.Tests.Numerics;

/// <summary>The runtime fixes its vector width as it starts, so each width needs a process of its own.</summary>
public class WidthTests
{
    [SkippableTheory]
    [InlineData(512, "DOTNET_PreferredVectorBitWidth", "512")]
    [InlineData(256, "DOTNET_EnableAVX512", "0")]
    [InlineData(128, "DOTNET_PreferredVectorBitWidth", "128")]
    [InlineData(128, "DOTNET_EnableAVX2", "0")]
    [InlineData(0, "DOTNET_EnableHWIntrinsic", "0")]
    [Trait("Length", "Long")]
    public async Task BatchesEqualSingleCallsBitForBit(int bits, string variable, string value)
    {
        Skip.If(
            (bits == 512 && !Avx512F.IsSupported) || (bits == 256 && !Avx2.IsSupported),
            $"This processor has no {bits}-bit vectors");
        Outcome outcome = await Programs.Run("tests/WidthCheck", [], (variable, value));
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Errors);
        Assert.StartsWith($"{bits} bits:", outcome.Output);
    }
}
