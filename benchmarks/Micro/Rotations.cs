using BenchmarkDotNet.Attributes;

namespace EulerGen.Benchmarks;

/// <summary>Our loops and the .NET peers' under BenchmarkDotNet. Times are for one rotation.</summary>
[MemoryDiagnoser]
public class Rotations
{
    public static IEnumerable<string> Names => All.Select(workload => workload.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    private static IEnumerable<Workload> All => Catalogue.Generated.Concat(Catalogue.Peers);

    private Workload? Chosen { get; set; }

    [GlobalSetup]
    public void Choose() => Chosen = All.Single(workload => workload.Name == Name);

    [Benchmark(OperationsPerInvoke = Inputs.Count)]
    public void Run()
    {
        for (int done = 0; done < Inputs.Count; done += Chosen!.Count)
        {
            Chosen!.Run();
        }
    }
}
