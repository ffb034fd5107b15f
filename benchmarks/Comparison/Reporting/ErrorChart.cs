using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace EulerGen.Benchmarks;

/// <summary>
/// Error against distance from lock. The good methods lie too close to tell apart, so a second panel enlarges them.
/// </summary>
internal static class ErrorChart
{
    private const double EnlargedEpsilons = 7;

    private static readonly Line Default = new("EulerGen, quaternion", "EulerGen", ChartStyle.Ours, 4);
    private static readonly Line Precise =
        new("EulerGen `Precise`, quaternion", "EulerGen Precise", Color.FromHex("#1690d0"), 4, IsLabelBelow: true);
    private static readonly Line Textbook =
        new("Textbook", "Textbook formula", Color.FromHex("#c0392b"), 2, LabelAt: 26);
    private static readonly Line Godot =
        new("GodotSharp", "GodotSharp", Color.FromHex("#c26a00"), 2, LabelAt: 14);
    private static readonly Line Day = new("Day", "Day's method", Color.FromHex("#1e8449"), 2);
    private static readonly Line Eigen = new("Eigen", "Eigen", Color.FromHex("#555555"), 2);
    private static readonly Line SciPy =
        new("SciPy", "SciPy", Color.FromHex("#8e44ad"), 2, LabelAt: 24, IsLabelBelow: true);

    public static void Draw(Curve[] all, string precision, string path)
    {
        Curve[] curves = [.. all.Where(curve => curve.Precision == precision)];
        bool isFloat = precision == "float";
        var panels = new Multiplot();
        panels.AddPlots(2);

        Plot whole = panels.GetPlot(0);
        AddLines(whole, curves, [Textbook, isFloat ? Godot : SciPy, Default], (_, error) => Math.Log10(error));
        whole.Axes.Left.TickGenerator = PowersOfTen();
        whole.Axes.AutoScaleY();
        whole.YLabel("Worst error, rad");
        whole.Finish($"Error on the way into gimbal lock, in {precision}", "");
        whole.Layout.Fixed(new PixelPadding(left: 85, right: 20, bottom: 35, top: 45));

        Plot enlarged = panels.GetPlot(1);
        Line[] good = isFloat ? [Default, Day, SciPy, Precise] : [Default, Eigen, Precise];
        AddLines(enlarged, curves, good, (curve, error) => curve.InEpsilons(error));
        enlarged.Axes.SetLimitsY(0, EnlargedEpsilons);
        enlarged.YLabel("The best, enlarged, in ε");
        enlarged.Finish("", "Distance from lock, rad; the last point is the lock itself");
        enlarged.Layout.Fixed(new PixelPadding(left: 85, right: 20, bottom: 60, top: 10));

        panels.SavePng(path, ChartStyle.Width, 620);
    }

    private static void AddLines(Plot plot, Curve[] curves, Line[] lines, Func<Curve, double, double> height)
    {
        double[] across = [.. curves[0].Distances.Select(Math.Log10)];
        foreach (Line line in lines)
        {
            if (curves.FirstOrDefault(each => each.Name == line.Method) is not { } curve)
            {
                continue;
            }

            double[] heights = [.. curve.Errors.Select(error => height(curve, error))];
            Scatter drawn = plot.Add.ScatterLine(across, heights, line.Colour);
            drawn.LineWidth = line.Width;
            Alignment side = line.IsLabelBelow ? Alignment.UpperCenter : Alignment.LowerRight;
            Text label = plot.Label(line.Label, across[line.LabelAt], heights[line.LabelAt], line.Colour, side);
            label.OffsetY = line.IsLabelBelow ? 6 : -8;
        }

        plot.Axes.SetLimitsX(across[0], across[^1]);
        double[] powers = [.. Enumerable.Range(0, (int)-across[^1] + 1).Select(power => (double)-power)];
        plot.Axes.Bottom.SetTicks(powers, [.. powers.Select(PowerOfTen)]);
        plot.HideGrid();
    }

    private static string PowerOfTen(double power) => power == 0 ? "1" : $"1e{power}";

    private static NumericAutomatic PowersOfTen() => new()
    {
        IntegerTicksOnly = true,
        MinorTickGenerator = new EvenlySpacedMinorTickGenerator(0),
        LabelFormatter = PowerOfTen,
    };

    /// <summary>A curve, and the bin above or below which its label stands clear of the others.</summary>
    private sealed record Line(
        string Method, string Label, Color Colour, float Width, int LabelAt = 20, bool IsLabelBelow = false);
}
