using System.Diagnostics;
using EulerGen.Generator;
using EulerGen.Oracle;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Benchmarks;

/// <summary>The generator's own time and memory, from a fresh driver, once the JIT is warm.</summary>
internal sealed record GeneratorScale(GeneratorScale.Cost Few, GeneratorScale.Cost Many, double SearchSeconds)
{
    private static readonly string[] Signatures =
    [
        "Vector3 M(Quaternion q)",
        "(double, double, double) M(in Matrix4x4 m)",
        "Quaternion M(float a, float b, float c)",
        "int M(Quaternion q, out Vector3 first, out Vector3 second)",
        "void M(ReadOnlySpan<Quaternion> q, Span<Vector3> angles)",
    ];

    // One convention fits the first, and hundreds fit the second.
    private static readonly string[] SearchedExamples =
    [
        "EulerExample(Quaternion = [-0.2317, 0.0062, 0.3504, 0.9075], Angles = [-25, 10, 40])",
        "EulerExample(Quaternion = [0, 0, 1, 0], Angles = [180, 0, 0])",
    ];

    private static readonly string Framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Framework, "System.*.dll")
            .Append(Path.Combine(Framework, "netstandard.dll"))
            .Append(typeof(EulerOrderAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static GeneratorScale Measure()
    {
        Console.Error.WriteLine("Timing the generator");

        // The sizes take turns, so that a slow spell of the machine does not fall on one alone.
        (Cost Few, Cost Many)[] rounds = [.. Enumerable.Range(0, 8).Select(_ => (Run(1000), Run(10000)))];
        return new GeneratorScale(
            rounds.Select(round => round.Few).MinBy(cost => cost.Seconds),
            rounds.Select(round => round.Many).MinBy(cost => cost.Seconds),
            SearchedExamples.Max(example => Enumerable.Range(0, 8).Min(_ => Search(example))));
    }

    /// <summary>The time for a method whose example fails, from reading it to wording the error.</summary>
    private static double Search(string example)
    {
        CSharpCompilation compilation = Compile([$"[EulerOrder(\"XYZ\"), {example}] {Method(0, Signatures[0])}"]);
        long start = Stopwatch.GetTimestamp();
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new EulerGenerator()).RunGenerators(compilation);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return driver.GetRunResult().Diagnostics is [{ Id: "EULER024" }]
            ? seconds
            : throw new InvalidOperationException("The example did not fail.");
    }

    private static string Method(int number, string signature) =>
        $"public static partial {signature.Replace(" M(", $" M{number}(", StringComparison.Ordinal)};";

    private static CSharpCompilation Compile(IEnumerable<string> members)
    {
        const string Usings = "using System; using System.Numerics; using EulerGen;";
        IEnumerable<SyntaxTree> files = members.Chunk(20).Select((chunk, file) =>
            CSharpSyntaxTree.ParseText($"{Usings} static partial class C{file} {{ {string.Concat(chunk)} }}"));
        return CSharpCompilation.Create("Many", files, References);
    }

    private static Cost Run(int methods)
    {
        CSharpCompilation compilation = Compile(Enumerable.Range(0, methods)
            .Select(i => $"[EulerOrder(\"{Gimbal.Orders[i % 12]}\")] {Method(i, Signatures[i % 5])}"));

        (long kept, long allocated, long start) =
            (GC.GetTotalMemory(forceFullCollection: true), GC.GetTotalAllocatedBytes(), Stopwatch.GetTimestamp());
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new EulerGenerator()).RunGenerators(compilation);
        var result = new Cost(
            Stopwatch.GetElapsedTime(start).TotalSeconds,
            (GC.GetTotalAllocatedBytes() - allocated) / 1e6,
            (GC.GetTotalMemory(forceFullCollection: true) - kept) / 1e6);
        GC.KeepAlive(compilation);
        GeneratorRunResult run = driver.GetRunResult().Results[0];
        return run.Diagnostics.IsEmpty && run.GeneratedSources.Length == methods
            ? result
            : throw new InvalidOperationException("The generator did not serve every method.");
    }

    public readonly record struct Cost(double Seconds, double Allocated, double Kept);
}
