using System.Diagnostics;
using EulerGen.Generator;
using EulerGen.Oracle;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Benchmarks;

/// <summary>The generator's own time and memory, from a fresh driver, once the JIT is warm.</summary>
internal sealed record GeneratorScale(GeneratorScale.Cost Few, GeneratorScale.Cost Many)
{
    private static readonly string[] Signatures =
    [
        "Vector3 M(Quaternion q)",
        "(double, double, double) M(in Matrix4x4 m)",
        "Quaternion M(float a, float b, float c)",
        "int M(Quaternion q, out Vector3 first, out Vector3 second)",
        "void M(ReadOnlySpan<Quaternion> q, Span<Vector3> angles)",
    ];

    public static GeneratorScale Measure()
    {
        Console.Error.WriteLine("Timing the generator");

        // The sizes take turns, so that a slow spell of the machine does not fall on one alone.
        (Cost Few, Cost Many)[] rounds = [.. Enumerable.Range(0, 8).Select(_ => (Run(1000), Run(10000)))];
        return new GeneratorScale(
            rounds.Select(round => round.Few).MinBy(cost => cost.Seconds),
            rounds.Select(round => round.Many).MinBy(cost => cost.Seconds));
    }

    private static Cost Run(int methods)
    {
        IEnumerable<SyntaxTree> files = Enumerable.Range(0, methods)
            .Chunk(20)
            .Select(chunk => CSharpSyntaxTree.ParseText(
            $"using System; using System.Numerics; using EulerGen; static partial class C{chunk[0]} {{"
            + string.Concat(
                chunk.Select(i =>
                    $"[EulerOrder(\"{Gimbal.Orders[i % 12]}\")] public static partial "
                    + $"{Signatures[i % 5].Replace(" M(", $" M{i}(", StringComparison.Ordinal)};"))
            + "}"));
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        IEnumerable<string> references = Directory.GetFiles(framework, "System.*.dll")
            .Append(Path.Combine(framework, "netstandard.dll"))
            .Append(typeof(EulerOrderAttribute).Assembly.Location);
        var compilation =
            CSharpCompilation.Create("Many", files, references.Select(path => MetadataReference.CreateFromFile(path)));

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
