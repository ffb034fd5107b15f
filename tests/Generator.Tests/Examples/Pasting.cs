using System.Globalization;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Examples;

/// <summary>Writes examples as a user would, and follows the build's advice on them.</summary>
public static class Pasting
{
    public static string Printed(IEnumerable<double> numbers) =>
        $"[{string.Join(", ", numbers.Select(number => number.ToString("0.####", CultureInfo.InvariantCulture)))}]";

    public static string Example(double[] rotation, IEnumerable<double> angles) =>
        $"[EulerExample({(rotation.Length == 4 ? "Quaternion" : "Matrix")} = {Printed(rotation)}, Angles = "
        + $"{Printed(angles)})]";

    public static string Message(Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>The source with one correction of each finding applied.</summary>
    public static string Corrected(string source, IEnumerable<Diagnostic> findings, int choice = 0)
    {
        // A correction is its title, and then the start, length and text of each edit.
        IEnumerable<(int Start, int Length, string Text)> edits =
            from finding in findings
            from edit in finding.Properties[$"Correction{choice}"].Split('\0').Skip(1).Chunk(3)
            select (
                int.Parse(edit[0], CultureInfo.InvariantCulture),
                int.Parse(edit[1], CultureInfo.InvariantCulture),
                edit[2]);
        return edits.OrderByDescending(edit => edit.Start)
            .Aggregate(source, (text, edit) => text.Remove(edit.Start, edit.Length).Insert(edit.Start, edit.Text));
    }
}
