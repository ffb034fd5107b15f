namespace EulerGen.Generator.Emit;

/// <summary>Says what the constants are that a reader would not know by sight.</summary>
internal static class Constants
{
    private static readonly (double Size, string Meaning)[] Known =
    [
        (Math.PI / 4, "π/4"),
        (Math.PI / 2, "π/2"),
        (Math.PI, "π"),
        (2 * Math.PI, "2π"),
        (2 / Math.PI, "2/π"),
        (1 / Math.PI, "1/π"),
        (0.5 / Math.PI, "1/2π"),
        (180 / Math.PI, "180/π"),
        (Math.PI / 180, "π/180"),
        (1.0 / 90, "1/90"),
        (1.0 / 180, "1/180"),
        (1.0 / 360, "1/360"),
        (Math.Sqrt(0.5), "√½"),
    ];

    private static readonly (string Literal, string Note)[] InSingle = Notes(isDouble: false);
    private static readonly (string Literal, string Note)[] InDouble = Notes(isDouble: true);

    /// <summary>A comment on the known constants in an expression, or null.</summary>
    public static string? NoteOn(string expression, bool isDouble)
    {
        if (!expression.Contains("."))
        {
            return null;
        }

        (string Literal, string Note)[] found =
            Array.FindAll(isDouble ? InDouble : InSingle, known => expression.Contains(known.Literal));
        return found.Length == 0 ? null : string.Join(", ", found.Select(known => known.Note));
    }

    /// <summary>A name for a constant of the kernels.</summary>
    public static string NameOf(double size) => (float)size switch
    {
        (float)(Math.PI / 2) or 90 => "rightAngle",
        (float)Math.PI or 180 => "straightAngle",
        1 => "one",
        _ => "constant",
    };

    private static (string Literal, string Note)[] Notes(bool isDouble) => Array.ConvertAll(Known, known =>
    {
        string literal = Literal.Of(known.Size, isDouble);
        return (literal, $"{literal} is {known.Meaning}");
    });
}
