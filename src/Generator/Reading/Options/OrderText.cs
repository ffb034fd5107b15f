using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads the spellings of an order: "ZXZ", "Z-X-Z", "z x z", "Z-Y'-X''", "313" and "3-1-3".</summary>
internal static class OrderText
{
    private const string Example = "Write one to three of the axes X, Y and Z, such as \"ZYX\", \"Z-X-Z\" or \"313\".";

    /// <summary>The order of upper-case letters that are known to be valid.</summary>
    public static Order FromLetters(string letters) =>
        new(letters, letters.Select(letter => Axis.Along(letter - 'X')).ToArray());

    /// <summary>
    /// Reads an order. <paramref name="extrinsic"/> is null where nothing states the frame, which the corrections
    /// would.
    /// </summary>
    public static Order Parse(string? text, bool? extrinsic, Location place, Func<Correction[]> frames)
    {
        string letters = "";
        (bool lowerCase, bool primed, bool digits, bool named) = (false, false, false, false);
        foreach (char c in text ?? "")
        {
            if (c is '\'' or '′' or '″' or '’' && letters.Length > 1)
            {
                primed = true;
            }
            else if (letters.Length < 3 && "XYZxyz123".IndexOf(c) is >= 0 and var index)
            {
                letters += "XYZ"[index % 3];
                (lowerCase, digits, named) = (lowerCase || index / 3 == 1, digits || index >= 6, named || index < 6);
            }
            else if (c is not (' ' or '-' or '–' or ','))
            {
                throw Rules.BadOrder.At(place, $"{Wording.Quote(text!)} is not an order. {Example}");
            }
        }

        if (letters.Length == 0 || (digits && named))
        {
            throw Rules.BadOrder.At(place, $"{Wording.Quote(text ?? "")} is not an order. {Example}");
        }

        if (RepeatsAnAxis(letters))
        {
            throw Rules.BadOrder.At(
                place,
                $"'{letters}' turns about one axis twice in a row, which is a single turn. "
                + "Put another axis between them, as in \"ZXZ\".");
        }

        if (primed && extrinsic == true)
        {
            throw Rules.BadOrder.At(
                place,
                "Primes say that the axes are intrinsic, but the frame is extrinsic. "
                + $"Write \"{letters}\", or remove Frame.");
        }

        if (lowerCase && !primed && extrinsic is null)
        {
            throw Rules.AmbiguousFrame.At(
                place,
                "Lower case means extrinsic in SciPy and the plain product, which is intrinsic, in textbooks. "
                + $"Add a Frame, or write \"{letters}\" for intrinsic.",
                frames());
        }

        return FromLetters(letters);
    }

    public static bool RepeatsAnAxis(string letters) =>
        letters.Skip(1).Where((letter, i) => letter == letters[i]).Any();
}
