using System.Runtime.CompilerServices;

namespace EulerGen.Tests.Compiler;

/// <summary>
/// What the output looks like; other tests show that it is right. Most snapshots use System.Math and no
/// vectors, which leaves only the derivation to read. Three show the kernels and the vector code.
/// </summary>
public class SnapshotTests
{
    private const string Plain = "Trig = TrigSource.System";
    private const string Wrist = "[0, 0, 1], [0, 0.8660254037844386, 0.5], [0, 0, 1], " + Plain;

    private static readonly Dictionary<string, string> Kinds = new()
    {
        ["Lanes"] = "[EulerOrder(\"ZYX\")] # Vector3 M(Quaternion q);",
        ["LanesCompose"] = "[EulerOrder(EulerConvention.Unity)] # Quaternion M(Vector3 angles);",
        ["Batch"] = "[EulerOrder(\"ZXZ\")] # void M(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles);",
        ["Checked"] = $"[EulerOrder(\"ZXZ\", {Plain})] # bool M(double[,] m, out (double, double, double) angles, out bool locked);",
        ["Compose"] = $"[EulerOrder(\"XYZ\", Frame = EulerFrame.Extrinsic, {Plain})] # void M(double a, double b, double c, Span<double> m);",
        ["BothSolutions"] = $"[EulerAxes({Wrist})] # int M(Quaternion q, out Vector3 first, out Vector3 second);",
        ["RunTimeAxis"] = $"[EulerAxes({Plain})] # void M(ReadOnlySpan<Quaternion> poses, Span<float> angles, Span<bool> solved, [Axis] Vector3 hinge);",
        ["TwoAxes"] = $"[EulerOrder(\"ZY\", {Plain})] # bool M(Quaternion q, out Vector2 angles);",
        ["Aim"] = $"[EulerOrder(\"ZY\", {Plain})] # bool M(Vector3 from, Vector3 to, out Vector2 angles);",
        ["Align"] = $"[EulerOrder(\"ZYX\", {Plain})] # Vector3 M(Vector3 from1, Vector3 from2, Vector3 to1, Vector3 to2);",
        ["HalfTurn"] = $"[EulerOrder(\"ZXZ\", {Plain})] # Vector3 M([HalfTurn] Vector3 axis);",
        ["Gibbs"] = $"[EulerOrder(\"ZXZ\", Prefer = SolutionChoice.LeastGibbs, {Plain})] # Vector3 M([Gibbs] Vector3 gibbs);",
        ["RotationVector"] = $"[EulerOrder(\"ZYX\", {Plain})] # Vector3 M([RotationVector] Vector3 vector);",
        ["Continuous"] = $"[EulerOrder(\"ZYX\", Continuous = true, {Plain})] # void M(ReadOnlySpan<Quaternion> poses, Span<Vector3> angles, [Near] Vector3 seed);",
        ["Limits"] = $"[EulerOrder(\"ZYX\", {Plain}), AngleLimit(1, -1, 2)] # bool M(Quaternion q, out Vector3 angles);",
        ["Convert"] = $"[EulerOrder(From = \"YX\", {Plain})] # Vector3 M(Vector2 angles, Order order); public enum Order {{ Xyz, Yxz }}",
        ["Cheapest"] = $"[EulerOrder({Plain})] # bool M(Quaternion q, out float angle, out Order order); public enum Order {{ X, Z }}",
        ["Frames"] = $"[EulerOrder(\"ZYX\", {Plain}), ChangeBasis(\"RUF\", \"FLU\")] # Vector3 M(Quaternion q, [Parent] Quaternion parent);",
        ["Rebase"] = "[ChangeBasis(\"ENU/FLU\", \"NED/FRD\", Trig = TrigSource.System)] # Quaternion M(Quaternion q);",
        ["Rates"] = $"[EulerOrder(\"ZYX\", {Plain})] # Vector3 M(Vector3 angles, [AngleRates] Vector3 rates);",
        ["Velocity"] = $"[EulerOrder(\"ZYX\", {Plain})] # bool M(Vector3 angles, [AngularVelocity] Vector3 gyro, out Vector3 rates);",
    };

    public static TheoryData<string> KindNames => [.. Kinds.Keys];

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    /// <summary>The lines that differ between the orders: the table, and the entries and signs found in it.</summary>
    [Fact]
    public Task TwelveOrders()
    {
        IEnumerable<string> Derivation(string order) =>
            Generate(
                $"{Suite.Order(order, Plain, "Scale = MatrixScale.None")} # (double, double, double) "
                + "M([Packed(PackedAs.RowMajor3x3)] double[] m);")
                .Split('\n')
                .Select(line => line.Trim())
                .SkipWhile(line => !line.StartsWith("// " + order, StringComparison.Ordinal))
                .Where(line =>
                    line.StartsWith("// ", StringComparison.Ordinal)
                        ? !line.Contains("The angle of")
                        : line.Contains("sin") || line.Contains("cos") || line.Contains("locked ="));
        return Verify(string.Join("\n\n", Gimbal.Orders.Select(order => string.Join('\n', Derivation(order)))))
            .UseDirectory("Snapshots")
            .UseFileName("TwelveOrders");
    }

    [Theory]
    [MemberData(nameof(KindNames))]
    public Task EachKindOfMethod(string kind) =>
        Verify(Generate(Kinds[kind]), "cs").UseDirectory("Snapshots").UseFileName(kind);

    [Fact]
    public Task ARejectedMethod() => Verify(Run("[EulerOrder(\"zyx\")] # Vector3 M(Quaternion q);").Driver)
        .UseDirectory("Snapshots")
        .UseFileName("Rejected");

    private static Build Run(string member) => new(Build.InClass(member.Replace("#", "public static partial")));

    private static string Generate(string member)
    {
        Build build = Run(member);
        Assert.NotEmpty(build.Emit());
        return build.Driver.GetRunResult().GeneratedTrees.Single().ToString();
    }
}
