using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the <c>[AngleLimit]</c> attributes of a method.</summary>
internal static class LimitReader
{
    // Beyond this a float cannot tell the angles within a turn apart usefully.
    private const double Largest = 1e6;

    public static Limit[] Read(IMethodSymbol method, JobKind kind, int joints)
    {
        List<Limit> limits = [];
        foreach (AttributeData attribute in method.GetAttributes().Ours().Where(attribute => attribute.Is(Attributes.Limit)))
        {
            object?[] values = [.. attribute.ConstructorArguments.Select(argument => argument.Kind == TypedConstantKind.Primitive ? argument.Value : null)];
            if (values.Length != 3 || (values[0], values[1], values[2]) is not (int index, double min, double max))
            {
                throw Rules.BadLimit.At(attribute.Place(), "A limit takes three constants. Write [AngleLimit(index, min, max)].");
            }

            if (kind != JobKind.Extract)
            {
                throw Rules.BadOption.At(attribute.Place(), "[AngleLimit] applies only to a method that finds angles. Remove it.");
            }

            (int Argument, string Message)? fault =
                index < 0 || index >= joints ? (0, FormattableString.Invariant($"There is no joint {index}. Write an index from 0 to {joints - 1}, in sequence order."))
                : limits.Any(limit => limit.Index == index) ? (0, $"Joint {index} already has a limit. Keep one of the two.")
                : !(Math.Abs(min) <= Largest) || !(Math.Abs(max) <= Largest) ? (Math.Abs(min) <= Largest ? 2 : 1, "A limit must be finite and at most 1e6 in size. For a joint without stops, remove the attribute.")
                : min > max ? (1, "The limits are reversed. Write the lesser first; a travel that crosses half a turn is written as 170, 190.")
                : null;
            if (fault is var (argument, message))
            {
                throw Rules.BadLimit.At(attribute.PlaceOfArgument(argument), message);
            }

            limits.Add(new Limit(index, min, max));
        }

        return [.. limits];
    }
}
