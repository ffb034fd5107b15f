using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace EulerGen.Benchmarks;

internal static class Charts
{
    private static readonly Color OurColour = Color.FromHex("#0b5cad");

    public static void Speed(Speeds ns, string path)
    {
        (string Label, double Time)[] all =
        [
            ("EulerGen, batch", ns["batch quaternion"]),
            ("EulerGen, one call", ns["call quaternion"]),
            ("Textbook loop, g++ with libmvec", ns[OutsidePeers.Vectorised]),
            ("Textbook formula, C#", ns["Textbook"]),
            ("Stride", ns["Stride"]),
            ("GodotSharp", ns["GodotSharp"]),
            ("GLM", ns["GLM"]),
            ("Eigen", ns["Eigen"]),
            ("SciPy", ns["SciPy"]),
        ];
        (string Label, double Time)[] rows = [.. all.Where(row => !double.IsNaN(row.Time)).OrderByDescending(row => row.Time)];
        using var plot = new Plot();
        BarPlot bars = plot.Add.Bars(rows.Select((row, i) => new Bar
        {
            Position = i,
            Value = 1000 / row.Time,
            Label = $"{row.Time:#,0.0} ns",
            Orientation = Orientation.Horizontal,
            FillColor = row.Label.StartsWith("EulerGen", StringComparison.Ordinal) ? OurColour : Colors.Silver,
            LineWidth = 0,
        }).ToArray());
        bars.ValueLabelStyle.FontSize = 14;
        plot.Axes.Left.SetTicks([.. rows.Select((_, i) => (double)i)], [.. rows.Select(row => row.Label)]);
        plot.Axes.SetLimits(0, 1150 / rows[^1].Time, -0.6, rows.Length - 0.4);
        plot.HideGrid();
        Save(plot, "Quaternion to Euler angles, in float", $"Million rotations a second. {Report.Processor()}, {ns["vector bits"]}-bit vectors", path, 400);
    }

    public static void Errors(Curve[] curves, string precision, string path)
    {
        using var plot = new Plot();
        string[] colours = ["#0b5cad", "#3fb5f0", "#2ca02c", "#ff7f0e", "#d62728", "#9467bd", "#8c564b", "#e377c2", "#555555", "#bcbd22", "#17a589", "#000000"];
        List<string> names = [.. curves.Select(curve => curve.Name).Distinct()];
        foreach (Curve curve in curves.Where(curve => curve.Precision == precision))
        {
            bool ours = curve.Name.StartsWith("EulerGen", StringComparison.Ordinal);
            Scatter line = plot.Add.ScatterLine(curve.Distances.Select(Math.Log10).ToArray(), curve.Errors.Select(Math.Log10).ToArray());
            (line.LegendText, line.LineWidth, line.Color) = (curve.Name, ours ? 4 : 1.6f, Color.FromHex(colours[names.IndexOf(curve.Name) % colours.Length]));
            line.LinePattern = !ours && names.IndexOf(curve.Name) % 2 == 1 ? LinePattern.DenselyDashed : LinePattern.Solid;
        }

        plot.Axes.Bottom.TickGenerator = PowersOfTen();
        plot.Axes.Left.TickGenerator = PowersOfTen();
        plot.Axes.AutoScale(invertX: true);
        plot.ShowLegend(Edge.Right);
        plot.YLabel("Worst error, rad", 14);
        Save(plot, $"Error on the way into gimbal lock, in {precision}", "Distance from lock, rad; the last point is the lock itself", path, 480);

        static NumericAutomatic PowersOfTen() => new() { IntegerTicksOnly = true, LabelFormatter = power => power == 0 ? "1" : $"1e{power}" };
    }

    private static void Save(Plot plot, string title, string caption, string path, int height)
    {
        plot.Font.Set("DejaVu Sans");
        plot.Title(title, 18);
        plot.XLabel(caption, 14);
        plot.Axes.Left.TickLabelStyle.FontSize = plot.Axes.Bottom.TickLabelStyle.FontSize = 14;
        plot.Axes.Left.Label.Bold = plot.Axes.Bottom.Label.Bold = false;
        plot.SavePng(path, 900, height);
    }
}
