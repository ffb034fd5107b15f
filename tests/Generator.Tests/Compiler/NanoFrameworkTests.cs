using System.Reflection;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Compiler;

public class NanoFrameworkTests(ITestOutputHelper output)
{
    internal static readonly MetadataReference[] References =
    [
        MetadataReference.CreateFromFile(
            typeof(NanoFrameworkTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                .Single(entry => entry.Key == "NanoFramework").Value),
        MetadataReference.CreateFromFile(
            Path.Combine(Repository.Built("src/Abstractions.Nano", "netstandard2.0"), "EulerGen.Abstractions.dll")),
    ];

    /// <summary>There is no device here, so the code that is made for one is compiled again and run on .NET.</summary>
    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void CodeWithoutSystemMathKeepsTheBound(string precision)
    {
        var build = new Build(Build.Compile("""
            using EulerGen;
            static partial class C
            {
                [EulerOrder("ZYX")] public static partial void Extract(T x, T y, T z, T w, out T a, out T b, out T c);
                [EulerOrder("ZYX")] public static partial void Compose(T a, T b, T c, out T x, out T y, out T z, out T w);
            }
            """.Replace("T ", precision + " ")).WithReferences(References));
        Assert.NotEmpty(build.Emit());
        using var image = new MemoryStream();
        Assert.True(build.Output.WithReferences(Build.Compile("").References).Emit(image).Success);
        Type built = Assembly.Load(image.ToArray()).GetType("C");
        (Method extract, Method compose) =
            (new("Extract", new(built.GetMethod("Extract"))), new("Compose", new(built.GetMethod("Compose"))));

        var (exact, draws, gimbal) = (Precision.Of(precision), new Draws(140), Gimbal.Of("ZYX"));
        var worst = new Worst(exact, 8);
        foreach (Rotation pose in Sweeps.Poses(gimbal, exact, draws, 1000))
        {
            (double[] q, double[] angles) = (
                exact.Round(Vectors.Scaled(pose.Quaternion, Math.Pow(10, draws.Between(-4, 9)))),
                exact.Round(draws.Angles(3, Math.Pow(10, draws.Between(0, 6)))));
            worst.Add(gimbal.Compose(extract.Call(q)).AngleTo(Rotation.Of(q)), extract, q);
            worst.Add(gimbal.Compose(angles).AngleTo(Rotation.Of(compose.Call(angles))), compose, angles);
        }

        worst.Report(output);
    }

    [Fact]
    public void SystemTrigWithoutSystemMathIsReported()
    {
        const string Source =
            "using EulerGen; static partial class C { [EulerOrder(\"Z\", Trig = TrigSource.System)] public static "
            + "partial float[] M(float a); }";
        var build = new Build(Build.Compile(Source).WithReferences(References));
        Assert.Equal("EULER015", Assert.Single(build.Findings).Id);
        Assert.Empty(build.CompilerComplaints);
    }
}
