using System.Numerics;
using EulerGen.Oracle;

namespace EulerGen.Benchmarks;

/// <summary>
/// One method's worst error, in radians, at each distance from lock. The last point is the lock itself.
/// </summary>
internal sealed record Curve(string Name, string Precision, double[] Distances, double[] Errors)
{
    public double InEpsilons(double error) => Math.ScaleB(error, Precision == "float" ? 23 : 52);
}

/// <summary>
/// Sweeps towards both locks of ZYX. An error is the angle between the rounded input and the rotation that the result
/// rebuilds.
/// </summary>
internal sealed record Accuracy(Curve[] Curves)
{
    public const int Bins = 40;
    public const int PerBin = 250_000;

    private static readonly Gimbal Zyx = Gimbal.Of("ZYX");

    public static Accuracy Measure(OutsidePeers peers) => new(
    [
        .. Sweep("float", 1e-8, poses => Singles(poses, peers)),
        .. Sweep("double", 1e-17, poses => Doubles(poses, peers)),
    ]);

    private static IEnumerable<Curve> Sweep(
        string precision, double nearest, Func<Rotation[], IEnumerable<(string Name, Func<int, double> Error)>> methods)
    {
        Console.Error.WriteLine($"Sweeping {Bins * PerBin:N0} rotations in {precision}");
        double Edge(double bin) => Math.PI / 2 * Math.Pow(nearest * 2 / Math.PI, bin / (Bins - 1));
        var worst = new Dictionary<string, double[]>();
        var draws = new Draws(314);
        for (int bin = 0; bin < Bins; bin++)
        {
            double[][] angles =
            [
                .. Enumerable.Range(0, PerBin)
                    .Select(_ => draws.NearLock(Zyx, bin == Bins - 1 ? 0 : Edge(bin + draws.Between(0, 1)))),
            ];
            foreach ((string name, Func<int, double> error) in methods(
                [.. angles.AsParallel().AsOrdered().Select(each => Zyx.Compose(each))]))
            {
                worst.TryAdd(name, new double[Bins]);

                // A NaN is as wrong as an answer can be.
                worst[name][bin] = ParallelEnumerable.Range(0, PerBin).Max(i => double.MinNumber(error(i), Math.PI));
            }
        }

        return worst.Select(each =>
            new Curve(each.Key, precision, [.. Enumerable.Range(0, Bins).Select(bin => Edge(bin + 0.5))], each.Value));
    }

    private static IEnumerable<(string, Func<int, double>)> Singles(Rotation[] poses, OutsidePeers peers)
    {
        Quaternion[] q = [.. poses.Select(Inputs.ToSingles)];
        Matrix4x4[] m = [.. poses.Select(pose => Published.ToNumerics(pose.Matrix))];
        double OfQuaternion(int i, Vector3 a) =>
            Zyx.Compose(a.Z, a.Y, a.X).AngleTo(new Rotation(q[i].X, q[i].Y, q[i].Z, q[i].W));
        double OfMatrix(int i, Vector3 a) => Zyx.Compose(a.Z, a.Y, a.X)
            .AngleToMatrix([m[i].M11, m[i].M21, m[i].M31, m[i].M12, m[i].M22, m[i].M32, m[i].M13, m[i].M23, m[i].M33]);
        yield return ("EulerGen, quaternion", i => OfQuaternion(i, Ours.Angles(q[i])));
        yield return ("EulerGen, matrix", i => OfMatrix(i, Ours.Angles(m[i])));
        yield return ("EulerGen `Precise`, quaternion", i => OfQuaternion(i, WithOptions.Precise(q[i])));
        yield return ("EulerGen `Precise`, matrix", i => OfMatrix(i, WithOptions.Precise(m[i])));
        yield return ("Day", i => OfMatrix(i, Published.Day(m[i])));
        yield return ("Shoemake", i => OfMatrix(i, Published.Shoemake(m[i])));
        yield return ("Eberly", i => OfMatrix(i, Published.Eberly(m[i])));
        yield return ("Textbook", i => OfQuaternion(i, Textbook.Angles(q[i])));

        // These two work in YXZ, which is ZYX with the axes renamed in a cycle.
        static Vector3 FromGodot(Godot.Vector3 a) => new(a.Z, a.X, a.Y);
        static Vector3 FromStride(Vector3 a) => new(a.Z, a.Y, a.X);
        yield return (
            "GodotSharp",
            i => OfQuaternion(i, FromGodot(new Godot.Quaternion(q[i].Y, q[i].Z, q[i].X, q[i].W).GetEuler())));
        yield return (
            "Stride",
            i => OfQuaternion(
                i, FromStride(new Stride.Core.Mathematics.Quaternion(q[i].Y, q[i].Z, q[i].X, q[i].W).YawPitchRoll)));
        foreach (string peer in peers.Methods)
        {
            Vector3[] angles = peers.Angles<Quaternion, Vector3>(peer, "float", q);
            yield return (peer, i => OfQuaternion(i, angles[i]));
        }
    }

    private static IEnumerable<(string, Func<int, double>)> Doubles(Rotation[] poses, OutsidePeers peers)
    {
        DoubleQuaternion[] q = [.. poses.Select(Inputs.ToDoubles)];
        double Of(int i, DoubleAngles a) =>
            Zyx.Compose(a.Z, a.Y, a.X).AngleTo(new Rotation(q[i].X, q[i].Y, q[i].Z, q[i].W));
        static double OfMatrix(double[] m, DoubleAngles a) => Zyx.Compose(a.Z, a.Y, a.X).AngleToMatrix(m);
        static DoubleAngles Held((double Roll, double Pitch, double Yaw) a) => new(a.Roll, a.Pitch, a.Yaw);
        yield return ("EulerGen, quaternion", i => Of(i, Ours.Angles(q[i])));
        yield return ("EulerGen, matrix", i => OfMatrix(poses[i].Matrix, Ours.Unscaled(poses[i].Matrix)));
        yield return ("EulerGen `Precise`, quaternion", i => Of(i, WithOptions.Precise(q[i])));
        yield return (
            "EulerGen `Precise`, matrix", i => OfMatrix(poses[i].Matrix, WithOptions.PreciseUnscaled(poses[i].Matrix)));
        yield return ("Textbook", i => Of(i, Held(Published.Textbook(q[i].X, q[i].Y, q[i].Z, q[i].W))));
        foreach (string peer in peers.Methods)
        {
            DoubleAngles[] angles = peers.Angles<DoubleQuaternion, DoubleAngles>(peer, "double", q);
            yield return (peer, i => Of(i, angles[i]));
        }
    }
}
