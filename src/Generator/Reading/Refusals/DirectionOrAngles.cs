using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>
/// Settles a method with <c>Forward</c> and three numbers on each side. A direction cannot give three angles, so the
/// input must be the angles. But a user may have hoped otherwise, and so a vector must say so in its name.
/// </summary>
internal static class DirectionOrAngles
{
    private static readonly string[] AngleWords = ["angle", "euler", "rot"];

    public static JobMatch[] Settled(ReaderContext context, JobMatch[] matches)
    {
        JobMatch[] compositions =
            [.. matches.Where(match => match.Row is { Cue: Cue.Forward, Kind: JobKind.Compose })];
        if (matches.Length == 1 || compositions.Length != 1 || compositions[0].Inputs[0].Subject.AngleCount != 3)
        {
            return matches;
        }

        Operand input = compositions[0].Inputs[0];
        return MayBeADirection(input) ? throw Doubt(context.Editor, input.Subject.Items) : compositions;
    }

    private static bool MayBeADirection(Operand input)
    {
        string[] holders = [.. input.Subject.Items.Select(item => item.Name!)];
        IEnumerable<string> numbers =
            holders.Length > 1 ? holders : input.Reading.Members.Select(member => member.Name);
        return ComponentNames.ByLastLetter(numbers, name => name, "xyz") is not null && !holders.All(SaysAngles);
    }

    private static bool SaysAngles(string name) =>
        AngleWords.Any(word => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    private static RejectedException Doubt(DeclarationEditor editor, IReadOnlyList<Item> items)
    {
        string NewName(Item item) =>
            editor.FreeName(items.Count == 1 ? "angles" : "angle" + char.ToUpperInvariant(item.Name!.Last()));
        IEnumerable<TextEdit> renaming =
            items.Select(item => DeclarationEditor.Replace(item.Node!.Identifier.Span, NewName(item)));
        return Rules.AmbiguousType.At(
            items[0].Place,
            $"{items[0].Called} could be a direction or angles. One direction does not fix three angles, "
            + "so to look along it use one or two axes.",
            editor.Offer("To get the direction of some angles, call them so", renaming));
    }
}
