namespace EulerGen.Generator.Algebra;

/// <summary>A 3×3 matrix that acts on column vectors.</summary>
internal sealed class Mat
{
    private readonly Value[] entries;

    private Mat(Value[] entries) => this.entries = entries;

    /// <summary>The entries in row order.</summary>
    public IReadOnlyList<Value> Items => entries;

    public Mat Transposed => Of((row, column) => this[column, row]);

    /// <summary>The inverse transpose, times the determinant.</summary>
    public Mat Cofactors =>
        FromColumns(Column(1).Cross(Column(2)), Column(2).Cross(Column(0)), Column(0).Cross(Column(1)));

    public Value Determinant => Column(0).Dot(Column(1).Cross(Column(2)));

    public Value this[int row, int column] => entries[(3 * row) + column];

    // Unfused, so that quarter turns cancel exactly.
    public static Mat operator *(Mat a, Mat b) =>
        Of((row, column) => (a[row, 0] * b[0, column]) + (a[row, 1] * b[1, column]) + (a[row, 2] * b[2, column]));

    public static Vec operator *(Mat a, Vec v) => Vec.Of(row => a.Row(row).Dot(v));

    public static Mat Of(Func<int, int, Value> entry) =>
        new([.. Enumerable.Range(0, 9).Select(i => entry(i / 3, i % 3))]);

    public static Mat FromRowOrder(IEnumerable<Value> entries) => new([.. entries]);

    public static Mat FromColumns(params Vec[] columns) => Of((row, column) => columns[column][row]);

    /// <summary>An entry off the diagonal of the matrix that takes u to v × u.</summary>
    public static Value Skew(Vec v, int row, int column) =>
        column == (row + 1) % 3 ? -v[3 - row - column] : v[3 - row - column];

    /// <summary>The rotation about a unit axis (Rodrigues), from the cosine and sine of its angle.</summary>
    public static Mat About(Vec axis, Complex turn) => Of((row, column) =>
    {
        Value along = axis[row] * axis[column];
        return row == column
            ? along + ((1 - along) * turn.Re)
            : (along * (1 - turn.Re)) + (Skew(axis, row, column) * turn.Im);
    });

    /// <summary>The product of rotations about the axes, from left to right.</summary>
    public static Mat Product(IReadOnlyList<Vec> axes, IReadOnlyList<Complex> turns) =>
        axes.Select((axis, i) => About(axis, turns[i])).Aggregate((product, factor) => product * factor);

    public Vec Row(int row) => Vec.Of(column => this[row, column]);

    public Vec Column(int column) => Vec.Of(row => this[row, column]);

    /// <summary>
    /// The quaternion of a rotation matrix, with a norm from 2 to 4. Each row of the symmetric matrix
    /// 4·q·qᵀ is a multiple of q, and an accurate one if its diagonal entry is at least 1 (Shepperd). The
    /// entries sum to 4, so the greater of the greater pair will do, and that is known before they are.
    /// </summary>
    public Quat ToQuaternion()
    {
        Value[] diagonal =
        [
            (1 + this[0, 0] - (this[1, 1] + this[2, 2])).Named("xx"),
            (1 - this[0, 0] + (this[1, 1] - this[2, 2])).Named("yy"),
            (1 - this[0, 0] - (this[1, 1] - this[2, 2])).Named("zz"),
            (1 + this[0, 0] + (this[1, 1] + this[2, 2])).Named("ww"),
        ];
        Quat xOrY = Quat.Select((this[0, 0] > this[1, 1]).Named("xBeatsY"), Multiple(0), Multiple(1));
        Quat zOrW = Quat.Select((-this[0, 0] > this[1, 1]).Named("zBeatsW"), Multiple(2), Multiple(3));
        return Quat.Select((this[2, 2] < 0).Named("xyBeatZw"), xOrY, zOrW).Named("q");

        Quat Multiple(int i) => Quat.Of(j => i == j ? diagonal[i] : Mixed(Math.Min(i, j), Math.Max(i, j)));

        Value Mixed(int i, int j) => (j < 3 ? this[i, j] + this[j, i] : WithW(i)).Named($"{"xyzw"[i]}{"xyzw"[j]}");

        Value WithW(int i) => this[(i + 2) % 3, (i + 1) % 3] - this[(i + 1) % 3, (i + 2) % 3];
    }

    public Mat Named(string name) => Of((row, column) => this[row, column].Named($"{name}{row}{column}"));
}
