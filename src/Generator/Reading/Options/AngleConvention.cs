using EulerGen.Generator.Diagnostics;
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

    public static AngleConvention Of(Order order, Settings settings, Preset? preset) =>
        new([order], order.Axes.Count, settings, preset);

    /// <summary>That of the incoming angles of a conversion, if the method is one.</summary>
    public static AngleConvention? Incoming(ReaderContext context)
    {
        Settings settings = context.Settings;
        if (context.Attributes.Named(Attributes.From).FirstOrDefault() is { } attribute)
        {
            var own = new Settings(attribute, context.Editor);
            return settings.States("From")
                ? throw Rules.BadOption.At(
                    settings.PlaceOf("From"),
                    "From and [EulerFrom] both give the incoming order.",
                    settings.OfferToRemove("From"))
                : Of(own.ReadOrder(), own, own.Preset);
        }

        // A preset's names describe its own order. Only a layout by axis carries over to another.
        Preset? preset = settings.Preset?.IsByAxis == true ? settings.Preset : null;
        return settings.States("From")
            ? Of(settings.ParseOrder(settings.Text("From"), settings.PlaceOf("From")), settings, preset)
            : null;
    }
}
