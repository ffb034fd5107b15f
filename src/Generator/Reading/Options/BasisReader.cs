using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the directions that a method names: its coordinate systems, and its forward axis.</summary>
internal static class BasisReader
{
    /// <summary>The compass's names for the letters of <see cref="CoordinateSystem.Letters"/>.</summary>
    private const string Compass = "NSWEUD";

    private static readonly string[] Lines = ["F or B (N or S)", "L or R (W or E)", "U or D"];

    public static BasisChange? Read(ReaderContext context)
    {
        if (context.Attributes.Named(Attributes.ChangeBasis).FirstOrDefault() is not { } attribute)
        {
            return null;
        }

        var own = new Settings(attribute, context.Editor);
        if (context.Attributes.HasAxes && attribute.NamedArguments.FirstOrDefault().Key is { } option)
        {
            throw Rules.BadOption.At(
                own.PlaceOf(option),
                $"{option} belongs here only in a method without an order. "
                + "Move it to the attribute that gives the order.");
        }

        return new BasisChange(ReadSystem(attribute, 0), ReadSystem(attribute, 1));
    }

    public static Axis? Forward(Settings settings)
    {
        if (!settings.States("Forward"))
        {
            return null;
        }

        string text = settings.Text("Forward")!;
        string letter = text.Trim().ToUpperInvariant();
        int sign = letter.Length == 2 && letter[0] is '-' or '−' ? -1 : 1;
        letter = letter.Length == 2 && (sign < 0 || letter[0] == '+') ? letter.Substring(1) : letter;
        return letter is "X" or "Y" or "Z"
            ? Axis.Along(letter[0] - 'X', sign)
            : throw Rules.BadBasis.At(
                settings.PlaceOf("Forward"),
                $"{Wording.Quote(text)} is not an axis. Write X, Y or Z with a sign, such as \"+X\" or \"-Z\".");
    }

    private static CoordinateSystem ReadSystem(AttributeData attribute, int index)
    {
        string text = attribute.ConstructorArguments[index].Value as string ?? "";
        Location place = attribute.PlaceOfArgument(index);
        string[] triples = [.. text.Split('/').Select(triple => triple.Trim().ToUpperInvariant())];
        if (triples.Length > 2
            || triples.Any(triple => triple.Length != 3 || triple.Any(letter => Plain(letter) is null)))
        {
            throw Rules.BadBasis.At(
                place,
                $"{Wording.Quote(text)} is not a coordinate system. Write where x, y and z point, from F, B, L, R, U, "
                + "D or N, S, W, E, as in \"RUF\"; or the world's and then the body's, as in \"ENU/FLU\".");
        }

        var system = new CoordinateSystem(Letters(triples[0], place), Letters(triples[triples.Length - 1], place));
        bool isLeftHanded = CoordinateSystem.IsLeftHanded(system.World);
        if (isLeftHanded != CoordinateSystem.IsLeftHanded(system.Body))
        {
            (string world, string body) = isLeftHanded ? ("left", "right") : ("right", "left");
            (string one, string other) = isLeftHanded ? ("FRU", "RUF") : ("FLU", "FRD");
            throw Rules.BadBasis.At(
                place,
                $"The world '{triples[0]}' is {world}-handed and the body '{triples[1]}' {body}-handed, so no rotation "
                + $"takes one to the other. Write a {world}-handed body, such as \"{triples[0]}/{one}\" or "
                + $"\"{triples[0]}/{other}\".");
        }

        return system;
    }

    private static char? Plain(char letter) =>
        Math.Max(CoordinateSystem.Letters.IndexOf(letter), Compass.IndexOf(letter)) is >= 0 and var index
            ? CoordinateSystem.Letters[index]
            : null;

    private static string Letters(string triple, Location place)
    {
        string letters = string.Concat(triple.Select(Plain));
        int[] lines = [.. CoordinateSystem.Directions(letters).Select(direction => direction.Coordinate)];
        if (lines.Distinct().Count() == 3)
        {
            return letters;
        }

        IEnumerable<string> missing = Enumerable.Range(0, 3).Except(lines).Select(line => Lines[line]);
        throw Rules.BadBasis.At(
            place,
            $"'{triple}' puts two axes on one line. "
            + $"Write {string.Join(", and ", missing)} in place of what is repeated.");
    }
}
