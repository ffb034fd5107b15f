using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

internal static class AxisSigns
{
    /// <summary>The same line, the other way. Subtracting from zero makes no −0.</summary>
    public static Axis Opposite(this Axis axis) => new(0 - axis.X, 0 - axis.Y, 0 - axis.Z);

    /// <summary>Whether it lies along −x, −y or −z.</summary>
    public static bool IsReversed(this Axis axis) => axis.Coordinate >= 0 && axis.X + axis.Y + axis.Z < 0;

    /// <summary>Its three numbers, as C#.</summary>
    public static string ToText(this Axis axis) => FormattableString.Invariant($"{axis.X:R}, {axis.Y:R}, {axis.Z:R}");
}
