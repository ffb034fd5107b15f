using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Compiler;

/// <summary>
/// Declarations that compile with no warning, under nullable, XML documentation and checked arithmetic.
/// </summary>
public class DeclarationTests(ITestOutputHelper output)
{
    // One of each kind of body, so that every name that the printers use is exposed to the surroundings.
    private const string Bodies = """
        [EulerOrder("ZYX")] internal static partial System.Numerics.Vector3 A(System.Numerics.Quaternion q);
        [EulerOrder("ZYX")] internal static partial void B(System.ReadOnlySpan<(double, double, double)> a, System.Span<(double X, double Y, double Z, double W)> q);
        """;

    private static readonly string Qualified = Bodies.Replace("System.", "global::System.");

    public static TheoryData<string> Sources =>
    [
        $"static partial class Global {{ {Bodies} }}",
        $"namespace A.@class.B; static partial class Scoped {{ {Bodies} }}",
        $"namespace Game.System {{ static partial class Math {{ {Qualified} }} class Vector128 {{ }} }} namespace "
        + $"Game.Vector256 {{ class MathF {{ }} }}",
        $"namespace Game {{ class System {{ }} partial class C {{ public int Math => 0; "
        + $"void Vector512() {{ }} {Qualified} }} }}",
        $"partial class Outer<T, Math> where T : class {{ internal readonly partial struct Inner<TFirst> {{ partial "
        + $"record Deep(int N) {{ partial record struct Deeper {{ {Bodies} }} }} }} }}",
        $"partial interface IShape<in T, out U> {{ {Bodies} }} ref partial struct Cursor {{ {Bodies} }}",
        $"partial class Same {{ {Bodies} }} partial class Same<T> {{ {Bodies} }} partial class SAME {{ {Bodies} }} "
        + $"partial class Größe {{ {Bodies} }} partial class @int {{ {Bodies} }}",
        """
        partial class Camera
        {
            [EulerOrder("ZYX")] public virtual partial Vector3 M(Quaternion q);
            [EulerOrder("ZYX")] public partial Vector3 M(in Quaternion q);
            [EulerOrder("ZYX")] protected internal partial Vector3 M(Matrix4x4 q);
            [EulerOrder("ZYX")] private partial Vector3 m(Matrix4x4 q);
            [EulerOrder("ZYX")] partial void Fill(Vector3 angles, float[] matrix);
        }
        partial class Follower : Camera { [EulerOrder("XYZ")] public sealed override partial Vector3 M(Quaternion q); }
        partial struct Pose { [EulerOrder("ZYX")] public readonly partial Vector3 M(Quaternion q); }
        static partial class Extensions { [EulerOrder("ZYX")] public static partial Vector3 ToEuler(this in Quaternion q); }
        """,
        """
        enum Order { Xyz, Zxz }
        static partial class Names
        {
            [EulerOrder("ZYX")] public static partial bool A(Quaternion @event, out Vector3 @class, out bool locked);
            [EulerOrder("ZYX")] public static partial void B(float x, float y, float z, float w, out float a0, out float a1, out float Atan2);
            [EulerOrder("ZYX")] public static partial Quaternion C(float c0, float result, float Vector128);
            [EulerOrder("ZYX")] public static partial void D(ReadOnlySpan<Vector3> index, Span<Matrix4x4> lane, Span<bool> inputs);
            [EulerOrder(Continuous = true)] public static partial void E(ReadOnlySpan<Quaternion> @in, Span<Vector3> @out, Order @switch, [Near] Vector3 previous0);
            [EulerAxes] public static partial void F(ReadOnlySpan<Quaternion> first, Span<float> second, Span<bool> flags, [Axis] Vector3 @base);
            [EulerOrder("ZYX")] public static partial Vector3 G(ref readonly Matrix4x4 m);
            [EulerOrder("ZYX")] public static partial Vector3 H(scoped ReadOnlySpan<float> m);
            [EulerOrder] public static partial Vector3 I(float[]? m, Order order = Order.Xyz);
            [EulerOrder] public static partial void J(ref Matrix4x4 m, Order order, out Vector3 angles);
            [EulerOrder("ZYX")] public static partial Vector3 K(params double[] m);
            [EulerOrder("ZYX")] public static partial void L(Vector3 angles, out double[,]? m);
            [EulerOrder("ZYX")] public static partial Quaternion N((float Base, float Double, float Event) angles);
        }
        """,
        """
        using Order = EulerGen.EulerOrderAttribute;
        using Angles = (float Yaw, float Pitch, float Roll);
        using System.Runtime.CompilerServices;
        /// <summary>Documented.</summary>
        public static partial class Attributes
        {
            /// <summary>The user's own summary.</summary>
            [Obsolete("Old"), Order("ZYX"), MethodImpl(MethodImplOptions.NoInlining), System.CodeDom.Compiler.GeneratedCode("Tool", "1")]
            public static partial Angles M(Quaternion q);
        #nullable disable
            [global::EulerGen.EulerOrderAttribute("ZYX")] internal static partial Angles N(float[] m);
        }
        """,
        """
        sealed record Turn(double First, double Second, double Third);
        sealed class Bag { public required float A { get; init; } public required float B { get; set; } public float C { get; set; } }
        static partial class Classes
        {
            [EulerOrder("ZXZ", From = "XYZ")] public static partial Bag M(Turn? given, [Near] Bag previous);
            [EulerOrder("ZXZ")] public static partial int M(Quaternion q, out Turn first, out Bag second);
        }
        """,
    ];

