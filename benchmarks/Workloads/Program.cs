using System.Diagnostics;
using System.Runtime.Intrinsics;
using System.Text.RegularExpressions;
using EulerGen.Benchmarks;

// Usage: Workloads [pattern]. Prints each matching workload's name, nanoseconds per rotation, bytes
// allocated and checksum.
var pattern = new Regex(args.FirstOrDefault() ?? "");
Workload[] cached = [.. Catalogue.Generated, .. Catalogue.Peers, .. EveryOrder.Workloads(Inputs.Quaternions)];
(bool IsFast, int Bits)[] widths =
    [
        (Vector512.IsHardwareAccelerated, 512),
        (Vector256.IsHardwareAccelerated, 256),
        (Vector128.IsHardwareAccelerated, 128),
    ];
Console.WriteLine($"vector bits\t{widths.FirstOrDefault(width => width.IsFast).Bits}");
Measure([.. cached.Where(workload => pattern.IsMatch(workload.Name))], rounds: 150);
if (pattern.IsMatch("large"))
{
    Measure([.. Catalogue.Large], rounds: 40);
}

// Workloads take turns, so that a slow spell of the machine hits all alike, and each keeps its best round.
static void Measure(Workload[] workloads, int rounds)
{
    double[] best = [.. workloads.Select(_ => double.MaxValue)];
    long[] allocated = new long[workloads.Length];
    var clock = Stopwatch.StartNew();
    for (int round = 0; workloads.Length > 0 && (round < rounds || clock.Elapsed.TotalSeconds < 2); round++)
    {
        foreach ((int i, Workload workload) in workloads.Index())
        {
            int passes = workload.Count <= Inputs.BatchCount ? 16 : 1;
            (long bytes, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            for (int pass = 0; pass < passes; pass++)
            {
                workload.Run();
            }

            best[i] = Math.Min(
                best[i], (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency / passes / workload.Count);
            allocated[i] = GC.GetAllocatedBytesForCurrentThread() - bytes;
        }
    }

    foreach ((int i, Workload workload) in workloads.Index())
    {
        Console.WriteLine($"{workload.Name}\t{best[i]:0.000}\t{allocated[i]}\t{workload.Checksum():x8}");
    }
}
