using ScottPlot;
using ScottPlot.Plottables;

namespace EulerGen.Benchmarks;

/// <summary>What all the charts share.</summary>
internal static class ChartStyle
{
    public const int Width = 900;

    public static readonly Color Ours = Color.FromHex("#0b5cad");
    public static readonly Color OursLight = Color.FromHex("#6db3ec");

    private const string Font = "DejaVu Sans";
    private const int TextSize = 14;

    public static Text Label(this Plot plot, string text, double x, double y, Color colour, Alignment alignment)
    {
        Text label = plot.Add.Text(text, x, y);
        label.LabelFontName = Font;
        label.LabelFontSize = TextSize;
        label.LabelFontColor = colour;
        label.LabelAlignment = alignment;
        label.OffsetY = 2;
        return label;
    }

    public static void Finish(this Plot plot, string title, string caption)
    {
        plot.Title(title, 18);
        plot.XLabel(caption, TextSize);
        plot.Font.Set(Font);
        foreach (IAxis axis in (IAxis[])[plot.Axes.Left, plot.Axes.Bottom])
        {
            axis.TickLabelStyle.FontName = Font;
            axis.TickLabelStyle.FontSize = TextSize;
            axis.Label.FontSize = TextSize;
            axis.Label.Bold = false;
        }
    }
}
