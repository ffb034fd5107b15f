using System.Runtime.InteropServices;
using EulerGen.Oracle;

namespace EulerGen.Benchmarks;

/// <summary>The figures as Markdown.</summary>
internal static class Report
{
    private const string Begin = "<!-- figures: begin -->\n";
    private const string End = "<!-- figures: end -->";

    public static string Table(string title, string[] header, IEnumerable<string[]> rows) =>
        $"### {title}\n\n{string.Concat(rows.Prepend([.. header.Select(_ => "---")]).Prepend(header).Select(row => $"| {string.Join(" | ", row)} |\n"))}".Replace("NaN", "skipped", StringComparison.Ordinal);

    public static string Speed(Speeds ns) => string.Join(
        '\n',
        $"{Processor()}, {ns["vector bits"]}-bit vectors, {RuntimeInformation.FrameworkDescription}. Times are nanoseconds per rotation.\n",
        Table("Beside the peers", ["Work", "Ours", "Beside", "Theirs", "Ratio", "Must reach", "Aim", "Verdict"], Targets(ns)),
        Table("Beside ourselves", ["Work", "Time", "Beside", "Time", "Ratio", "At most", "Verdict"], Ceilings(ns)),
        Table("Under other runtime settings", ["Workload", .. ns.Settings], Catalogue.Generated.Select(workload => ns.Settings.Select(setting => Time(ns[workload.Name, setting])).Prepend(workload.Name).ToArray())),
        $"Workloads of ours that allocate: {(ns.Allocating.Count == 0 ? "none" : string.Join("; ", ns.Allocating))}. "
            + $"The batch of 4 million takes {Time(ns["large batch"])} on one thread and {Time(ns["large batch, two threads"])} on two.\n",
        Table("The peers", ["Peer", "float", "double"], Peers().Select(peer => new[] { peer, Time(ns[peer]), double.IsNaN(ns[peer + ", double"]) ? "" : Time(ns[peer + ", double"]) })));

    public static string Errors(Curve[] curves) => Table(
        $"Worst error over {Accuracy.Bins * Accuracy.PerBin:N0} rotations in each precision",
        ["Method", "float, rad", "float, ε", "double, rad", "double, ε"],
        curves.GroupBy(curve => curve.Name).Select(method => (string[])[method.Key, .. Cells(method, "float", 23), .. Cells(method, "double", 52)]));

    public static string Skipped(IReadOnlyCollection<string> skipped) => $"Skipped: {(skipped.Count == 0 ? "nothing" : string.Join("; ", skipped))}.\n";

    /// <summary>Puts the report between the markers of a page.</summary>
    public static void Replace(string path, string report)
    {
        string page = File.ReadAllText(path);
        File.WriteAllText(path, page[..(page.IndexOf(Begin, StringComparison.Ordinal) + Begin.Length)] + report + page[page.IndexOf(End, StringComparison.Ordinal)..]);
    }

    /// <summary>A virtual machine may give one name to several generations, so the family and model go with it.</summary>
    public static string Processor()
    {
        ILookup<string, string> facts = (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries)).ToLookup(parts => parts[0], parts => parts[^1]);
        return facts.Contains("model name") && facts.Contains("cpu family")
            ? $"{facts["model name"].First()} (family {facts["cpu family"].First()}, model {facts["model"].First()})"
            : RuntimeInformation.ProcessArchitecture.ToString();
    }

    private static string Time(double ns) => ns < 5 ? $"{ns:0.00}" : $"{ns:0.0}";

    private static string[] Cells(IEnumerable<Curve> curves, string precision, int bits) =>
        curves.FirstOrDefault(curve => curve.Precision == precision)?.Errors.Max() is { } worst ? [$"{worst:0.0e+0}", Math.ScaleB(worst, bits) < 1000 ? $"{Math.ScaleB(worst, bits):0.0}" : $"{Math.ScaleB(worst, bits):0e+0}"] : ["", ""];

    private static IEnumerable<string> Peers() =>
    [
        .. Catalogue.Peers.Select(peer => peer.Name).Where(name => !name.EndsWith("double", StringComparison.Ordinal)),
        "Eigen", "GLM", "SciPy", OutsidePeers.Vectorised, OutsidePeers.Vectorised + ", 256-bit", OutsidePeers.Vectorised + ", 128-bit",
    ];

    private static IEnumerable<string[]> Targets(Speeds ns)
    {
        string[] managed = ["GodotSharp", "Stride", "Textbook"];
        (string Work, string Ours, string Theirs, double Must, double Aim)[] targets =
        [
            ("One call, `float` quaternion", "call quaternion", managed.MinBy(peer => ns[peer])!, 7, 10),
            ("One call, `float` matrix, `MatrixScale.None`", "call matrix, unscaled", "Eberly", 6, 10),
            ("One call, `float` matrix", "call matrix", "Eberly", 4, 6),
            ("One call, `double` quaternion", "call double", "Textbook, double", 3, 5),
            ("Batch, `float` quaternions", "batch quaternion", OutsidePeers.Vectorised, 1.5, 2),
            ("Batch, `double` quaternions", "batch double", OutsidePeers.Vectorised + ", double", 1.2, 2),
            ("Batch, `Matrix4x4`", "batch matrix", "call matrix", 3, 5),
            ("Compose, one call", "call compose", "System.Numerics", 1.2, 2),
            ("Compose, batch", "batch compose", "System.Numerics", 8, 15),
        ];
        return from target in targets
               let ratio = ns[target.Theirs] / ns[target.Ours]
               let verdict = double.IsNaN(ratio) ? "" : ratio >= target.Aim ? "aim met" : ratio >= target.Must ? "met" : "**missed**"
               select new[] { target.Work, Time(ns[target.Ours]), target.Theirs, Time(ns[target.Theirs]), $"{ratio:0.00}×", $"{target.Must}×", $"{target.Aim}×", verdict };
    }

    private static IEnumerable<string[]> Ceilings(Speeds ns)
    {
        string[] Row(string work, double time, string beside, double other, double most) =>
            [work, Time(time), beside, Time(other), $"{time / other:0.00}×", $"{most}×", time / other > most ? "**missed**" : double.IsNaN(time) ? "" : "met"];
        string[] Pair(string work, string beside, double most) => Row(work, ns[work], beside, ns[beside], most);
        string[] Orders(string kind)
        {
            string[] sorted = [.. Gimbal.Orders.Select(order => $"order {kind} {order}").OrderBy(name => ns[name])];
            return Row($"slowest {sorted[^1]}", ns[sorted[^1]], $"fastest {sorted[0]}", ns[sorted[0]], 1.15);
        }

        string[] Cliff(string setting)
        {
            string worst = Catalogue.Generated.Select(workload => workload.Name).MaxBy(name => ns[name, setting] / ns[name])!;
            return Row($"{setting}, worst: {worst}", ns[worst, setting], "the default", ns[worst], 1.5);
        }

        return
        [
            Pair("large batch", "large copy", 1.6),
            Orders("call"),
            Orders("batch"),

            // Equal work, with 5% for the noise of the measurement.
            Pair("call quaternion, near lock", "call quaternion", 1.05),
            Pair("batch quaternion, near lock", "batch quaternion", 1.05),
            Pair("call skewed axes", "call quaternion", 3),
            Pair("call skewed axes, matrix", "call matrix, checked", 3),
            Pair("batch skewed axes", "batch quaternion", 3),
            Pair("call near", "call quaternion", 2),
            Pair("call run-time order", "call quaternion", 1.3),
            Cliff(Speeds.Untiered),
            Cliff(Speeds.Native),
        ];
    }
}
