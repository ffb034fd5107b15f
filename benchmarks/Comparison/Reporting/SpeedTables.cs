using EulerGen.Oracle;
using static EulerGen.Benchmarks.Markdown;

namespace EulerGen.Benchmarks;

/// <summary>The tables of times, with each workload named in plain words.</summary>
internal static class SpeedTables
{
    private static readonly string[] ManagedPeers = ["GodotSharp", "Stride", "Textbook"];

    /// <summary>
    /// Each names a pair of workloads, "call …" and "batch …", and the pair that it is compared with.
    /// </summary>
    private static readonly (string Work, string Workload, string Plain)[] Variants =
    [
        ("Arrays in place of spans", "arrays", "quaternion"),
        ("`[Packed]` numbers in and out", "packed", "quaternion"),
        ("A span for each number", "columns", "quaternion"),
        ("Degrees", "degrees", "quaternion"),
        ("`Resolution = 0.01`, beside degrees", "resolution", "degrees"),
        ("`Precise`", "precise", "quaternion"),
        ("`Precise`, beside a plain matrix", "precise matrix", "matrix"),
        ("`Precise`, beside plain `double`", "precise double", "double"),
        ("`Deterministic`", "deterministic", "quaternion"),
        ("`Deterministic`, beside plain composing", "deterministic compose", "compose"),
        ("`[ChangeBasis]`, world and body alike", "basis alike", "quaternion"),
        ("`[ChangeBasis]`, world and body not alike", "basis not alike", "quaternion"),
        ("`[Parent]`, for each rotation", "parent", "quaternion"),
        ("`[Parent]`, one for all", "one parent", "quaternion"),
        ("`[Near]`", "near", "quaternion"),
        ("`Continuous`, on a smooth recording", "continuous", "quaternion"),
        ("`Continuous`, on unrelated rotations", "continuous, unrelated rotations", "quaternion"),
        ("An order from an enum", "run-time order", "quaternion"),
        ("Arbitrary axes", "skewed axes", "quaternion"),
        ("Arbitrary axes, beside a checked matrix", "skewed axes, matrix", "matrix, checked"),
    ];

    public static string OnEachHost(Speeds ns, IReadOnlyCollection<string> skipped)
    {
        string[] Job(string host, string textbook, string job)
        {
            string Ours(string kind) =>
                TimeWithRatio(ns[$"{kind} {job}", host], ns[textbook, host] / ns[$"{kind} {job}", host]);
            return [Time(ns[textbook, host]), Ours("call"), Ours("batch")];
        }

        string table = Table(
            ["Host", "Extract: textbook", "One call", "Batch", "Compose: textbook", "One call", "Batch"],
            from host in Hosts.Shown.Where(ns.Best.ContainsKey)
            let extraction = Job(host, "Textbook", "quaternion")
            select (string[])[HostName(ns, host), .. extraction, .. Job(host, "Textbook, compose", "compose")]);
        string missing = skipped.Count == 0 ? "" : $" Skipped: {string.Join("; ", skipped)}.";
        return $"{table}\nMeasured on {ns.Processor} with {ns.Runtime}.{missing}\n";
    }

    public static string HostName(Speeds ns, string host) => host != Hosts.Default ? host : ns["vector bits"] switch
    {
        512 => ".NET, AVX-512",
        _ => ".NET",
    };

