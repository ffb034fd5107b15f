using System.Numerics;
using EulerGen.Oracle;

namespace EulerGen.WidthCheck;

/// <summary>Random inputs, with locks, exact turns, huge angles and bad values among them.</summary>
internal static class Inputs
{
    private static readonly Draws Draws = new(1);
    private static readonly Rotation[] Poses = [.. Enumerable.Range(0, 2000).Select(Pose)];

    public static Quaternion[] Quaternions { get; } =
        Spoiled(pose => pose.Quaternion, q => new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3]));

    public static WFirst[] Doubles { get; } = Spoiled(pose => pose.Quaternion, q => new WFirst(q[3], q[0], q[1], q[2]));

    public static Sample[] Samples { get; } =
        [.. Quaternions.Select((q, tick) => new Sample(q.X, q.Y, q.Z, q.W, tick))];

    public static Matrix4x4[] Matrices { get; } =
        Spoiled(pose => Oracle.Vectors.Scaled(pose.Matrix, Draws.Between(-2, 4)), Published.ToNumerics);

    public static Grid[] Grids { get; } =
        Spoiled(pose => pose.Matrix, m => new Grid(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]));

    public static Triple[] Triples { get; } = Spoiled(_ => Angles(), a => new Triple(a[0], a[1], a[2]));

    public static Vector3[] Vectors { get; } =
        Spoiled(_ => Angles(), a => new Vector3((float)a[0], (float)a[1], (float)a[2]));

    public static Vector2[] Pairs { get; } = [.. Vectors.Select(a => new Vector2(a.X, a.Y))];

    /// <summary>A smooth motion of many turns that passes through lock, with a gap of bad samples.</summary>
    public static Quaternion[] Tumble { get; } =
        [.. Enumerable.Range(0, 2000).Select(i => i % 97 > 93 ? default : Tumbling(i))];

    private static Quaternion Tumbling(int step)
    {
        double[] q = Gimbal.Of("ZYX").Compose(step * 0.05, step * Math.PI / 40, step * -0.03).Quaternion;
        return new Quaternion((float)q[0], (float)q[1], (float)q[2], (float)q[3]);
    }

    private static Rotation Pose(int i)
    {
        Gimbal gimbal = Gimbal.Of(Gimbal.Orders[Draws.Below(12)]);
        return (i % 3) switch
        {
            0 => Draws.Rotation(),
            1 => gimbal.Compose(Draws.NearLock(gimbal, Math.Pow(1e-17, Draws.Between(0.3, 1)))),
            _ => (gimbal with { Degrees = true })
                .Compose(Draws.Below(8) * 45, Draws.Below(4) * 90, Draws.Below(2) * 180),
        };
    }

    private static double[] Angles() => Draws.Below(100) switch
    {
        0 => Draws.Angles(3, 1e12),
        < 20 => [.. Draws.Angles(3, 8).Select(turns => Math.Round(turns) * 45)],
        _ => Draws.Angles(3, 7),
    };

    private static T[] Spoiled<T>(Func<Rotation, double[]> numbers, Func<double[], T> make) => [.. Poses.Select(pose =>
    {
        double[] values = numbers(pose);
        double[] bad = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, -0.0];
        int draw = Draws.Below(200);
        if (draw < bad.Length)
        {
            values[Draws.Below(values.Length)] = bad[draw];
        }

        return make(draw == bad.Length ? new double[values.Length] : values);
    })];
}
