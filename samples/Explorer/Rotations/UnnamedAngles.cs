using EulerGen.Generator.Reading;

namespace EulerGen.Explorer;

/// <summary>The layout of three angles whose names mean nothing to EulerGen, as in the page's declarations.</summary>
internal static class UnnamedAngles
{
    /// <summary>Where each angle of the sequence is held; null if the spelling's layout cannot apply.</summary>
    public static int[]? Places(Spelling spelling)
    {
        if (spelling.ByAxis == true)
        {
            int[] coordinates = [.. spelling.Axes.Select(axis => axis.Coordinate)];
            return coordinates.Distinct().Count() == 3 ? coordinates : null;
        }

        if (spelling is { ByAxis: null, Preset: { } name })
        {
            Preset preset = Presets.All[name];
            return [.. preset.Names.Split(' ').Select(angle => Array.IndexOf(preset.Held.Split(' '), angle))];
        }

        return [0, 1, 2];
    }
}
