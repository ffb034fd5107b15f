using System.Reflection;
using EulerGen.Tests.Compiler;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Tests.Printing;

/// <summary>
/// nanoFramework throws on a division by zero. There is no device here, so the code that is made for one
/// runs on .NET with every divisor passed through a function that throws as that runtime does.
/// </summary>
public class DivisionTests
{
    private const string Types = """
        public struct V { public T X, Y, Z; }
        public struct P { public T X, Y; }
        public struct Q { public T X, Y, Z, W; }
        public struct M { public T M11, M12, M13, M21, M22, M23, M31, M32, M33; }
        public enum O { Xyz, Zxz }
        """;

    private const string Divisors = """
        static class Divisor
        {
            public static float Of(float value) => value == 0 ? throw new System.DivideByZeroException() : value;
            public static double Of(double value) => value == 0 ? throw new System.DivideByZeroException() : value;
        }
        """;

    private const string Rows = "Vectors = VectorConvention.Row";

    private static readonly double[] BadNumbers =
        [0, 0, 0, -0.0, 1, -1, Math.PI / 2, Math.PI, 90, 1e-30, 1e-200, 1e30, double.NaN, double.PositiveInfinity];

    private static readonly string[] Jobs =
    [
        "[EulerOrder(\"ZYX\")] V #(Q q)",
        "[EulerOrder(\"ZYX\", Method = ExtractionMethod.Precise)] V #(Q q)",
        "[EulerOrder(\"ZXZ\", Range = AngleRange.Positive, Unit = AngleUnit.Degrees, Resolution = 0.01)] V #(Q q)",
        $"[EulerOrder(\"ZYX\", {Rows})] bool #(M m, out V a)",
        $"[EulerOrder(\"ZXZ\", {Rows}, Scale = MatrixScale.Polar, Passive = true)] V #(M m)",
        $"[EulerOrder(\"XYZ\", {Rows}, Method = ExtractionMethod.Eberly)] V #(M m)",
        "[EulerOrder(\"ZYZ\"), AngleLimit(0, -1, 1)] bool #(Q q, out V a, [Near] V near)",
        "[EulerOrder(Prefer = SolutionChoice.LeastGibbs)] V #([Gibbs] V g, out O order)",
        "[EulerOrder(\"ZYX\")] V #([RotationVector] V v)",
        "[EulerOrder(\"ZYX\")] V #([HalfTurn] V v)",
        "[EulerAxes] int #(Q q, out V first, out V second, [Axis] V a, [Axis] V b, [Axis] V c)",
        "[EulerOrder(\"ZY\")] bool #(Q q, out P a)",
        "[EulerOrder(\"ZY\")] bool #(V from, V to, out P a)",
        "[EulerOrder(\"ZYX\")] V #(V from1, V from2, V to1, V to2)",
        "[EulerOrder(\"ZYX\", From = \"ZXZ\")] V #(V a)",
        "[EulerAxes] Q #(P a, [Axis] V first, [Axis] V second)",
        "[EulerOrder(\"ZYX\", Unit = AngleUnit.Degrees)] void #(V a, [Gibbs] out V g)",
        "[EulerOrder(\"ZYX\")] void #(V a, [RotationVector] out V v)",
        "[EulerOrder(\"ZYX\")] V #(V a, [AngleRates] V rates)",
        "[EulerOrder(\"ZXZ\")] bool #(V a, [AngularVelocity] V w, out V rates)",
    ];

    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void NoJobDividesByZero(string precision)
    {
        Compilation nano = Generate(precision);
        var draws = new Draws(5);
        foreach (MethodInfo job in Strict(nano, text => text))
        {
            for (int trial = 0; trial < 300; trial++)
            {
                Call(job, () => trial == 0 ? 0 : BadNumbers[draws.Below(BadNumbers.Length)]);
            }
        }
    }

    [Fact]
    public void TheCheckSeesAnUnguardedDivision()
    {
        MethodInfo job = Strict(Generate("float", count: 1), text => text.Replace("b == 0 ?", "false ?")).Single();
        Assert.Throws<DivideByZeroException>(() => Call(job, () => 0));
    }

    private static Compilation Generate(string precision, int count = int.MaxValue)
    {
        IEnumerable<string> members = Jobs.Take(count).Select((job, i) => Declared(job.Replace("#", "Job" + i)));
        string types = Types.Replace("T ", precision + " ");
        string source = $"using EulerGen; {types} static partial class C {{ {string.Concat(members)} }}";
        var build = new Build(Build.Compile(source).WithReferences(NanoFrameworkTests.References));
        Assert.Empty(build.Findings);
        return build.Output;

        static string Declared(string job) =>
            job.Insert(job.IndexOf("] ", StringComparison.Ordinal) + 2, "public static partial ") + ";\n";
    }

    private static MethodInfo[] Strict(Compilation nano, Func<string, string> edit)
    {
        SyntaxTree Checked(SyntaxTree tree)
        {
            SyntaxNode root = tree.GetRoot();
            IEnumerable<ExpressionSyntax> divisors = root.DescendantNodes().OfType<BinaryExpressionSyntax>()
                .Where(operation => operation.Kind() is SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression)
                .Select(operation => operation.Right);
            root = root.ReplaceNodes(divisors, (_, divisor) => SyntaxFactory.ParseExpression($"Divisor.Of({divisor})"));
            return CSharpSyntaxTree.ParseText(edit(root.ToFullString()), Build.Parsing);
        }

        using var image = new MemoryStream();
        Assert.True(Build.Compile(Divisors).AddSyntaxTrees(nano.SyntaxTrees.Select(Checked)).Emit(image).Success);
        return Assembly.Load(image.ToArray()).GetType("C").GetMethods(BindingFlags.Public | BindingFlags.Static);
    }

    private static void Call(MethodInfo job, Func<double> number)
    {
        object Filled(Type type)
        {
            object value = Activator.CreateInstance(type);
            foreach (FieldInfo field in type.GetFields())
            {
                field.SetValue(value, field.FieldType == typeof(float) ? (object)(float)number() : number());
            }

            return value;
        }

        object[] arguments =
            [.. job.GetParameters().Select(parameter => parameter.IsOut ? null : Filled(parameter.ParameterType))];
        job.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }
}