    public static string BesidePeers(Speeds ns)
    {
        string[] Row(string work, string ours, string beside, string theirs, string host = Hosts.Default) =>
            [work, Time(ns[ours, host]), beside, Time(ns[theirs]), Times(ns[theirs] / ns[ours, host])];

        const string Loop = OutsidePeers.Vectorised;
        const string Loop256 = OutsidePeers.Vectorised256;
        const string Loop128 = OutsidePeers.Vectorised128;
        string fastest = ManagedPeers.MinBy(peer => ns[peer])!;
        return Table(
            ["Work", "EulerGen", "Beside", "Theirs", "Speed"],
            [
                Row("One quaternion", "call quaternion", $"{fastest}, the fastest .NET peer", fastest),
                Row("One quaternion, `Precise`", "call precise", fastest, fastest),
                Row("One quaternion in `double`", "call double", "Textbook", "Textbook, double"),
                Row("One matrix", "call matrix", "Eberly's method", "Eberly"),
                Row("One matrix, `MatrixScale.None`", "call matrix, unscaled", "Eberly's method", "Eberly"),
                Row(
                    "One quaternion that waits for the last result",
                    "call quaternion, dependent",
                    "Textbook",
                    "Textbook, dependent"),
                Row("A batch of quaternions", "batch quaternion", Loop, Loop),
                Row("The same in `double`", "batch double", Loop, Loop + ", double"),
                Row("A batch with AVX2", "batch quaternion", Loop256, Loop256, Hosts.Avx2),
                Row("The same in `double`", "batch double", Loop256, Loop256 + ", double", Hosts.Avx2),
                Row("A batch with 128-bit vectors", "batch quaternion", Loop128, Loop128, Hosts.Narrow),
                Row("The same in `double`", "batch double", Loop128, Loop128 + ", double", Hosts.Narrow),
                Row("A batch, `Precise`", "batch precise", fastest, fastest),
                Row("A batch of matrices", "batch matrix", "Eberly's method", "Eberly"),
                Row("Composing one quaternion", "call compose", "System.Numerics", "System.Numerics"),
                Row("Composing a batch", "batch compose", "System.Numerics", "System.Numerics"),
            ]);
    }

    public static string Options(Speeds ns)
    {
        string[] Row(string work, string workload, string plain, string host = Hosts.Default)
        {
            string Cell(string kind)
            {
                double time = ns[$"{kind} {workload}", host];
                return TimeWithRatio(time, time / ns[$"{kind} {plain}", host]);
            }

            return [work, Cell("call"), Cell("batch")];
        }

        string[] otherHosts = [Hosts.UnityMono, Hosts.Wasm, Hosts.Arm64];
        return Table(
            ["With", "One call", "Batch"],
            [
                .. Variants.Select(variant => Row(variant.Work, variant.Workload, variant.Plain)),
                .. otherHosts.Select(host => Row($"`Deterministic` on {host}", "deterministic", "quaternion", host)),
            ]);
    }

    public static string Conditions(Speeds ns)
    {
        string[] Both(string condition, Func<string, double> ratio) =>
            [condition, Times(ratio("call")), Times(ratio("batch"))];

        double OrderSpread(string kind)
        {
            double[] times = [.. Gimbal.Orders.Select(order => ns[$"order {kind} {order}"])];
            return times.Max() / times.Min();
        }

        double WorstOn(string host, string kind) => ns.Best[Hosts.Default].Keys
            .Where(workload => workload.StartsWith(kind, StringComparison.Ordinal))
            .Max(workload => ns[workload, host] / ns[workload]);

        string table = Table(
            ["Condition", "One call", "Batch"],
            [
                Both("The slowest of the twelve orders, beside the fastest", OrderSpread),
                Both("At and near gimbal lock", kind => ns[$"{kind} quaternion, near lock"] / ns[$"{kind} quaternion"]),
                Both("Tiered compilation off, at worst", kind => WorstOn(Hosts.Untiered, kind)),
                Both("NativeAOT, at worst", kind => WorstOn(Hosts.Native, kind)),
            ]);
        string allocating =
            ns.Allocating.Count == 0 ? "No workload allocates" : $"These allocate: {string.Join("; ", ns.Allocating)}";
        return $"{table}\nA batch of 4 million takes {Time(ns["large batch"])} ns a rotation, or "
            + $"{Time(ns["large batch, two threads"])} "
            + $"on two threads; copying its input takes {Time(ns["large copy"])}.\n{allocating}.\n";
    }
}
