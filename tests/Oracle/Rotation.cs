namespace EulerGen.Oracle;

/// <summary>An active rotation: a quaternion of any norm, in wide arithmetic.</summary>
public readonly record struct Rotation(Wide X, Wide Y, Wide Z, Wide W)
{
    public static readonly Rotation Identity = new(0, 0, 0, 1);

    public Rotation Inverse => new(-X, -Y, -Z, W);

    /// <summary>x, y, z and w, rounded to double.</summary>
    public double[] Quaternion => [X.High, Y.High, Z.High, W.High];

    /// <summary>The matrix for column vectors in row order, rounded to double.</summary>
    public double[] Matrix => [.. WideMatrix().Select(entry => entry.High)];

    /// <summary>The axis times the angle, which is at most a half turn.</summary>
    public double[] RotationVector
    {
        get
        {
            double[] axis = Quaternion[..3];
            double length = Math.CopySign(Vectors.Length(axis), W.High);
            return length == 0 ? axis : Vectors.Scaled(axis, AngleTo(Identity) / length);
        }
    }

    private Wide Norm => (X * X) + (Y * Y) + (Z * Z) + (W * W);

    public static Rotation operator *(Rotation a, Rotation b) => new(
        (a.W * b.X) + (a.X * b.W) + (a.Y * b.Z) - (a.Z * b.Y),
        (a.W * b.Y) - (a.X * b.Z) + (a.Y * b.W) + (a.Z * b.X),
        (a.W * b.Z) + (a.X * b.Y) - (a.Y * b.X) + (a.Z * b.W),
        (a.W * b.W) - (a.X * b.X) - (a.Y * b.Y) - (a.Z * b.Z));

    public static Rotation Of(IReadOnlyList<double> xyzw) => new(xyzw[0], xyzw[1], xyzw[2], xyzw[3]);

    public static Rotation About(IReadOnlyList<double> axis, Wide radians)
    {
        (Wide sin, Wide cos) = Wide.SinCos(radians * 0.5);
        sin /= Wide.Sqrt(new Rotation(axis[0], axis[1], axis[2], 0).Norm);
        return new Rotation(sin * axis[0], sin * axis[1], sin * axis[2], cos);
    }

    public static Rotation OfVector(IReadOnlyList<double> vector)
    {
        Wide angle = Wide.Sqrt(new Rotation(vector[0], vector[1], vector[2], 0).Norm);
        return angle.High == 0 ? Identity : About(vector, angle);
    }

    public Rotation Normalized()
    {
        Wide length = Wide.Sqrt(Norm);
        return new Rotation(X / length, Y / length, Z / length, W / length);
    }

    public double[] Apply(IReadOnlyList<double> vector)
    {
        Rotation image = this * new Rotation(vector[0], vector[1], vector[2], 0) * Inverse;
        return [(image.X / Norm).High, (image.Y / Norm).High, (image.Z / Norm).High];
    }

    /// <summary>The angle of the rotation that takes this one to the other.</summary>
    public double AngleTo(Rotation other)
    {
        Rotation between = Inverse * other;
        return 2 * Math.Atan2(Math.Sqrt((between with { W = 0 }).Norm.High), Math.Abs(between.W.High));
    }

    /// <summary>The angle to the rotation nearest a matrix that is within rounding of one.</summary>
    public double AngleToMatrix(IReadOnlyList<double> matrix)
    {
        Wide[] mine = WideMatrix();
        Wide Between(int i, int j) =>
            (mine[i] * matrix[j]) + (mine[3 + i] * matrix[3 + j]) + (mine[6 + i] * matrix[6 + j]);
        double[] skew =
        [
            (Between(2, 1) - Between(1, 2)).High,
            (Between(0, 2) - Between(2, 0)).High,
            (Between(1, 0) - Between(0, 1)).High,
        ];
        return Math.Atan2(Vectors.Length(skew), (Between(0, 0) + Between(1, 1) + Between(2, 2)).High - 1);
    }

    private Wide[] WideMatrix()
    {
        Wide s = 2 / Norm;
        return
        [
            1 - (s * ((Y * Y) + (Z * Z))), s * ((X * Y) - (Z * W)), s * ((X * Z) + (Y * W)),
            s * ((X * Y) + (Z * W)), 1 - (s * ((X * X) + (Z * Z))), s * ((Y * Z) - (X * W)),
            s * ((X * Z) - (Y * W)), s * ((Y * Z) + (X * W)), 1 - (s * ((X * X) + (Y * Y))),
        ];
    }
}
