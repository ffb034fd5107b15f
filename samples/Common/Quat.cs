using System.Numerics;

namespace EulerGen.Samples;

/// <summary>A quaternion in double, of any norm. EulerGen reads and writes it by its members' names.</summary>
internal readonly record struct Quat(double X, double Y, double Z, double W)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y) + (Z * Z) + (W * W));

    public Quaternion ToSingle() => new((float)X, (float)Y, (float)Z, (float)W);

    /// <summary>The angle between two rotations, in a form that stays accurate when it is tiny.</summary>
    public double DegreesTo(Quat other)
    {
        double ratio = Length / other.Length;
        (double apart, double opposite) = (Plus(other, -ratio).Length, Plus(other, ratio).Length);
        return double.RadiansToDegrees(4 * Math.Atan2(Math.Min(apart, opposite), Math.Max(apart, opposite)));
    }

    private Quat Plus(Quat other, double factor) =>
        new(X + (other.X * factor), Y + (other.Y * factor), Z + (other.Z * factor), W + (other.W * factor));
}
