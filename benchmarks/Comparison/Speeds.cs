using System.Globalization;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The best time of each workload, in nanoseconds per rotation, under each runtime setting.</summary>
internal sealed class Speeds
{
    public const string Default = "Default";
    public const string Untiered = "Tiering off";
    public const string Native = "NativeAOT";

    // The machine's speed drifts, so every side is measured several times, in turn.
    private const int Repeats = 3;

    private readonly Dictionary<(string Setting, string Workload), double> best = [];

    public List<string> Settings { get; } = [];

    /// <summary>Our workloads that allocated.</summary>
    public SortedSet<string> Allocating { get; } = [];

    /// <summary>NaN for what was skipped.</summary>
    public double this[string workload, string setting = Default] => best.GetValueOrDefault((setting, workload), double.NaN);

    public static Speeds Measure(OutsidePeers peers)
    {
        string[] jitted = ["dotnet", Path.Combine(AppContext.BaseDirectory, "Workloads.dll")];
        (string, string) widest = ("DOTNET_PreferredVectorBitWidth", "512");
        (string Name, string[]? Command, (string, string) Variable)[] settings =
        [
            (Default, jitted, widest),
            (Untiered, jitted, ("DOTNET_TieredCompilation", "0")),
            (Native, Publish(), widest),
            ("AVX2 only", jitted, ("DOTNET_EnableAVX512", "0")),
            ("128-bit", jitted, ("DOTNET_PreferredVectorBitWidth", "128")),
            ("No intrinsics", jitted, ("DOTNET_EnableHWIntrinsic", "0")),
        ];
        var speeds = new Speeds();
        speeds.Settings.AddRange(settings.Where(setting => setting.Command is not null).Select(setting => setting.Name));
        for (int repeat = 1; repeat <= Repeats; repeat++)
        {
            Console.Error.WriteLine($"Timing, round {repeat} of {Repeats}");
            foreach (string peer in peers.Commands.Keys)
            {
                speeds.Keep(Default, peer, peers.Time(peer, "float", Inputs.Quaternions[..(peer.StartsWith(OutsidePeers.Vectorised, StringComparison.Ordinal) ? Inputs.BatchCount : Inputs.Count)]));
                speeds.Keep(Default, peer + ", double", peers.Time(peer, "double", Inputs.Doubles[..Inputs.BatchCount]));
            }

            foreach ((string name, string[]? command, (string, string) variable) in settings.Where(setting => setting.Command is not null))
            {
                speeds.Read(name, Shell.Run([.. command!, name == Default ? "" : "^(call|batch)"], widest, variable));
            }
        }

        return speeds;
    }

    private static string[]? Publish()
    {
        string folder = Path.Combine(Shell.Output, "native");
        if (Shell.Try(["dotnet", "publish", "benchmarks/Workloads", "-c", "Release", "-r", RuntimeInformation.RuntimeIdentifier, "-p:Native=true", "--artifacts-path", folder, "-o", folder]) is null)
        {
            Shell.Skipped.Add("NativeAOT (needs a C compiler and zlib's headers)");
            return null;
        }

        return [Path.Combine(folder, "Workloads")];
    }

    private void Read(string setting, string output)
    {
        foreach (string[] cells in output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('\t')))
        {
            Keep(setting, cells[0], double.Parse(cells[1], CultureInfo.InvariantCulture));
            if (cells is [['c', 'a', 'l', 'l', ..] or ['b', 'a', 't', 'c', 'h', ..], _, not "0", _])
            {
                Allocating.Add(cells[0]);
            }
        }
    }

    private void Keep(string setting, string workload, double time) => best[(setting, workload)] = double.MinNumber(time, this[workload, setting]);
}
