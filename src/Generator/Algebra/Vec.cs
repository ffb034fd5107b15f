namespace EulerGen.Generator.Algebra;

/// <summary>A vector in space.</summary>
internal readonly record struct Vec(Value X, Value Y, Value Z)
{
    public Value[] Items => [X, Y, Z];

    public Value Norm => Value.SumOfSquares(X, Y, Z);

    public Value LargestMagnitude => Value.Max(Value.Max(Value.Abs(X), Value.Abs(Y)), Value.Abs(Z));

    public Value this[int index] => index == 0 ? X : index == 1 ? Y : Z;

    public static Vec operator -(Vec a) => new(-a.X, -a.Y, -a.Z);

    public static Vec operator +(Vec a, Vec b) => Of(i => a[i] + b[i]);

    public static Vec operator -(Vec a, Vec b) => a + -b;

    public static Vec operator *(Vec a, Value factor) => Of(i => a[i] * factor);

    public static Vec operator /(Vec a, Value divisor) => Of(i => a[i] / divisor);

    public static Vec Of(Func<int, Value> item) => new(item(0), item(1), item(2));

    public Value Dot(Vec other) => Value.Dot(Items, other.Items);

    // Unfused, so that parallel vectors give exactly zero.
    public Vec Cross(Vec other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public Vec Unit(string name) => (this / Value.Sqrt(Norm).Named(name + "Length")).Named(name);

    /// <summary>
    /// The unit vector of an input of any size, whose squares might overflow. NaN for zero or infinity.
    /// </summary>
    public Vec Direction(string name) =>
        (this / LargestMagnitude.Named(name + "Size")).Named(name + "Scaled").Unit(name);

    public Vec Named(string name) => new(X.Named(name + "X"), Y.Named(name + "Y"), Z.Named(name + "Z"));
}
