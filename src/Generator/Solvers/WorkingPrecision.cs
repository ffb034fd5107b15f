using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Decides the arithmetic of a job from the numbers in its signature.</summary>
internal static class WorkingPrecision
{
    public static Arithmetic Of(Job job)
    {
        bool isDouble = SlotsOf(job.Inputs.Concat(job.Settings).Concat(job.Outputs)).Any(slot => slot.IsDouble);
        bool hasSingleInput = SlotsOf(job.Inputs.Concat(job.Axes)).Any(slot => !slot.IsDouble);
        bool hasSingleOutput = SlotsOf(job.Outputs).Any(slot => !slot.IsDouble);
        return new Arithmetic(isDouble, job.Options.Degrees, job.Options.SystemTrig)
        {
            InputEpsilon = hasSingleInput ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon,
            Narrows = isDouble && hasSingleOutput,
        };
    }

    private static IEnumerable<Slot> SlotsOf(IEnumerable<Port> ports) => ports.SelectMany(port => port.Slots);
}
