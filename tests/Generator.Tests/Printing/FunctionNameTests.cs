namespace EulerGen.Tests.Printing;

/// <summary>A rotation vector is in radians, so in degrees a method needs two kernels of one name.</summary>
public class FunctionNameTests
{
    [Theory]
    [MemberData(nameof(Sweeps.Precisions), MemberType = typeof(Sweeps))]
    public void KernelsInTwoUnitsStayApart(string precision)
    {
        var suite = new Suite(precision);
        string order = Suite.Order("ZYX", "Unit = AngleUnit.Degrees", "Prefer = SolutionChoice.LeastGibbs");
        Method extract = suite.Add(order, "T3 M([RotationVector] T3 vector)");

        double[] angles = extract.Call(1.2, -0.7, 0.4);

        // From SciPy.
        Assert.Equal([-6.0578, -42.9548, 74.8085], angles, (expected, actual) => Math.Abs(expected - actual) < 1e-4);
    }
}
