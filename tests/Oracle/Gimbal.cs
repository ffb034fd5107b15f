namespace EulerGen.Oracle;

/// <summary>A sequence of axes, which composes angles by the definition.</summary>
public sealed record Gimbal(double[][] Axes, bool Extrinsic = false, bool Degrees = false)
{
    public static readonly IReadOnlyList<string> Orders = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX", "XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ"];

    public double HalfTurn => Degrees ? 180 : Math.PI;

    /// <summary>The two middle angles at which the outer axes are nearest and furthest, in radians: the locks, or the ends of reach.</summary>
    public double[] Extremes
    {
        get
        {
            double[] outer = Vectors.Cross(Axes[1], Axes[Extrinsic ? 2 : 0]);
            double[] inner = Vectors.Cross(Axes[1], Axes[Extrinsic ? 0 : 2]);
            double nearest = Math.Atan2(Vectors.Dot(Vectors.Unit(Axes[1]), Vectors.Cross(inner, outer)), Vectors.Dot(inner, outer));
            return [nearest, nearest > 0 ? nearest - Math.PI : nearest + Math.PI];
        }
    }

    public static Gimbal Of(string order, bool extrinsic = false, bool degrees = false) =>
        new([.. order.Select(letter => new double[] { letter == 'X' ? 1 : 0, letter == 'Y' ? 1 : 0, letter == 'Z' ? 1 : 0 })], extrinsic, degrees);

    public Rotation Compose(params IReadOnlyList<double> angles)
    {
        Rotation product = Rotation.Identity;
        for (int i = 0; i < Axes.Length; i++)
        {
            Rotation turn = Rotation.About(Axes[i], Degrees ? angles[i] * Wide.Pi / 180 : angles[i]);
            product = Extrinsic ? turn * product : product * turn;
        }

        return product;
    }
}