    [Theory]
    [MemberData(nameof(Sources))]
    public void CompileWithoutAWarning(string source)
    {
        foreach (Framework framework in new[] { Framework.Net10, Framework.Net8 })
        {
            Assert.Empty(
                new Build(Build.Usings + source, framework)
                    .Load()
                    .GetReferencedAssemblies()
                    .Where(name => name.Name.Contains("EulerGen"))
                    .ToArray());
        }
    }

    [Fact]
    public void GodotsOwnEulerOrderDoesNotCollide() => Assert.NotEmpty(new Build(
        "using Godot; using EulerGen; static partial class C { [EulerOrder] public static partial Vector3 M(Basis b, "
        + "EulerOrder order); [EulerOrder(\"YXZ\")] public static partial Vector3 M(Basis b); }",
        Framework.Net10,
        MetadataReference.CreateFromFile(typeof(Godot.Basis).Assembly.Location)).Emit());

    [Fact]
    public void FriendAssembliesBothUseTheGenerator()
    {
        byte[] first = new Build(
            "using EulerGen; [assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Second\")] static "
            + $"partial class First {{ {Bodies} }}").Emit();
        Compilation second = Build.Compile(
            $"using EulerGen; static partial class Second {{ {Bodies} static object Both() => First.A(default); }}",
            Framework.Net10,
            MetadataReference.CreateFromImage(first));
        Assert.NotEmpty(new Build(second.WithAssemblyName("Second")).Emit());
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void OutputIsTheSameUnderEveryCulture(string culture)
    {
        string source = Build.InClass(Bodies + """
            [EulerAxes([0, -0.5, 1], [1, 0, 0], [0, 1e-7, -1])][AngleLimit(1, -1.25, 0.5)] internal static partial bool INIT((float IX, float IY, float IZ, float IW) q, [Near] (float i, float j, float k) I, out Vector3 a);
            """);
        string invariant = new Build(source).GeneratedText;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(invariant, new Build(source).GeneratedText);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("Vector3 M(Quaternion q)")]
    [InlineData("Vector3 M(in Matrix4x4 m)")]
    public void OneFloatExtractionAddsAtMost2KBOfIL(string signature)
    {
        MethodInfo[] methods =
            new Build(Build.InClass($"{Suite.Order("ZYX")} public static partial {signature};")).Load().GetTypes()
            .SelectMany(type =>
                type.GetMethods(
                    BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
                        .ToArray();
        int size = methods.Sum(method => method.GetMethodBody().GetILAsByteArray().Length);
        output.WriteLine($"{size} bytes");
        Assert.InRange(size, 1, 2048);
        Assert.All(methods, method => Assert.Matches("^M$|Atan2|Select|Plain|Lane|MultiplyAdd|Min", method.Name));
    }

    [Fact]
    public void NamesInAnyScriptSurviveEveryWayOfReadingTheText()
    {
        var build = new Build(
            Build.InClass($"{Suite.Order("ZXZ")} public static partial Quaternion 姿勢(float φ, float θ, float größe);"));
        Assert.Equal(
            ["φ", "θ", "größe"],
            build.Load().GetType("C").GetMethod("姿勢").GetParameters().Select(parameter => parameter.Name));
        var text = build.Output.SyntaxTrees.Last().GetText();
        string whole = text.ToString();
        Assert.Contains("姿勢(float φ, float θ, float größe)", whole);
        for (int start = 0; start < whole.Length - 3; start++)
        {
            Assert.Equal(whole[start], text[start]);
            Assert.Equal(whole.Substring(start, 3), text.ToString(new(start, 3)));
        }
    }

    [Fact]
    public void SystemTrigUsesOnlyWhatBurstAccepts()
    {
        string text = new Build(
            Build.InClass(
                Bodies.Replace(
                    "\"ZYX\"", "\"ZYX\", Trig = TrigSource.System, Unit = AngleUnit.Degrees"))).GeneratedText;
        Assert.Contains("Math.Atan2", text);
        Assert.DoesNotMatch(@"MathF|Vector128|Estimate|new \w+\[|stackalloc|\btry\b|foreach|\$""", text);
    }
}
