using System.Globalization;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The best time of each workload on each host, in nanoseconds per rotation.</summary>
/// <param name="Allocating">Our workloads that allocated.</param>
internal sealed record Speeds(
    string Processor,
    string Runtime,
    Dictionary<string, Dictionary<string, double>> Best,
    SortedSet<string> Allocating)
{
    // The machine's speed drifts, so every side is measured several times, in turn.
    private const int Repeats = 3;

    /// <summary>NaN for what was skipped.</summary>
    public double this[string workload, string host = Hosts.Default] =>
        Best.GetValueOrDefault(host, []).GetValueOrDefault(workload, double.NaN);

    public static Speeds Measure(Programs programs)
    {
        var speeds = new Speeds(NameProcessor(), RuntimeInformation.FrameworkDescription, [], []);
        var peers = new OutsidePeers(programs.Peers);
        for (int repeat = 1; repeat <= Repeats; repeat++)
        {
            Console.Error.WriteLine($"Timing, round {repeat} of {Repeats}");
            foreach (string peer in programs.Peers.Keys)
            {
                bool isBatch = peer.StartsWith(OutsidePeers.Vectorised, StringComparison.Ordinal);
                int count = isBatch ? Inputs.BatchCount : Inputs.Count;
                speeds.Keep(Hosts.Default, peer, peers.Time(peer, "float", Inputs.Quaternions[..count]));
                speeds.Keep(
                    Hosts.Default, peer + ", double", peers.Time(peer, "double", Inputs.Doubles[..Inputs.BatchCount]));
            }

            foreach ((string host, string[] command) in programs.OnHosts)
            {
                speeds.Read(host, Shell.Run(command));
            }
        }

        return speeds;
    }

    public static bool IsOurs(string workload) => workload.Split(' ')[0] is "call" or "batch";

    /// <summary>
    /// A virtual machine may give one name to several generations, so the family and model go with it.
    /// </summary>
    private static string NameProcessor()
    {
        ILookup<string, string> facts = (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToLookup(parts => parts[0], parts => parts[^1]);
        return facts.Contains("model name") && facts.Contains("cpu family")
            ? $"{facts["model name"].First()} (family {facts["cpu family"].First()}, model {facts["model"].First()})"
            : RuntimeInformation.ProcessArchitecture.ToString();
    }

    private void Read(string host, string output)
    {
        foreach (string[] cells in output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t')))
        {
            Keep(host, cells[0], double.Parse(cells[1], CultureInfo.InvariantCulture));
            if (cells is [string workload, _, not "0", _] && IsOurs(workload))
            {
                Allocating.Add(workload);
            }
        }
    }

    private void Keep(string host, string workload, double time)
    {
        Best.TryAdd(host, []);
        Best[host][workload] = double.MinNumber(time, this[workload, host]);
    }
}
