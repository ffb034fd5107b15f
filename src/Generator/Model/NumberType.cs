namespace EulerGen.Generator.Model;

/// <summary>A type that a slot may have.</summary>
/// <param name="Keyword">Its name in C#.</param>
/// <param name="Bits">Its size.</param>
/// <param name="IsInteger">
/// Whether it holds counts: of a step for an angle, and of no stated unit for a quaternion.
/// </param>
/// <param name="IsSigned">Whether it holds negative numbers.</param>
internal sealed record NumberType(string Keyword, int Bits, bool IsInteger, bool IsSigned)
{
    public static readonly NumberType Single = new("float", 32, IsInteger: false, IsSigned: true);
    public static readonly NumberType Double = new("double", 64, IsInteger: false, IsSigned: true);

    public static NumberType Integer(string keyword, int bits, bool isSigned) =>
        new(keyword, bits, IsInteger: true, isSigned);
}
