namespace EulerGen.Tests.Properties;

/// <summary>A way to hold some numbers in a signature.</summary>
/// <param name="Type">The C# type; null for separate scalars.</param>
/// <param name="Number">The type of each number.</param>
/// <param name="Members">What follows a value to reach each number; for scalars, the ends of their names.</param>
public sealed record Shape(string Type, string Number, params string[] Members)
{
    /// <summary>A blank value, whose members can be assigned.</summary>
    public string Blank { get; init; } = "default";

    /// <summary>An attribute for the parameter, without its brackets.</summary>
    public string Marker { get; init; }

    /// <summary>An option that the method needs for this type.</summary>
    public string Option { get; init; }

    /// <summary>For an array of numbers: how many one value takes. A batch holds its values end to end.</summary>
    public int Stride { get; init; }

    public bool IsScalars => Type is null;

    public bool IsReference => Blank != "default";

    public bool IsInteger => Number is not ("float" or "double");

    /// <summary>One number that is its own value: a lone angle, a flag, a count or an enum.</summary>
    public static Shape Lone(string type) => new(type, type, "");

    /// <summary>An array of numbers, with each at the given index.</summary>
    public static Shape Flat(string number, int stride, string packing, IEnumerable<int> places) =>
        new(number + "[]", number, [.. places.Select(place => $"[{place}]")])
        {
            Blank = $"new {number}[{stride}]",
            Stride = stride,
            Marker = packing is null ? null : $"Packed(PackedAs.{packing})",
        };
}
