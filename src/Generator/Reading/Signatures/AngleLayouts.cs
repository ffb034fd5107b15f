using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>Decides which member holds which angle, and warns where the members' names say otherwise.</summary>
internal sealed class AngleLayouts(ReaderContext context)
{
    private readonly Settings settings = context.Settings;
    private readonly List<Finding> warnings = context.Warnings;

    private static readonly string[] AxisNames = ["x", "y", "z"];

    /// <summary>Whether an order can be held by axis.</summary>
    public static bool HasDistinctCoordinates(Order order) => order.Axes.Select(axis => axis.Coordinate).Where(coordinate => coordinate >= 0).Distinct().Count() == 3;

    /// <summary>Sets the port's places. The preset's layout describes its own order, and so not that of <c>From</c>.</summary>
    public Port Arrange(Port port, AngleConvention convention, Item item)
    {
        string[] names = [.. port.Indexed.Select(slot => slot.Name.ToLowerInvariant())];
        (Order[] orders, Preset? preset) = (convention.Orders, convention.Preset);
        EquatableArray<int>[] places = [.. orders.Select(order => (EquatableArray<int>)Places(names, order, preset))];
        if (orders.Length == 1 && Contradiction(names, orders[0], places[0]) is var (place, axis) && !warnings.Any(warning => warning.Rule.Equals(Rules.MisleadingNames)))
        {
            warnings.Add(new Finding(
                Rules.MisleadingNames,
                item.Place,
                $"{Wording.Quote(port.Indexed.ElementAt(place).Name)} holds the angle about {"XYZ"[axis]}, because the angles follow the order {orders[0].Text}. "
                + "List them in that order, as in (yaw, pitch, roll) for \"ZYX\", or keep the names and write \"XYZ\" with Frame = EulerFrame.Extrinsic."));
        }

        return port with { Places = places };
    }

    private static int[]? Match(string[] names, IEnumerable<string> wanted) =>
        wanted.Select(name => Array.IndexOf(names, name)).ToArray() is var places && places.Length == names.Length && !places.Contains(-1) ? places : null;

    private int[] Places(string[] names, Order order, Preset? preset)
    {
        bool? byAxis = settings.Says("Layout", "ByAxis");
        if (byAxis != false && HasDistinctCoordinates(order))
        {
            // A preset that names its own angles keeps their order in a vector too.
            int[]? named = Match(names, order.Axes.Select(axis => AxisNames[axis.Coordinate]));
            if (byAxis == true || (preset?.IsByAxis ?? named is not null))
            {
                return named ?? [.. order.Axes.Select(axis => axis.Coordinate)];
            }
        }

        return byAxis is null && preset is { IsByAxis: false }
            ? Match(names, preset.Names.Split(' ')) ?? Match(preset.Held.Split(' '), preset.Names.Split(' '))!
            : [.. Enumerable.Range(0, names.Length)];
    }

    /// <summary>A member whose name belongs to another axis than the one that it holds.</summary>
    private (int Place, int Axis)? Contradiction(string[] names, Order order, EquatableArray<int> places)
    {
        if (!HasDistinctCoordinates(order))
        {
            return null;
        }

        // Fields disagree on which axis is up or forward, but in none is it X that points up.
        bool aircraft = Match(names, ["yaw", "pitch", "roll"]) is not null;
        bool lettered = !settings.States("Layout") && names.All(name => name.Length > 1) && ComponentNames.ByLastLetter(names, name => name, "xyz") is not null;
        for (int i = 0; i < 3; i++)
        {
            (string name, int axis) = (names[places[i]], order.Axes[i].Coordinate);
            if ((aircraft && name == "yaw" && axis == 0) || (lettered && name[name.Length - 1] != "xyz"[axis]))
            {
                return (places[i], axis);
            }
        }

        return null;
    }
}
