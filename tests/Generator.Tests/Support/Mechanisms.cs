namespace EulerGen.Tests.Support;

public static class Mechanisms
{
    public const string RunTimeAxes = "[Axis] T3 n0, [Axis] T3 n1, [Axis] T3 n2";

    public static readonly Gimbal Kinova = new([[0, 0, 1], [0, Math.Sqrt(3) / 2, 0.5], [0, 0, 1]]);

    /// <summary>
    /// Random, coplanar, obtuse, repeated, barely 10° apart, and able to lock, in turn. The axes are not unit vectors.
    /// </summary>
    public static Gimbal Draw(Draws draws, int kind, Precision precision, bool extrinsic = false)
    {
        double[] middle = draws.Direction();
        double[] normal = Vectors.Cross(middle, draws.Direction());
        double Opening() =>
            (kind % 6) switch { 2 => draws.Between(100, 169.9), 4 => draws.Below(2) == 0 ? 10.01 : 169.99, _ => draws.Between(10.1, 169.9) } * Math.PI / 180;
        double[] Neighbour(double opening, double around) => Vectors.Scaled(
            (Rotation.About(middle, around) * Rotation.About(normal, opening)).Apply(middle), draws.Between(0.1, 10));
        double first = Opening();
        double[] outer = Neighbour(first, 0);
        double[] inner = (kind % 6) switch
        {
            1 => Neighbour(Opening(), draws.Below(2) * Math.PI),
            3 => outer,
            5 => Neighbour(draws.Below(2) == 0 ? first : Math.PI - first, draws.Between(-3, 3)),
            _ => Neighbour(Opening(), draws.Between(-3, 3)),
        };
        return new Gimbal([precision.Round(outer), precision.Round(middle), precision.Round(inner)], extrinsic);
    }

    public static IEnumerable<double> Flat(this Gimbal gimbal) => gimbal.Axes.SelectMany(axis => axis);
}
