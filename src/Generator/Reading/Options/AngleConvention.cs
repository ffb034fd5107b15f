using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What a set of angles in a signature means.</summary>
/// <param name="Orders">One order, or one for each member of an enum.</param>
/// <param name="Count">The number of angles.</param>
/// <param name="Settings">The attribute that gives their frame, unit and layout.</param>
/// <param name="Preset">The preset whose names and layout they follow.</param>
internal sealed record AngleConvention(Order[] Orders, int Count, Settings Settings, Preset? Preset)
{
    /// <summary>That of a method without angles.</summary>
    public static AngleConvention None(Settings settings) => new([new Order("No angles", default)], 0, settings, null);

    /// <summary>That of the incoming angles of a conversion, if the method is one.</summary>
    public static AngleConvention? Incoming(Settings settings)
    {
        // A preset's names describe its own order. Only a layout by axis carries over to another.
        Preset? preset = settings.Preset?.IsByAxis == true ? settings.Preset : null;
        return settings.ReadFrom() is { } from ? new AngleConvention([from], from.Axes.Count, settings, preset) : null;
    }
}
