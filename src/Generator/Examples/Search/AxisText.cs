using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

internal static class AxisText
{
    /// <summary>Its three numbers, as C#.</summary>
    public static string ToText(this Axis axis) => FormattableString.Invariant($"{axis.X:R}, {axis.Y:R}, {axis.Z:R}");
}
