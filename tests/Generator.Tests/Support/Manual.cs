using System.Text.RegularExpressions;

namespace EulerGen.Tests.Support;

/// <summary>The code in the manual's pages.</summary>
public static partial class Manual
{
    // Only version 2 of OpenTK can be referenced here, and the manual shows the namespace of version 4.
    private const string OpenTK4 = "OpenTK.Mathematics.";

    public static string Text(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    /// <summary>Each C# block, with the word after its opening fence.</summary>
    public static IEnumerable<(string Tag, string Code)> Blocks(string text) =>
        Block().Matches(text).Select(block => (block.Groups[1].Value.Trim(), block.Groups[2].Value));

    /// <summary>A whole file, or members of a class named C.</summary>
    public static Build BuildOf(string code)
    {
        string file = code.StartsWith("using", StringComparison.Ordinal) ? code : Build.InClass(code);
        return new Build(
            file.Replace(OpenTK4, "OpenTK.") + Libraries.UnityStandIns, Framework.Net10, Libraries.References);
    }

    [GeneratedRegex(@"```csharp([^\n]*)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
