using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Examples;

/// <summary>One <c>[EulerExample]</c>, with its numbers as they were typed.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Quaternion">Its four numbers, or null where it has a matrix.</param>
/// <param name="Angles">Its angles.</param>
/// <param name="Example">What they mean for the method.</param>
internal sealed record WrittenExample(AttributeData Attribute, double[]? Quaternion, double[] Angles, Example Example)
{
    private const double HalfTurn = 180;

    public static WrittenExample Read(AttributeData attribute, ExampleTarget target)
    {
        double[]? quaternion = Numbers(attribute, "Quaternion", 4, "Write four, as x, y, z, w.");
        double[]? matrix =
            Numbers(attribute, "Matrix", 9, "Write nine, row by row; of a larger matrix, the top left 3×3.");
        string anglesAdvice = $"Write one for each of the method's angles: {string.Join(", ", target.AngleNames)}.";
        double[] angles = Numbers(attribute, "Angles", target.AngleNames.Count, anglesAdvice)
            ?? throw Rules.BadExample.At(attribute.Place(), $"The example has no Angles. {anglesAdvice}");

        (string form, TypedRotation typed) = (quaternion, matrix) switch
        {
            (not null, null) => ("Quaternion", TypedRotation.OfQuaternion(quaternion)),
            (null, not null) => ("Matrix", TypedRotation.OfMatrix(matrix, target.HasRowVectors)),
            (null, null) => throw Rules.BadExample.At(
                attribute.Place(),
                "The example has no rotation. Add Quaternion with x, y, z and w, or Matrix with nine numbers."),
            _ => throw Rules.BadExample.At(
                attribute.PlaceOfOption("Matrix"),
                "An example has a Quaternion or a Matrix. Remove one, or give it an [EulerExample] of its own."),
        };
        if (typed.Fault is not null)
        {
            throw Rules.BadExample.At(attribute.PlaceOfOption(form), typed.Fault);
        }

        var example = new Example(typed.Rotation, target.InUnit(angles), Within(attribute));
        return new WrittenExample(
            attribute, quaternion, angles, example with { IsQuaternion = quaternion is not null });
    }

    private static TypedConstant? Stated(AttributeData attribute, string name) => attribute.NamedArguments
        .Where(option => option.Key == name)
        .Select(option => (TypedConstant?)option.Value)
        .FirstOrDefault();

    private static double Number(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Primitive, Value: double value } ? value : double.NaN;

    /// <summary>An option's numbers; null where it is not stated.</summary>
    private static double[]? Numbers(AttributeData attribute, string name, int count, string advice)
    {
        if (Stated(attribute, name) is not { } stated)
        {
            return null;
        }

        double[] numbers =
            stated is { Kind: TypedConstantKind.Array, IsNull: false } ? [.. stated.Values.Select(Number)] : [];
        Location place = attribute.PlaceOfOption(name);
        if (stated.Kind == TypedConstantKind.Error
            || numbers.Any(number => double.IsNaN(number) || double.IsInfinity(number)))
        {
            throw Rules.BadExample.At(place, $"{name} must be an array of finite constants. {advice}");
        }

        return numbers.Length == count
            ? numbers
            : throw Rules.BadExample.At(place, $"{name} has {Wording.Count(numbers.Length, "number")}. {advice}");
    }

    private static double Within(AttributeData attribute)
    {
        double within = Stated(attribute, "Within") is { } stated ? Number(stated) : Example.UsualTolerance;
        return within is > 0 and < HalfTurn
            ? within
            : throw Rules.BadExample.At(
                attribute.PlaceOfOption("Within"),
                "Within is an angle in degrees, above 0 and below 180. Write one such as 0.5, or remove it for 0.1.");
    }
}
