using System.Diagnostics;
using EulerGen.Generator;
using EulerGen.Oracle;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Benchmarks;

/// <summary>The generator's own time and memory, from a fresh driver, once the JIT is warm.</summary>
internal static class GeneratorScale
{
    private static readonly string[] Signatures =
    [
        "Vector3 M(Quaternion q)",
        "(double, double, double) M(in Matrix4x4 m)",
        "Quaternion M(float a, float b, float c)",
        "int M(Quaternion q, out Vector3 first, out Vector3 second)",
        "void M(ReadOnlySpan<Quaternion> q, Span<Vector3> angles)",
    ];

    public static string Measure()
    {
        Console.Error.WriteLine("Timing the generator");
        (double Seconds, double Allocated, double Kept) few = Enumerable.Range(0, 8).Select(_ => Run(1000)).MinBy(run => run.Seconds);
        (double Seconds, double Allocated, double Kept) many = Enumerable.Range(0, 2).Select(_ => Run(10000)).MinBy(run => run.Seconds);
        return Report.Table(
            "The generator",
            ["Methods", "Seconds", "MB allocated", "MB kept"],
            [
                ["1,000 (under 2 s)", $"{few.Seconds:0.00}", $"{few.Allocated:0}", $"{few.Kept:0}"],
                ["10,000", $"{many.Seconds:0.00}", $"{many.Allocated:0}", $"{many.Kept:0}"],
                ["Ratio (at most 12)", $"{many.Seconds / few.Seconds:0.0}", $"{many.Allocated / few.Allocated:0.0}", $"{many.Kept / few.Kept:0.0}"],
            ]);
    }

    private static (double Seconds, double Allocated, double Kept) Run(int methods)
    {
        IEnumerable<SyntaxTree> files = Enumerable.Range(0, methods).Chunk(20).Select(chunk => CSharpSyntaxTree.ParseText(
            $"using System; using System.Numerics; using EulerGen; static partial class C{chunk[0]} {{"
            + string.Concat(chunk.Select(i => $"[EulerOrder(\"{Gimbal.Orders[i % 12]}\")] public static partial {Signatures[i % 5].Replace(" M(", $" M{i}(", StringComparison.Ordinal)};"))
            + "}"));
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        IEnumerable<string> references = Directory.GetFiles(framework, "System.*.dll").Append(Path.Combine(framework, "netstandard.dll")).Append(typeof(EulerOrderAttribute).Assembly.Location);
        var compilation = CSharpCompilation.Create("Many", files, references.Select(path => MetadataReference.CreateFromFile(path)));

        (long kept, long allocated, long start) = (GC.GetTotalMemory(forceFullCollection: true), GC.GetTotalAllocatedBytes(), Stopwatch.GetTimestamp());
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new EulerGenerator()).RunGenerators(compilation);
        (double Seconds, double Allocated, double Kept) result =
            (Stopwatch.GetElapsedTime(start).TotalSeconds, (GC.GetTotalAllocatedBytes() - allocated) / 1e6, (GC.GetTotalMemory(forceFullCollection: true) - kept) / 1e6);
        GC.KeepAlive(compilation);
        GeneratorRunResult run = driver.GetRunResult().Results[0];
        return run.Diagnostics.IsEmpty && run.GeneratedSources.Length == methods ? result : throw new InvalidOperationException("The generator did not serve every method.");
    }
}
