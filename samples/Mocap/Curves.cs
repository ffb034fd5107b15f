using System.Text;
using ScottPlot;

namespace EulerGen.Samples;

/// <summary>Draws one joint's angles, dashed before and solid after.</summary>
internal static class Curves
{
    private const int Width = 900;
    private const int Height = 420;

    public static byte[] Draw(Clip before, Clip after, string? name, string extension)
    {
        int[] candidates =
        [
            .. before.Joints.Index()
                .Where(joint => joint.Item.Turns.Length > 0 && (name is null || joint.Item.Name == name))
                .Select(joint => joint.Index),
        ];
        if (candidates.Length == 0 || before.Frames.Length == 0)
        {
            throw new ArgumentException(
                $"There is no joint {(name is null ? "" : InputException.Quote(name) + " ")}with rotation "
                + "curves to plot.");
        }

        int chosen = candidates.MaxBy(index => before.LargestJump(before.Joints[index]));
        using var plot = new Plot();
        Add(plot, before, before.Joints[chosen], "before", LinePattern.DenselyDashed, 1.5f);
        Add(plot, after, after.Joints[chosen], "after", LinePattern.Solid, 3);
        plot.Title(
            $"{before.Joints[chosen].Name}: {before.Joints[chosen].Axes} before, {after.Joints[chosen].Axes} after");
        plot.XLabel("Frame");
        plot.YLabel("Degrees");
        plot.ShowLegend(Edge.Right);
        return extension.ToUpperInvariant() switch
        {
            ".PNG" => plot.GetImageBytes(Width, Height, ImageFormat.Png),
            ".SVG" => Encoding.UTF8.GetBytes(plot.GetSvgXml(Width, Height)),
            _ => throw new ArgumentException("--plot takes a file name that ends in .png or .svg."),
        };
    }

    private static void Add(Plot plot, Clip clip, Joint joint, string label, LinePattern pattern, float width)
    {
        foreach ((double[] curve, char axis) in clip.Curves(joint).Zip(joint.Axes))
        {
            var line = plot.Add.Signal(
                curve, color: Color.FromHex(axis switch { 'X' => "#d62728", 'Y' => "#2ca02c", _ => "#0b5cad" }));
            (line.LegendText, line.LinePattern, line.LineWidth, line.MaximumMarkerSize) =
                ($"{axis} {label}", pattern, width, 0);
        }
    }
}
