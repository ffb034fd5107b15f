using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the axes: from the attribute, a preset, the members of an enum, or parameters.</summary>
internal sealed class OrderReader(ReaderContext context)
{
    private readonly Settings settings = context.Settings;
    private readonly AttributeData attribute = context.Settings.Attribute;
    private readonly ConstantAxes constantAxes = new(context);

    private bool HasArguments => attribute.ConstructorArguments.Length > 0;

    public AngleConvention Read(Item? selector, int runTimeAxes, Location? firstAxis)
    {
        if (settings.Restated is { } restated)
        {
            return AngleConvention.Of(restated.ToOrder(), settings, settings.Preset);
        }

        bool takesAnyAxes = attribute.Is(Attributes.Axes);
        if (takesAnyAxes && !HasArguments)
        {
            return RunTimeAxes(selector, runTimeAxes);
        }

        if (runTimeAxes > 0)
        {
            throw Rules.BadSignature.At(
                firstAxis!,
                "The method takes its axes from parameters only under [EulerAxes] with no axes. "
                + "Write that, or remove [Axis].");
        }

        if (!context.Attributes.HasAxes)
        {
            Signature.Refuse(
                selector, "An enum gives an order only under [EulerOrder]. Add that, or remove this parameter.");
            return AngleConvention.None(settings);
        }

        if (selector is not null)
        {
            Order[] orders = FromEnum(selector, takesAnyAxes ? constantAxes.Read() : null);
            return new AngleConvention(orders, orders[0].Axes.Count, settings, settings.Preset);
        }

        Order order = takesAnyAxes
            ? constantAxes.Checked(new Order("Constant axes", constantAxes.Read()), attribute.PlaceOfArgument)
            : Named();
        return AngleConvention.Of(order, settings, settings.Preset);
    }

    private static bool IsOrder(string letters, int available) =>
        letters.Length is > 0 and <= 3 && letters.All(letter => letter >= 'X' && letter < 'X' + available)
            && !OrderText.RepeatsAnAxis(letters);

    private AngleConvention RunTimeAxes(Item? selector, int count)
    {
        if (count is < 1 or > 3)
        {
            throw Rules.BadAxis.At(
                attribute.Place(),
                "[EulerAxes] needs one to three axes. "
                + "Write them in the attribute, or add vector parameters marked [Axis].");
        }

        if (selector is not null)
        {
            throw Rules.BadEnum.At(
                selector.Place,
                "An enum cannot reorder [Axis] parameters. Remove it, and pass the axes in the order wanted.");
        }

        return new AngleConvention([new Order("Run-time axes", default)], count, settings, null);
    }

    private Order Named()
    {
        if (HasArguments)
        {
            return settings.ReadOrder();
        }

        throw Rules.BadOrder.At(
            attribute.Place(),
            "There is no order. Write [EulerOrder(\"ZYX\")], add an [EulerExample] to have it found, "
            + "or add a parameter of an enum whose members are named for orders.");
    }

    private Order[] FromEnum(Item selector, Axis[]? axes)
    {
        if (axes is null && HasArguments && settings.Preset?.IsByAxis != true)
        {
            throw Rules.BadEnum.At(
                selector.Place,
                "The attribute already gives the order. Remove this parameter, or write [EulerOrder] with no order.");
        }

        Order[] orders =
        [
            .. selector.Type.GetMembers().OfType<IFieldSymbol>()
                .Where(field => field.HasConstantValue)
                .GroupBy(field => field.ConstantValue)
                .Select(aliases => OrderOf(selector, [.. aliases], axes)),
        ];
        return orders.Select(order => order.Axes.Count).Distinct().Count() == 1
            ? orders
            : throw Rules.BadEnum.At(
                selector.TypePlace,
                "The enum needs members that all name the same number of axes, such as Xyz and Zxz.");
    }

    /// <summary>The order of one value of the enum, which may have several names.</summary>
    private Order OrderOf(Item selector, IFieldSymbol[] aliases, Axis[]? axes)
    {
        IFieldSymbol[] named = [.. aliases.Where(field => IsOrder(field.Name.ToUpperInvariant(), axes?.Length ?? 3))];
        if (named.Select(field => field.Name.ToUpperInvariant()).Distinct().Count() != 1)
        {
            throw Rules.BadEnum.At(
                selector.TypePlace,
                $"The member {Wording.Quote(aliases.Last().Name)} does not name an order of its own. "
                + "Give every value one name such as Xyz or ZXZ.");
        }

        string letters = named[0].Name.ToUpperInvariant();
        Location PlaceOfLaterAxis(int i) => attribute.PlaceOfArgument(Math.Max(letters[i - 1], letters[i]) - 'X');
        Order order = axes is null
            ? OrderText.FromLetters(letters)
            : constantAxes.Checked(
                new Order(letters, letters.Select(letter => axes[letter - 'X']).ToArray()), PlaceOfLaterAxis);
        return order with { Member = $"{Names.Of(selector.Type)}.{named[0].Name}" };
    }
}
