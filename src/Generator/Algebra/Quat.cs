namespace EulerGen.Generator.Algebra;

/// <summary>A quaternion, of any norm.</summary>
internal readonly record struct Quat(Vec V, Value W)
{
    /// <summary>The components as x, y, z, w.</summary>
    public Value[] Items => [V.X, V.Y, V.Z, W];

    public Quat Conjugate => new(-V, W);

    public Value Norm => Value.SumOfSquares(Items);

    public static Quat operator *(Quat a, Quat b) => new(
        (b.V * a.W) + (a.V * b.W) + a.V.Cross(b.V),
        (a.W * b.W) - (a.V.X * b.V.X) - ((a.V.Y * b.V.Y) + (a.V.Z * b.V.Z)));

    public static Quat Of(Func<int, Value> item) => new(Vec.Of(item), item(3));

    /// <summary>The rotation about a unit axis, from the cosine and sine of half its angle.</summary>
    public static Quat About(Vec axis, Complex half) => new(axis * half.Im, half.Re);

    /// <summary>The product of rotations about the axes, from left to right.</summary>
    public static Quat Product(IReadOnlyList<Vec> axes, IReadOnlyList<Complex> halves) =>
        axes.Select((axis, i) => About(axis, halves[i]))
            .Aggregate((product, factor) => product.Named("partial") * factor);

    public static Quat Select(Mask condition, Quat then, Quat otherwise) =>
        Of(i => Value.Select(condition, then.Items[i], otherwise.Items[i]));

    /// <summary>The rotation matrix, times <see cref="Norm"/>.</summary>
    public Mat ToScaledMatrix()
    {
        (Vec v, Value w) = this;
        return Mat.Of((row, column) =>
        {
            if (row == column)
            {
                (Value next, Value last) = (v[(row + 1) % 3], v[(row + 2) % 3]);
                return (w * w) + (v[row] * v[row]) - ((next * next) + (last * last));
            }

            return ((v[row] * v[column]) + (w * Mat.Skew(v, row, column))) * 2;
        });
    }

    public Quat Named(string name) => new(V.Named(name), W.Named(name + "W"));
}
