namespace EulerGen.Generator.Algebra;

internal static class Words
{
    /// <summary>The name as a later word of another.</summary>
    public static string Capitalized(this string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);
}
