namespace EulerGen.Tests.Support;

public static class Expect
{
    public static void Close(
        IEnumerable<double> expected, IEnumerable<double> actual, double tolerance, object context = null) =>
        Within(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance, context);

    /// <summary>Equal but for whole turns.</summary>
    public static void SameAngles(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        double tolerance,
        double halfTurn = Math.PI,
        object context = null) =>
        Within(expected, actual, (a, b) => Math.Abs(Math.IEEERemainder(a - b, 2 * halfTurn)) <= tolerance, context);

    /// <summary>Equal bit for bit, so that −0 is not 0.</summary>
    public static void Exactly(IEnumerable<double> expected, IEnumerable<double> actual, object context = null) =>
        Within(
            expected,
            actual,
            (a, b) => BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b),
            context);

    private static void Within(
        IEnumerable<double> expected, IEnumerable<double> actual, Func<double, double, bool> agree, object context)
    {
        (double[] wanted, double[] found) = ([.. expected], [.. actual]);
        if (wanted.Length != found.Length || !wanted.Zip(found, agree).All(same => same))
        {
            Assert.Fail($"Expected ({Suite.List(wanted)}) but found ({Suite.List(found)}) {context}");
        }
    }
}
