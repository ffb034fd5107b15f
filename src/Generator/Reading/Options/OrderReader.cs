using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the axes: from the attribute, a preset, the members of an enum, or parameters.</summary>
internal sealed class OrderReader(ReaderContext context)
{
    // The error bound for arbitrary axes holds from 10°; the rest allows for axes given to a few digits.
    private const double CloseDegrees = 9.99;

    private readonly Settings settings = context.Settings;
    private readonly AttributeData attribute = context.Settings.Attribute;

    public AngleConvention Read(Item? selector, int runTimeAxes, Location? firstAxis)
    {
        bool anyAxes = attribute.Is(Attributes.Axes);
        int arguments = attribute.ConstructorArguments.Length;
        if (runTimeAxes > 0 && !(anyAxes && arguments == 0))
        {
            throw Rules.BadSignature.At(firstAxis!, "The attribute already gives the axes. Remove [Axis], or write [EulerAxes] with no axes.");
        }

        if (anyAxes && arguments == 0)
        {
            return runTimeAxes is < 1 or > 3 ? throw Rules.BadAxis.At(attribute.Place(), "[EulerAxes] needs one to three axes. Write them in the attribute, or add vector parameters marked [Axis].")
                : selector is not null ? throw Rules.BadEnum.At(selector.Place, "An enum cannot reorder [Axis] parameters. Remove it, and pass the axes in the order wanted.")
                : new AngleConvention([new Order("Run-time axes", default)], runTimeAxes, settings, null);
        }

        Order[] orders = selector is not null ? FromEnum(selector, anyAxes ? ConstantAxes() : null) : [anyAxes ? Checked(new Order("Constant axes", ConstantAxes()), attribute.PlaceOfArgument) : Named()];
        return new AngleConvention(orders, orders[0].Axes.Count, settings, settings.Preset);
    }

    private Order Named()
    {
        if (settings.Preset is { } preset)
        {
            string[] names = preset.Names.Split(' ');
            return new Order(preset.Order, preset.Order.Select((letter, i) => Axis.Along(letter - 'X', preset.Reversed.Split(' ').Contains(names[i]) ? -1 : 1)).ToArray());
        }

        return attribute.ConstructorArguments.Length == 0
            ? throw Rules.BadOrder.At(attribute.Place(), "There is no order. Write [EulerOrder(\"ZYX\")], or add a parameter of an enum whose members are named for orders.")
            : settings.ParseOrder(attribute.ConstructorArguments[0].Value as string, attribute.PlaceOfArgument(0));
    }

    private Axis[] ConstantAxes() => [.. attribute.ConstructorArguments.Select((argument, index) =>
    {
        double[] parts = argument is { Kind: TypedConstantKind.Array, IsNull: false } ? [.. argument.Values.Select(part => part.Value as double? ?? double.NaN)] : [];
        string? fault = parts.Length != 3 ? $"has {parts.Length} numbers"
            : parts.Any(part => double.IsNaN(part) || double.IsInfinity(part)) ? "is not finite"
            : parts.All(part => part == 0) ? "is zero"
            : null;
        if (fault is not null)
        {
            throw Rules.BadAxis.At(attribute.PlaceOfArgument(index), $"This axis {fault}. Write three finite numbers that are not all zero, such as [0, 0, 1].");
        }

        return new Axis(parts[0], parts[1], parts[2]).Unit;
    })];

    private Order Checked(Order order, Func<int, Location> placeOfAxis)
    {
        for (int i = 1; i < order.Axes.Count; i++)
        {
            double sine = Axis.SineBetween(order.Axes[i - 1], order.Axes[i]);
            if (sine <= Axis.ParallelSine)
            {
                throw Rules.ParallelAxes.At(placeOfAxis(i), "This axis is parallel to its neighbour, so the two turns are one. Remove one of them, or put another axis between them.");
            }

            double degrees = Math.Asin(Math.Min(sine, 1)) * 180 / Math.PI;
            var warning = new Finding(
                Rules.CloseAxes,
                placeOfAxis(i),
                FormattableString.Invariant($"This axis is only {degrees:0.####}° from the line of its neighbour, and below 10° the angles lose accuracy. Check the axes; if they are right, use double and suppress this warning."));
            if (degrees < CloseDegrees && !context.Warnings.Contains(warning))
            {
                context.Warnings.Add(warning);
            }
        }

        return order;
    }

    private Order[] FromEnum(Item selector, Axis[]? axes)
    {
        if (axes is null && attribute.ConstructorArguments.Length > 0 && settings.Preset?.IsByAxis != true)
        {
            throw Rules.BadEnum.At(selector.Place, "The attribute already gives the order. Remove this parameter, or write [EulerOrder] with no order.");
        }

        List<Order> orders = [];
        foreach (IGrouping<object?, IFieldSymbol> aliases in selector.Type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue).GroupBy(field => field.ConstantValue))
        {
            IFieldSymbol[] named = [.. aliases.Where(field => IsOrder(field.Name.ToUpperInvariant(), axes?.Length ?? 3))];
            if (named.Select(field => field.Name.ToUpperInvariant()).Distinct().Count() != 1)
            {
                throw Rules.BadEnum.At(selector.TypePlace, $"The member {Wording.Quote(aliases.Last().Name)} does not name an order of its own. Give every value one name such as Xyz or ZXZ.");
            }

            string letters = named[0].Name.ToUpperInvariant();
            Order order = axes is null
                ? OrderText.FromLetters(letters)
                : Checked(new Order(letters, letters.Select(letter => axes[letter - 'X']).ToArray()), i => attribute.PlaceOfArgument(Math.Max(letters[i - 1], letters[i]) - 'X'));
            orders.Add(order with { Member = $"{Names.Of(selector.Type)}.{named[0].Name}" });
        }

        return orders.Select(order => order.Axes.Count).Distinct().Count() == 1
            ? [.. orders]
            : throw Rules.BadEnum.At(selector.TypePlace, "The enum needs members that all name the same number of axes, such as Xyz and Zxz.");

        static bool IsOrder(string letters, int available) =>
            letters.Length is > 0 and <= 3 && letters.All(letter => letter >= 'X' && letter < 'X' + available) && !OrderText.RepeatsAnAxis(letters);
    }
}
