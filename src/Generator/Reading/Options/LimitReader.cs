using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the <c>[AngleLimit]</c> attributes of a method.</summary>
internal static class LimitReader
{
    // Beyond this a float cannot tell the angles within a turn apart usefully.
    private const double Largest = 1e6;

    public static Limit[] Read(ReaderContext context, JobKind kind, int joints)
    {
        List<Limit> limits = [];
        foreach (AttributeData attribute in context.Attributes.Named(Attributes.Limit))
        {
            Limit limit = Read(attribute);
            if (kind != JobKind.Extract)
            {
                Correction removal = context.Editor.Offer("Remove it", DeclarationEditor.Remove(attribute.Syntax()));
                throw Rules.BadOption.At(
                    attribute.Place(),
                    "[AngleLimit] applies only to a method that finds angles. Remove it.",
                    removal with { Shown = "" });
            }

            CheckJoint(attribute, limit.Index, joints, limits);
            CheckEnds(attribute, limit);
            limits.Add(limit);
        }

        return [.. limits];
    }

    private static Limit Read(AttributeData attribute)
    {
        static object? ValueOf(TypedConstant each) => each.Kind == TypedConstantKind.Primitive ? each.Value : null;
        object?[] values = [.. attribute.ConstructorArguments.Select(ValueOf)];
        return values.Length == 3 && (values[0], values[1], values[2]) is (int index, double min, double max)
            ? new Limit(index, min, max)
            : throw Rules.BadLimit.At(
                attribute.Place(), "A limit takes three constants. Write [AngleLimit(index, min, max)].");
    }

    private static void CheckJoint(AttributeData attribute, int index, int joints, List<Limit> earlier)
    {
        if (index < 0 || index >= joints)
        {
            throw Rules.BadLimit.At(
                attribute.PlaceOfArgument(0),
                FormattableString.Invariant(
                    $"There is no joint {index}. Write an index from 0 to {joints - 1}, in sequence order."));
        }

        if (earlier.Any(limit => limit.Index == index))
        {
            throw Rules.BadLimit.At(
                attribute.PlaceOfArgument(0), $"Joint {index} already has a limit. Keep one of the two.");
        }
    }

    private static void CheckEnds(AttributeData attribute, Limit limit)
    {
        static bool IsUsable(double end) => Math.Abs(end) <= Largest;
        if (!IsUsable(limit.Min) || !IsUsable(limit.Max))
        {
            throw Rules.BadLimit.At(
                attribute.PlaceOfArgument(IsUsable(limit.Min) ? 2 : 1),
                "A limit must be finite and at most 1e6 in size. For a joint without stops, remove the attribute.");
        }

        if (limit.Min > limit.Max)
        {
            throw Rules.BadLimit.At(
                attribute.PlaceOfArgument(1),
                "The limits are reversed. Write the lesser first; "
                + "a travel that crosses half a turn is written as 170, 190.");
        }
    }
}
