namespace EulerGen.Tests.Axes;

public class RotationFormTests(ITestOutputHelper output)
{
    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void VectorFormsMeetTheBound(string precision)
    {
        var (suite, draws, gimbal) = (new Suite(precision), new Draws(50), Gimbal.Of("YZX"));
        Method Extract(string marker) => suite.Add(Suite.Order("YZX"), $"T3 M([{marker}] T3 v)");
        (Method halfTurn, Method gibbs, Method vector) =
            (Extract("HalfTurn"), Extract("Gibbs"), Extract("RotationVector"));
        Method toGibbs = suite.Add(Suite.Order("YZX"), "void M(T3 a, [Gibbs] out T3 v)");
        Method toVector = suite.Add(Suite.Order("YZX") + "[return: RotationVector]", "T3 M(T3 a)");
        var worst = new Worst(suite.Precision, 8);
        static Rotation OfVector(double[] v) =>
            Rotation.About(v, Wide.Sqrt(((Wide)v[0] * v[0]) + ((Wide)v[1] * v[1]) + ((Wide)v[2] * v[2])));
        foreach (double[] q in Sweeps.Poses(gimbal, suite.Precision, draws, 1000)
            .Select(pose => Vectors.Scaled(pose.Quaternion, Math.Sign(pose.W.High))))
        {
            double[] g = suite.Precision.Round(Vectors.Scaled(q[..3], 1 / q[3]));
            double[] v =
                suite.Precision.Round(Vectors.Scaled(Vectors.Unit(q), 2 * Math.Atan2(Vectors.Length(q), q[3]))[..3]);
            worst.Add(gimbal.Compose(halfTurn.Call(g)).AngleTo(Rotation.Of([.. g, 0])), halfTurn, g);
            worst.Add(gimbal.Compose(gibbs.Call(g)).AngleTo(Rotation.Of([.. g, 1])), gibbs, g);
            worst.Add(gimbal.Compose(vector.Call(v)).AngleTo(OfVector(v)), vector, v);
            double[] angles = suite.Precision.Round(draws.Angles());
            worst.Add(gimbal.Compose(angles).AngleTo(Rotation.Of([.. toGibbs.Call(angles), 1])), toGibbs, angles);
            worst.Add(gimbal.Compose(angles).AngleTo(OfVector(toVector.Call(angles))), toVector, angles);
        }

        Expect.Exactly(
            [0, 0, 0, 0, 0, 0, 0, 0, 0], [.. vector.Call(0, 0, 0), .. gibbs.Call(0, 0, 0), .. toVector.Call(0, 0, 0)]);
        worst.Report(output);
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void AligningMeetsTheFirstPairExactly(string precision)
    {
        var (suite, draws, gimbal) = (new Suite(precision), new Draws(51), Gimbal.Of("ZYX"));
        Method align = suite.Add(Suite.Order("ZYX"), "bool M(T3 from1, T3 from2, T3 to1, T3 to2, out T3 angles)");
        var worst = new Worst(suite.Precision, 8);
        foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 1000))
        {
            // The second image is wrong, but only within the plane of the two, which leaves the rotation as it is.
            double[] from1 = suite.Precision.Round(Vectors.Scaled(draws.Direction(), 9.81));
            double[] normal = Vectors.Cross(from1, draws.Direction());
            double[] from2 = Rotation.About(normal, draws.Between(0.3, 2.8)).Apply(from1);
            double[] to1 = suite.Precision.Round(pose.Apply(from1));
            double[] input =
            [
                .. from1,
                .. Vectors.Scaled(from2, 5e-6),
                .. to1,
                .. (pose * Rotation.About(normal, 0.1)).Apply(from2),
            ];
            double[] result = align.Call(input);
            Assert.Equal(1, result[0]);
            worst.Add(Vectors.Angle(gimbal.Compose(result[1..]).Apply(from1), to1), align, input);
            Assert.InRange(gimbal.Compose(result[1..]).AngleTo(pose), 0, 16 * suite.Precision.Epsilon);
        }

        Assert.Equal(0, align.Call(1, 2, 3, -0.1, -0.2, -0.3, 1, 0, 0, 0, 1, 0)[0]);
        Assert.Equal(0, align.Call(1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0)[0]);
        worst.Report(output);
    }
}
