using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Decides the arithmetic of a job from the numbers in its signature and its options.</summary>
internal static class WorkingPrecision
{
    // A float holds every count of such a type, with bits to spare for rounding to one.
    private const int WidestSingleCount = 16;

    public static Arithmetic Of(Job job)
    {
        IEnumerable<Port> measured = job.Inputs.Concat(job.Settings.Where(port => !ReferenceEquals(port, job.Near)));
        bool isDouble = NeedsDouble(job);

        // Integers are exact, so they are as good as the arithmetic.
        bool hasSingleInput = !isDouble || TypesOf(measured).Contains(NumberType.Single);
        return new Arithmetic(isDouble, job.Options.Degrees, job.Options.SystemTrig)
        {
            InputEpsilon = hasSingleInput ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon,
            Narrows = isDouble && TypesOf(job.Outputs).Contains(NumberType.Single),
        };
    }

    private static bool NeedsDouble(Job job)
    {
        bool IsWide(NumberType type) => type.IsInteger ? type.Bits > WidestSingleCount : type == NumberType.Double;

        return job.Options.Precise
            || TypesOf(job.Inputs.Concat(job.Settings).Concat(job.Results)).Any(IsWide)
            || AngleStep.Of(job)?.FitsSingle(Math.Max(job.Turn(), job.GreatestAngle())) == false;
    }

    private static IEnumerable<NumberType> TypesOf(IEnumerable<Port> ports) =>
        ports.SelectMany(port => port.Slots).Select(slot => slot.Type);
}
