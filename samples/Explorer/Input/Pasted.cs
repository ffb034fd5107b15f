using System.Text.RegularExpressions;

namespace EulerGen.Explorer;

/// <summary>Reads pasted numbers as a quaternion, a matrix or angles. Labels that give an order are believed.</summary>
internal static partial class Pasted
{
    private static readonly string[] Components = ["x", "y", "z", "w"];

    /// <summary>The four numbers as x, y, z, w.</summary>
    public static double[] Quaternion(PastedText text)
    {
        if (text.Numbers.Count != 4)
        {
            throw text.WrongCount("A quaternion has four: x, y, z and w.");
        }

        if (ByLabels(text, Components) is { } labelled)
        {
            return labelled;
        }

        if (!text.Labels.Any(IsScalar))
        {
            return [.. text.Numbers];
        }

        // Only the scalar is labelled, as in "V: (0, 0, 0), W: 1".
        int scalar = text.Labels.First(IsScalar).Next;
        if (scalar == 4 || text.Labels.Any(label => Name(label) is "x" or "y" or "z"))
        {
            throw new InputException("The labels do not say which number is which. Label all four, or none.");
        }

        return [.. text.Numbers.Where((_, index) => index != scalar), text.Numbers[scalar]];
    }

    /// <summary>Whether the labels are such as q0 to q3, which leave open where w is.</summary>
    public static bool IsNumbered(PastedText text) => text.Labels.Count(label => label.Text.Any(char.IsDigit)) >= 4;

    /// <summary>The nine numbers of the rotation, row by row. A fourth column or row is left out.</summary>
    public static double[] Matrix(PastedText text) => text.Numbers.Count switch
    {
        9 => [.. text.Numbers],
        12 or 16 => [.. text.Numbers.Chunk(4).Take(3).SelectMany(row => row[..3])],
        _ => throw text.WrongCount("A matrix has 9, or 12 or 16 in rows of four."),
    };

    /// <summary>The three numbers as they were typed.</summary>
    public static double[] Angles(PastedText text) =>
        text.Numbers.Count == 3 ? [.. text.Numbers] : throw text.WrongCount("Three angles are needed.");

    /// <summary>The three numbers in the order in which a scheme holds them.</summary>
    public static double[] Angles(PastedText text, Scheme scheme)
    {
        double[] typed = Angles(text);
        string[] axes = [.. Enumerable.Range(0, 3).Select(place => $"{scheme.AxisOf(place)}")];
        if ((ByLabels(text, scheme.AngleNames) ?? ByLabels(text, axes)) is { } labelled)
        {
            return labelled;
        }

        return ByLabels(text, ["yaw", "pitch", "roll"]) is null
            ? typed
            : throw new InputException(
                $"{scheme.Name} has no yaw, pitch and roll. Choose a preset that has, or remove the labels.");
    }

    public static Versor Checked(TypedRotation typed) =>
        typed.Fault is { } fault ? throw new InputException(fault) : typed.Rotation;

    /// <summary>
    /// The numbers in the order of some names, if each name occurs once: beside its number, or in a header.
    /// </summary>
    private static double[]? ByLabels(PastedText text, string[] names)
    {
        List<string> found = [.. text.Labels.Select(Name).Where(names.Contains)];
        bool isComplete = found.Count == names.Length && found.Distinct().Count() == names.Length;
        return isComplete ? [.. names.Select(name => text.Numbers[found.IndexOf(name)])] : null;
    }

    private static bool IsScalar(Label label) => Name(label) is "w" or "wxyz" or "real" or "scalar";

    private static string Name(Label label) => Decoration().Replace(label.Text, "");

    // What surrounds the name in pose.orientation.x, qw, rx or yaw_deg.
    [GeneratedRegex("_?(deg|rad)(rees|ians)?$|^.*[._](?!(deg|rad)(rees|ians)?$)|^(q|r|quat|rot)(?=[xyzw]$)")]
    private static partial Regex Decoration();
}
