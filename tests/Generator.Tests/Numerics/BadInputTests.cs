using System.Numerics;
using System.Runtime.InteropServices;

namespace EulerGen.Tests.Numerics;

public partial class BadInputTests
{
    private static readonly double[] NotNumbers = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    private enum Order
    {
        Xyz,
        Zyx,
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void VectorCodeAcceptsTheNormsThatScalarCodeDoes(string precision)
    {
        Method Checked(Framework target) =>
            new Suite(precision, target).Add(Suite.Order("ZXZ"), "bool M(QUAT, out T3 angles)");
        (Method vectors, Method scalars) = (Checked(Framework.Net10), Checked(Framework.NetStandard20));
        double[] nans =
            [.. new[] { -1L, long.MaxValue, 0x7FF8L << 48, -1L << 51 }.Select(BitConverter.Int64BitsToDouble)];
        foreach (double size in Enumerable.Range(-4400, 8800).Select(step => Math.Pow(2, step / 4.0)).Concat(nans))
        {
            double[] result = vectors.Call([0, 0, 0, size]);
            Assert.Equal(scalars.Call([0, 0, 0, size]), result);
            Assert.True(
                result is [1, 0, 0, 0]
                    || (size is not (>= 1e-4 and <= 1 << 30) && result is [0, double.NaN, double.NaN, double.NaN]),
                $"{size} gave {Suite.List(result)}");
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void WhatNamesNoRotationGivesNaNAndFalse(string precision)
    {
        var suite = new Suite(precision);
        Rotation pose = Gimbal.Of("ZYX").Compose(0.3, 0.4, 0.5);
        string skewed = Suite.Axes(new Gimbal([[0, 0, 1], [0, 2, 1], [1, 0, 3]]));
        string[] any =
        [
            Suite.Order("ZYX"),
            Suite.Order("ZXZ", "Range = AngleRange.Positive"),
            Suite.Order("XZY", "Trig = TrigSource.System"),
            Suite.Order("YXY", "Method = ExtractionMethod.Eberly"),
            skewed,
            Suite.Order("ZYX") + "[AngleLimit(0, -1, 1)]",
        ];
        string[] scaled =
            [Suite.Order("ZYX", "Scale = MatrixScale.None"), Suite.Order("ZYZ", "Scale = MatrixScale.Polar")];
        (string Attribute, string Input, double[] Good)[] table =
        [
            .. any.Select(attribute => (attribute, "QUAT", pose.Quaternion)),
            .. any.Concat(scaled).Select(attribute => (attribute, "MAT", pose.Matrix)),
            (Suite.Order("ZYX"), "[HalfTurn] T3 axis", [1, 2, 3]),
            (Suite.Order("ZY"), "T3 from, T3 to", [1, 0, 0, 1, 2, 3]),
            (Suite.Order("ZYX"), "T3 a, T3 b, T3 c, T3 d", [1, 0, 0, 0, 1, 0, 1, 2, 3, 3, 1, 2]),
        ];
        Method[] methods =
        [
            .. table.Select(row =>
                suite.Add(
                    row.Attribute,
                    $"bool M({row.Input}, out bool locked, out {(row.Good.Length == 6 ? "T2" : "T3")} angles)")),
        ];
        foreach (var (row, method) in table.Zip(methods))
        {
            Assert.Equal(1, method.Call(row.Good)[0]);
            IEnumerable<double[]> spoiled = row.Good.SelectMany((_, i) =>
                NotNumbers.Select(bad => row.Good.Select((good, k) => k == i ? bad : good).ToArray()));
            foreach (double[] input in spoiled.Append(new double[row.Good.Length]))
            {
                double[] result = method.Call(input);
                Assert.True(
                    result[0] == 0 && result[1] == 0 && result[2..].All(double.IsNaN),
                    $"{method} gave {Suite.List(result)} for {Suite.List(input)}");
            }
        }
    }

    [Theory]
    [InlineData("float", "PerAxis")]
    [InlineData("float", "None")]
    [InlineData("float", "Polar")]
    [InlineData("double", "PerAxis")]
    [InlineData("double", "Polar")]
    public void CheckedFormsRefuseSingularAndShearedMatrices(string precision, string scale)
    {
        var (suite, draws) = (new Suite(precision), new Draws(9));
        Method method = suite.Add(Suite.Order("ZYX", "Scale = MatrixScale." + scale), "bool M(MAT, out T3 a)");
        for (int i = 0; i < 1000; i++)
        {
            double[] m = draws.Rotation().Matrix;
            Assert.Equal(1, method.Call(m.Select(entry => Math.Round(entry, 3)))[0]);
            Assert.Equal(0, method.Call(m.Select((entry, k) => k % 3 == i % 3 ? 0 : entry))[0]);
            Assert.Equal(0, method.Call(m.Select((entry, k) => k % 3 == 2 ? m[k - 1] - m[k - 2] : entry))[0]);
            Assert.Equal(
                scale == "Polar" ? 1 : 0,
                method.Call(m.Select((entry, k) => k % 3 == 1 ? entry + (0.01 * m[k - 1]) : entry))[0]);
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void ASingularMatrixGivesAllAnglesNaNOrNone(string precision)
    {
        var suite = new Suite(precision);
        string[] orders = ["ZYX", "ZXZ"];
        string[] options =
        [
            "", "Scale = MatrixScale.None", "Scale = MatrixScale.Polar", "AtLock = GimbalLock.ZeroFirst",
            "Method = ExtractionMethod.Eberly", "Method = ExtractionMethod.Precise", "Passive = true",
        ];
        Method[] methods =
            [.. from order in orders from option in options select suite.Add(Suite.Order(order, option), "T3 M(MAT)")];
        foreach (Method method in methods)
        {
            // Matrices of 0 and ±1, in base 3. Two in five are singular.
            for (int code = 0; code < 19683; code += 7)
            {
                double[] matrix = [.. Enumerable.Range(0, 9).Select(k => (code / (int)Math.Pow(3, k) % 3) - 1.0)];
                Assert.True(method.Call(matrix).Count(double.IsNaN) is 0 or 3, $"{method} on {Suite.List(matrix)}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void WhatSavesASingularMatrixDoesNotDisturbATinyOneNearLock(string precision)
    {
        var (suite, draws, gimbal) = (new Suite(precision), new Draws(77), Gimbal.Of("ZYX"));
        Method extract = suite.Add(Suite.Order("ZYX"), "T3 M(MAT)");
        var worst = new Worst(suite.Precision, 8);
        double leastScale = Math.ScaleB(1, -26);
        foreach (Rotation pose in Sweeps.Poses(gimbal, suite.Precision, draws, 100))
        {
            double[] matrix = suite.Precision.Round(pose.Matrix);
            worst.Add(
                gimbal.Compose(extract.Call(Vectors.Scaled(matrix, leastScale))).AngleToMatrix(matrix),
                extract,
                matrix);
        }
    }

    [Fact]
    public void ShortAndNullArgumentsAreNamedBeforeAnythingIsWritten()
    {
        Quaternion[] poses = [.. Enumerable.Repeat(Quaternion.Identity, 40)];
        Vector3[] angles = [.. Enumerable.Repeat(Vector3.One, 40)];
        float[] eight = new float[8];
        Assert.Throws<ArgumentException>("matrix", () => FromSpan(eight));
        Assert.Throws<ArgumentException>("matrix", () => FromGrid(new double[3, 2]));
        Assert.Throws<ArgumentNullException>("matrix", () => FromGrid(null));
        Assert.Throws<ArgumentException>("matrix", () => Fill(Vector3.One, eight));
        Assert.Throws<ArgumentException>("angles", () => Batch(poses, angles.AsSpan(1), new bool[40], Order.Xyz));
        Assert.Throws<ArgumentException>("solved", () => Batch(poses, angles, new bool[39], Order.Xyz));
        Assert.Throws<ArgumentOutOfRangeException>("order", () => Batch(poses, angles, new bool[40], (Order)7));
        Assert.All(eight, entry => Assert.Equal(0, entry));
        Assert.All(angles, angle => Assert.Equal(Vector3.One, angle));
    }

    [Fact]
    public void SpansMayOverlapOnlyExactlyInPlace()
    {
        Vector3[] angles = [.. Enumerable.Range(0, 41).Select(i => new Vector3(i, 1, -i) / 16)];
        Vector3[] expected = new Vector3[41];
        Quaternion[] poses = new Quaternion[40];
        Reorder(angles, expected);
        Assert.Throws<ArgumentException>("destination", () => Reorder(angles.AsSpan(0, 40), angles.AsSpan(1)));
        Assert.Throws<ArgumentException>("destination", () => Reorder(angles.AsSpan(1), angles));
        Assert.Throws<ArgumentException>(
            "angles",
            () => Batch(poses, MemoryMarshal.Cast<Quaternion, Vector3>(poses.AsSpan()), new bool[40], Order.Xyz));
        Assert.Throws<ArgumentException>(
            "solved", () => Batch(poses, angles, MemoryMarshal.Cast<Vector3, bool>(angles.AsSpan()), Order.Xyz));
        Reorder(angles, angles);
        Assert.Equal(expected, angles);
        Reorder(angles.AsSpan(0, 20), angles.AsSpan(20));
    }

    [EulerOrder("ZYX")]
    private static partial Vector3 FromSpan(ReadOnlySpan<float> matrix);

    [EulerOrder("ZYX")]
    private static partial Vector3 FromGrid(double[,] matrix);

    [EulerOrder("ZYX")]
    private static partial void Fill(Vector3 angles, Span<float> matrix);

    [EulerOrder]
    private static partial void Batch(
        ReadOnlySpan<Quaternion> poses, Span<Vector3> angles, Span<bool> solved, Order order);

    [EulerOrder("ZYX", From = "YXZ")]
    private static partial void Reorder(ReadOnlySpan<Vector3> source, Span<Vector3> destination);
}
