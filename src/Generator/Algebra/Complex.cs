namespace EulerGen.Generator.Algebra;

/// <summary>A complex number. Its argument is an angle before the arctangent, so products add angles.</summary>
internal readonly record struct Complex(Value Re, Value Im)
{
    public Complex Conjugate => new(Re, -Im);

    public Value Norm => Value.SumOfSquares(Re, Im);

    /// <summary>The number with twice the argument.</summary>
    public Complex Squared => this * this;

    // Unfused, so that z·conj z has an imaginary part of exactly zero.
    public static Complex operator *(Complex a, Complex b) =>
        new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));

    public static Complex Select(Mask condition, Complex then, Complex otherwise) =>
        new(Value.Select(condition, then.Re, otherwise.Re), Value.Select(condition, then.Im, otherwise.Im));

    public Complex Named(string name) => new(Re.Named(name + "Re"), Im.Named(name + "Im"));

    /// <summary>Names the parts as a cosine and a sine, which they are up to a positive factor.</summary>
    public Complex NamedAsAngle(string name) => new(Re.Named("cos" + name), Im.Named("sin" + name));
}
