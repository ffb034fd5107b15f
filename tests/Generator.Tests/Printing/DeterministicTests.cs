using System.Reflection;
using EulerGen.Tests.Compiler;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Printing;

/// <summary>
/// Each target gets other code: vectors, bit masks, or its own square root. All of it runs here, on .NET.
/// </summary>
public class DeterministicTests
{
    private const string Members = """
        [EulerOrder("ZYX", Deterministic = true)]
        public static partial void Extract(T x, T y, T z, T w, out T a, out T b, out T c);
        [EulerAxes(new double[] { 0, 0, 1 }, new double[] { 0, 1, 1 }, new double[] { 1, 0, 2 }, Deterministic = true)]
        public static partial bool Skewed(T x, T y, T z, T w, out T a, out T b, out T c);
        [EulerOrder("ZXZ", Unit = AngleUnit.Degrees, Range = AngleRange.Positive, Deterministic = true)]
        public static partial void Degrees(T x, T y, T z, T w, out T a, out T b, out T c);
        [EulerOrder("ZYX", Deterministic = true)]
        public static partial void Compose(T a, T b, T c, out T x, out T y, out T z, out T w);
        """;

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    [Trait("Length", "Long")]
    public void EveryTargetGivesTheSameBitsWithinTheBound(string precision)
    {
        string source = $"using EulerGen; static partial class C {{ {Members.Replace("T ", precision + " ")} }}";
        Type[] targets = [.. Enum.GetValues<Framework>().Select(target =>
            new Build(source, target).Load().GetType("C")), ForNano(source)];
        var (exact, draws, gimbal) = (Precision.Of(precision), new Draws(77), Gimbal.Of("ZYX"));
        var worst = new Worst(exact, 8);
        double[] Agreed(string name, double[] inputs)
        {
            double[][] results = [.. targets.Select(target => MethodOf(target, name).Call(inputs))];
            Assert.All(results, result => Assert.Equal(Bits(results[0]), Bits(result)));
            return results[0];
        }

        foreach (Rotation pose in Sweeps.Poses(gimbal, exact, draws, 500))
        {
            (double[] q, double[] angles) = (exact.Round(pose.Quaternion), exact.Round(draws.Angles(3, 7)));
            worst.Add(gimbal.Compose(Agreed("Extract", q)).AngleTo(Rotation.Of(q)), MethodOf(targets[0], "Extract"), q);
            worst.Add(
                gimbal.Compose(angles).AngleTo(Rotation.Of(Agreed("Compose", angles))),
                MethodOf(targets[0], "Compose"),
                angles);
            Agreed("Skewed", q);
            Agreed("Degrees", q);
            Agreed("Compose", draws.Angles(3, 1e12));
        }

        foreach (double bad in (double[])[0, double.NaN, -double.NaN, double.PositiveInfinity])
        {
            Assert.All(Agreed("Extract", [bad, 0, 0, 0]), angle => Assert.True(double.IsNaN(angle)));
            Agreed("Compose", [bad, 1, 2]);
        }
    }

    private static long[] Bits(double[] numbers) => Array.ConvertAll(numbers, BitConverter.DoubleToInt64Bits);

    private static Method MethodOf(Type type, string name) => new(name, new(type.GetMethod(name)));

    private static Type ForNano(string source)
    {
        Compilation nano = new Build(Build.Compile(source).WithReferences(NanoFrameworkTests.References)).Output;
        using var image = new MemoryStream();
        Assert.True(nano.WithReferences(Build.Compile("").References).Emit(image).Success);
        return Assembly.Load(image.ToArray()).GetType("C");
    }
}
