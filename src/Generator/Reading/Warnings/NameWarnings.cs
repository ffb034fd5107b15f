using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>Warns where the names in a signature say something else than the method will do.</summary>
internal static class NameWarnings
{
    public static void Add(ReaderContext context, IReadOnlyList<MadePort> ports)
    {
        MadePort[] angles = [.. ports.Where(made => made.Operand.Reading.Shape == Shape.Angles)];
        Finding?[] warnings =
        [
            .. ports.Select(made => UnreadMembers.Warning(made.Operand)),
            MisplacedAngles.Warning(context, angles),
            .. angles.GroupBy(made => made.Operand.Subject.Convention.Settings)
                .Select(group => WrongUnit(group.Key, group)),
            ports.Select(made => QuaternionInAnUnmarkedBuffer(context, made, ports))
                .FirstOrDefault(hint => hint is not null),
        ];
        context.Warnings.AddRange(warnings.OfType<Finding>());
    }

    private static Finding? WrongUnit(Settings settings, IEnumerable<MadePort> ports)
    {
        // An angle type knows its unit, and an integer counts steps.
        bool inDegrees = settings.Options.Degrees;
        (string Name, Item Item, bool? SaysDegrees)[] named =
        [
            .. from made in ports
               where made.Port.Indexed.All(slot => slot.AngleType is null && !slot.Type.IsInteger)
               from name in made.Port.Indexed.Select(slot => slot.Name).Append(made.Port.Holder ?? "")
               select (name, made.Operand.Item, AngleNames.SaysDegrees(name)),
        ];
        if (named.FirstOrDefault(each => each.SaysDegrees == !inDegrees) is not { Name: { } wrong, Item: var item })
        {
            return null;
        }

        (string said, string meant) = inDegrees ? ("Radians", "degrees") : ("Degrees", "radians");
        bool allAgree = named.All(each => each.SaysDegrees != inDegrees);
        return new Finding(
            Rules.MisleadingUnit,
            item.Place,
            $"{Wording.Quote(wrong)} says {said.ToLowerInvariant()}, but the unit is {meant}. "
            + "Change the name or the unit.")
            .With(allAgree ? settings.Offer($"Use {said.ToLowerInvariant()}", "Unit", "AngleUnit." + said) : null);
    }

    private static Finding? QuaternionInAnUnmarkedBuffer(
        ReaderContext context, MadePort made, IReadOnlyList<MadePort> ports)
    {
        static bool SaysQuaternion(string? name) => name?.IndexOf("quat", StringComparison.OrdinalIgnoreCase) >= 0;
        Item item = made.Operand.Item;
        bool isTheOnlyRotation = ports.Count(each => each.Port.Form is not null) == 1;
        bool isCalledOne = item.Name == "q" || SaysQuaternion(item.Name)
            || (isTheOnlyRotation && SaysQuaternion(context.Editor.Method.Identifier.Text));
        if (!made.Port.IsUnmarkedBuffer || !isCalledOne)
        {
            return null;
        }

        string message = $"{item.Called} holds the nine numbers of a matrix, since no [Packed] says otherwise.";
        return new Finding(Rules.UnmarkedBuffer, item.Place, message)
            .With(PackedAdvice.For(context.Editor, item, "Xyzw", "Wxyz", "RowMajor3x3"));
    }
}
