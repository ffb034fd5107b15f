using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

internal static class AxisSigns
{
    /// <summary>Whether it lies along −x, −y or −z.</summary>
    public static bool IsReversed(this Axis axis) => axis.Coordinate >= 0 && axis.X + axis.Y + axis.Z < 0;

    /// <summary>Its three numbers, as C#.</summary>
    public static string ToText(this Axis axis) => FormattableString.Invariant($"{axis.X:R}, {axis.Y:R}, {axis.Z:R}");
}
