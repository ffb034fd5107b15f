using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads and checks the axes that <c>[EulerAxes]</c> gives.</summary>
internal sealed class ConstantAxes(ReaderContext context)
{
    // The error bound for arbitrary axes holds from 10°; the rest allows for axes given to a few digits.
    private const double CloseDegrees = 9.99;

    private readonly AttributeData attribute = context.Settings.Attribute;

    public Axis[] Read() => [.. attribute.ConstructorArguments.Select(Read)];

    /// <summary>The order, once its neighbours are known not to be parallel.</summary>
    public Order Checked(Order order, Func<int, Location> placeOfAxis)
    {
        for (int i = 1; i < order.Axes.Count; i++)
        {
            double sine = Axis.SineBetween(order.Axes[i - 1], order.Axes[i]);
            if (sine <= Axis.ParallelSine)
            {
                throw Rules.ParallelAxes.At(
                    placeOfAxis(i),
                    "This axis is parallel to its neighbour, so the two turns are one. "
                    + "Remove one of them, or put another axis between them.");
            }

            double degrees = Math.Asin(Math.Min(sine, 1)) * 180 / Math.PI;
            if (degrees < CloseDegrees)
            {
                WarnOnce(placeOfAxis(i), degrees);
            }
        }

        return order;
    }

    private static string? Fault(double[] parts)
    {
        if (parts.Length != 3)
        {
            return $"has {Wording.Count(parts.Length, "number")}";
        }

        if (parts.Any(part => double.IsNaN(part) || double.IsInfinity(part)))
        {
            return "is not finite";
        }

        return parts.All(part => part == 0) ? "is zero" : null;
    }

    private Axis Read(TypedConstant argument, int index)
    {
        double[] parts = argument is { Kind: TypedConstantKind.Array, IsNull: false }
            ? [.. argument.Values.Select(part => part.Value as double? ?? double.NaN)]
            : [];
        return Fault(parts) is { } fault
            ? throw Rules.BadAxis.At(
                attribute.PlaceOfArgument(index),
                $"This axis {fault}. Write three finite numbers that are not all zero, such as [0, 0, 1].")
            : new Axis(parts[0], parts[1], parts[2]).Unit;
    }

    private void WarnOnce(Location place, double degrees)
    {
        var warning = new Finding(
            Rules.CloseAxes,
            place,
            FormattableString.Invariant($"This axis is only {degrees:0.####}° from the line of its neighbour, ")
            + "and below 10° the angles lose accuracy. "
            + "Check the axes; if they are right, use double and suppress this warning.");
        if (!context.Warnings.Contains(warning))
        {
            context.Warnings.Add(warning);
        }
    }
}
