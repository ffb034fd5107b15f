using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>Decides which member holds which angle.</summary>
internal static class AngleLayouts
{
    /// <summary>The port with its places set, and its angle types told the unit.</summary>
    public static Port Arranged(Port port, Operand operand)
    {
        AngleConvention convention = operand.Subject.Convention;
        bool? byAxis = convention.Settings.Says("Layout", "ByAxis");
        bool inDegrees = convention.Settings.Options.Degrees;
        return port with
        {
            Places =
                convention.Orders.Select(order => (EquatableArray<int>)Places(port, operand, order, byAxis)).ToArray(),
            Slots = port.Slots.Select(slot => slot with { CountsDegrees = inDegrees && slot.AngleType is not null })
                .ToArray(),
        };
    }

    /// <summary>
    /// For each angle of the sequence, the index of the member that holds it, under a layout that may be unstated.
    /// </summary>
    public static int[] Places(Port port, Operand operand, Order order, bool? byAxis)
    {
        string[] names = [.. port.Indexed.Select(slot => slot.Name)];
        Preset? preset = operand.Subject.Convention.Preset;
        if (order.HasDistinctCoordinates)
        {
            string[] letters = [.. order.Axes.Select(axis => AngleNames.Axes[axis.Coordinate])];

            // A preset that names its own angles keeps their order in a vector too.
            bool isByAxisUnlessStated =
                operand.Reading.IsByAxis || (preset?.IsByAxis ?? AngleNames.FindExactly(names, letters) is not null);
            if (byAxis ?? isByAxisUnlessStated)
            {
                return AngleNames.Find(names, letters) ?? [.. order.Axes.Select(axis => axis.Coordinate)];
            }
        }

        if (byAxis is null && preset is { IsByAxis: false })
        {
            string[] ownNames = preset.Names.Split(' ');
            return AngleNames.Find(names, ownNames) ?? AngleNames.FindExactly(preset.Held.Split(' '), ownNames)!;
        }

        return [.. Enumerable.Range(0, names.Length)];
    }
}
