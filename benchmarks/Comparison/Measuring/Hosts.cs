namespace EulerGen.Benchmarks;

/// <summary>The runtimes and settings that are measured, by the names that the report gives them.</summary>
internal static class Hosts
{
    public const string Default = ".NET";
    public const string Avx2 = ".NET, AVX2";
    public const string Narrow = ".NET, 128-bit vectors";
    public const string Scalar = ".NET, no vectors";
    public const string Untiered = ".NET, tiering off";
    public const string Native = "NativeAOT";
    public const string UnityMono = "Mono, as Unity runs it";
    public const string Mono = "Mono, true floats";
    public const string Wasm = "WebAssembly";
    public const string Arm64 = "Arm64, in instructions";

    public static readonly string[] Shown = [Default, Avx2, Narrow, Scalar, Native, UnityMono, Mono, Wasm, Arm64];
}
