using ScottPlot;

namespace EulerGen.Benchmarks;

internal static class SpeedCharts
{
    /// <summary>Bars grow from the textbook's speed on a logarithmic axis, so a loss would point left.</summary>
    public static void OnEachHost(Speeds ns, string path)
    {
        string[] wanted = [Hosts.Default, Hosts.Avx2, Hosts.Narrow, Hosts.Arm64, Hosts.Wasm, Hosts.UnityMono];
        string[] hosts = [.. wanted.Where(ns.Best.ContainsKey).Reverse()];
        (string Workload, string Name, double Offset, Color Colour)[] kinds =
        [
            ("call quaternion", "one call", 0.2, ChartStyle.OursLight),
            ("batch quaternion", "batch", -0.2, ChartStyle.Ours),
        ];

        using var plot = new Plot();
        List<double> lengths = [0];
        foreach ((int row, string host) in hosts.Index())
        {
            foreach (var kind in kinds.Where(kind => !double.IsNaN(ns[kind.Workload, host])))
            {
                double ratio = ns["Textbook", host] / ns[kind.Workload, host];
                lengths.Add(Math.Log10(ratio));
                AddBar(plot, row + kind.Offset, lengths[^1], 0.38, kind.Colour, $"{Markdown.Times(ratio)} {kind.Name}");
            }
        }

        double[] marks = [0.5, 1, 2, 5, 10, 20, 50, 100];
        plot.Axes.Bottom.SetTicks([.. marks.Select(Math.Log10)], [.. marks.Select(mark => $"{mark}×")]);
        plot.Axes.SetLimitsX(lengths.Min(), lengths.Max() + 0.35);
        NameRows(plot, [.. hosts.Select(host => SpeedTables.HostName(ns, host))]);
        plot.Finish(
            "Quaternion to Euler angles on each host",
            "Times the speed of the textbook formula on the same host, in float");
        plot.SavePng(path, ChartStyle.Width, 440);
    }

    public static void BesidePeers(Speeds ns, string path)
    {
        (string Label, double Time)[] all =
        [
            ("EulerGen, batch", ns["batch quaternion"]),
            ("EulerGen, one call", ns["call quaternion"]),
            ("EulerGen Precise, batch", ns["batch precise"]),
            ("EulerGen Precise, one call", ns["call precise"]),
            ("Textbook loop, g++ with libmvec", ns[OutsidePeers.Vectorised]),
            ("Textbook formula, C#", ns["Textbook"]),
            ("Stride", ns["Stride"]),
            ("GodotSharp", ns["GodotSharp"]),
            ("Day's method, C#", ns["Day"]),
            ("GLM", ns["GLM"]),
            ("Eigen", ns["Eigen"]),
            ("SciPy", ns["SciPy"]),
        ];
        (string Label, double Time)[] rows =
            [.. all.Where(row => !double.IsNaN(row.Time)).OrderByDescending(row => row.Time)];

        using var plot = new Plot();
        foreach ((int row, (string label, double time)) in rows.Index())
        {
            Color colour = label.StartsWith("EulerGen", StringComparison.Ordinal) ? ChartStyle.Ours : Colors.Silver;
            AddBar(plot, row, 1000 / time, 0.8, colour, $"{Markdown.Time(time)} ns");
        }

        plot.Axes.SetLimitsX(0, 1150 / rows[^1].Time);
        NameRows(plot, [.. rows.Select(row => row.Label)]);
        plot.Finish(
            "Quaternion to Euler angles, in float",
            $"Million rotations a second. {ns.Processor}, {ns["vector bits"]}-bit vectors");
        plot.SavePng(path, ChartStyle.Width, 460);
    }

    private static void AddBar(Plot plot, double row, double length, double thickness, Color colour, string label)
    {
        plot.Add.Bar(new Bar
        {
            Position = row,
            Value = length,
            Size = thickness,
            Orientation = Orientation.Horizontal,
            FillColor = colour,
            LineWidth = 0,
        });
        plot.Label(label, Math.Max(length, 0), row, Colors.Black, Alignment.MiddleLeft).OffsetX = 5;
    }

    private static void NameRows(Plot plot, string[] names)
    {
        plot.Axes.Left.SetTicks([.. names.Select((_, row) => (double)row)], names);
        plot.Axes.SetLimitsY(-0.6, names.Length - 0.4);
        plot.HideGrid();
    }
}
