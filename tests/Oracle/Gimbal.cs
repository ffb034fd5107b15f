namespace EulerGen.Oracle;

/// <summary>A sequence of axes, which composes angles by the definition.</summary>
public sealed record Gimbal(double[][] Axes, bool Extrinsic = false, bool Degrees = false)
{
    public static readonly IReadOnlyList<string> Orders =
        ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX", "XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ"];

    public double HalfTurn => Degrees ? 180 : Math.PI;

    public bool IsCoordinate => Axes.All(axis => axis.Count(part => part != 0) == 1);

    /// <summary>
    /// The two middle angles at which the outer axes are nearest and furthest, in radians: the locks, or the ends
    /// of reach.
    /// </summary>
    public double[] Extremes
    {
        get
        {
            double[] outer = Vectors.Cross(Axes[1], Axes[Extrinsic ? 2 : 0]);
            double[] inner = Vectors.Cross(Axes[1], Axes[Extrinsic ? 0 : 2]);
            double nearest =
                Math.Atan2(Vectors.Dot(Vectors.Unit(Axes[1]), Vectors.Cross(inner, outer)), Vectors.Dot(inner, outer));
            return [nearest, nearest > 0 ? nearest - Math.PI : nearest + Math.PI];
        }
    }

    public static Gimbal Of(string order, bool extrinsic = false, bool degrees = false) =>
        new([.. order.Select(letter =>
            new double[] { letter == 'X' ? 1 : 0, letter == 'Y' ? 1 : 0, letter == 'Z' ? 1 : 0 })], extrinsic, degrees);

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

    /// <summary>How far a middle angle is from the nearer extreme, in radians.</summary>
    public double FromExtreme(double middle) =>
        Math.Abs(Math.IEEERemainder((middle / HalfTurn * Math.PI) - Extremes[0], Math.PI));

    /// <summary>
    /// The other angles of the same pose, away from the extremes: the middle one is mirrored in them.
    /// </summary>
    public double[] OtherSolution(IReadOnlyList<double> angles)
    {
        (int outer, int inner) = Extrinsic ? (2, 0) : (0, 2);
        Rotation pose = Compose(angles);
        double[] other = [0, (2 * Extremes[0] / Math.PI * HalfTurn) - angles[1], 0];
        Rotation middle = Compose(other);
        other[outer] = TurnAbout(Axes[outer], middle.Apply(Axes[inner]), pose.Apply(Axes[inner]));
        other[inner] = TurnAbout(Axes[inner], pose.Inverse.Apply(Axes[outer]), middle.Inverse.Apply(Axes[outer]));
        return other;
    }

    /// <summary>The angular velocity: each rate along its axis, as the joints outside it have carried that.</summary>
    public double[] Velocity(IReadOnlyList<double> angles, IReadOnlyList<double> rates, bool inWorld)
    {
        double[] sum = [0, 0, 0];
        for (int joint = 0; joint < Axes.Length; joint++)
        {
            Rotation outside =
                Compose([.. angles.Select((angle, i) => (Extrinsic ? i > joint : i < joint) ? angle : 0)]);
            double[] share = Vectors.Scaled(outside.Apply(Vectors.Unit(Axes[joint])), rates[joint]);
            sum = [.. sum.Zip(share, (a, b) => a + b)];
        }

        return inWorld ? sum : Compose(angles).Inverse.Apply(sum);
    }

    private double TurnAbout(double[] axis, double[] from, double[] to)
    {
        (double[] start, double[] end) = (Vectors.Cross(axis, from), Vectors.Cross(axis, to));
        double sine = Vectors.Dot(Vectors.Unit(axis), Vectors.Cross(start, end));
        return Math.Atan2(sine, Vectors.Dot(start, end)) / Math.PI * HalfTurn;
    }
}
