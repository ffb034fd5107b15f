namespace EulerGen.Tests.Support;

/// <summary>Holds errors to a bound in ε, and keeps the greatest for the test's output.</summary>
public sealed class Worst(Precision precision, double bound)
{
    private double greatest;
    private int count;

    public void Add(double radians, object method, IEnumerable<double> input)
    {
        double error = radians / precision.Epsilon;
        if (!(error <= bound))
        {
            Assert.Fail($"{error:0.##}ε > {bound}ε in {precision.Keyword} for {method} on {Suite.List(input)}");
        }

        (greatest, count) = (Math.Max(greatest, error), count + 1);
    }

    public void Report(ITestOutputHelper output)
    {
        Assert.NotEqual(0, count);
        output.WriteLine($"worst {greatest:0.00}ε of {bound}ε over {count} cases");
    }
}
