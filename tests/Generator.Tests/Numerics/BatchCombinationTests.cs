namespace EulerGen.Tests.Numerics;

/// <summary>Seeded combinations of axes, types and options, each as a batch beside its single call.</summary>
public class BatchCombinationTests
{
    private const string Types =
        "record struct D2(double X, double Y); record struct D3(double X, double Y, double Z); "
        + "record struct D4(double X, double Y, double Z, double W);";

    private static readonly (string Opening, int Count)[] Axes =
    [
        ("EulerOrder(\"ZYX\"", 3), ("EulerOrder(\"XZX\"", 3), ("EulerOrder(\"YZ\"", 2), ("EulerOrder(\"X\"", 1),
        ("EulerAxes([0, 0, 1], [0, 1, 1], [1, 0, 2]", 3), ("EulerAxes([0, 0, -1], [0, 1, 0], [1, 0, 0]", 3),
        ("EulerAxes([1, 2, 3], [0, 1, 1]", 2),
    ];

    private static readonly string[][] Angles = [["float", "double"], ["Vector2", "D2"], ["Vector3", "D3"]];

    private static readonly string[] Rotations =
        ["Quaternion", "Matrix4x4", "D4", "[Gibbs] Vector3", "[RotationVector] D3", "[HalfTurn] Vector3"];

    private static readonly string[] Options =
    [
        "Unit = AngleUnit.Degrees", "Frame = EulerFrame.Extrinsic", "Passive = true", "Range = AngleRange.Positive",
        "AtLock = GimbalLock.ZeroFirst",
        "Scale = MatrixScale.Polar", "Scale = MatrixScale.None", "Method = ExtractionMethod.Eberly",
        "Prefer = SolutionChoice.LeastGibbs", "Prefer = SolutionChoice.LeastTravel",
    ];

    [Fact]
    [Trait("Length", "Long")]
    public void EveryBatchThatIsServedEqualsItsSingleCall()
    {
        var draws = new Draws(5);
        T Any<T>(params T[] choices) => choices[draws.Below(choices.Length)];
        int served = 0;
        for (int i = 0; i < 50 * Sweeps.Effort; i++)
        {
            (string opening, int count) = Any(Axes);
            (string angles, string rotation) = (Any(Angles[count - 1]), Any(Rotations));
            (string input, string output, string from) = Any(
                (angles, rotation, ""), (rotation, angles, ""), (rotation, angles, ""),
                (Any(Angles[2]), angles, Any(", From = \"ZYX\"", ", From = \"XZX\"")));
            IEnumerable<string> options = Enumerable.Range(0, draws.Below(3))
                .Select(_ => Any(Options))
                .DistinctBy(option => option.Split(' ')[0]);
            bool findsAngles = output == angles;
            string attributes =
                $"[{string.Join(", ", options.Prepend(opening))}{from})]{(findsAngles ? Any("", "", "", "[AngleLimit(0, -1, 2)]") : "")}";
            Build build = Pair(attributes, input, output, near: findsAngles && draws.Below(4) == 0);
            if (build.Findings.IsEmpty)
            {
                Assert.True(FirstDifference(build) < 0, $"{attributes}, {input} to {output}");
                served++;
            }
        }

        Assert.True(served >= 20 * Sweeps.Effort);
    }

    [Theory]
    [InlineData("float", "Quaternion")]
    [InlineData("double", "D4")]
    public void ConstantPartsOfAResultAreServed(string angle, string rotation) =>
        Assert.Equal(-1, FirstDifference(Pair("[EulerOrder(\"X\")]", angle, rotation, near: false)));

    private static int FirstDifference(Build build) =>
        (int)build.Load().GetType("C").GetMethod("FirstDifference").Invoke(null, null);

    private static Build Pair(string attributes, string input, string output, bool near)
    {
        static (string Marker, string Type) Parts(string text) =>
            (text[..(text.IndexOf(' ') + 1)], text.Split(' ')[^1]);
        var (source, result) = (Parts(input), Parts(output));
        (string parameter, string argument) = near ? ($", [Near] {result.Type} previous", ", default") : ("", "");
        return new Build("using static System.Runtime.InteropServices.MemoryMarshal;" + Build.InClass($$"""
            {{Types}}
            {{attributes}} private static partial bool One({{input}} x, {{result.Marker}} out {{result.Type}} y{{parameter}});
            {{attributes}} private static partial void All({{source.Marker}} ReadOnlySpan<{{source.Type}}> x, {{result.Marker}} Span<{{result.Type}}> y, Span<bool> solved{{parameter}});
            public static int FirstDifference()
            {
                var (random, inputs, batch, single, solved) = (new Random(1), new {{source.Type}}[1003], new {{result.Type}}[1003], new {{result.Type}}[1003], new bool[1003]);
                foreach (ref var number in Cast<{{source.Type}}, {{(source.Type is ['D' or 'd', ..] ? "double" : "float")}}>(inputs.AsSpan()))
                {
                    number = random.Next(1500) switch { 0 => float.NaN, 1 => 1e12f, 2 => float.PositiveInfinity, < 200 => 0, < 230 => -0f, < 330 => 1, < 380 => -1, < 400 => 90, _ => random.NextSingle() * 8 - 4 };
                }

                All(inputs, batch, solved{{argument}});
                for (int i = 0; i < inputs.Length; i++)
                {
                    if (One(inputs[i], out single[i]{{argument}}) != solved[i] || !AsBytes(batch.AsSpan(i, 1)).SequenceEqual(AsBytes(single.AsSpan(i, 1)))) return i;
                }

                return -1;
            }
            """));
    }
}
