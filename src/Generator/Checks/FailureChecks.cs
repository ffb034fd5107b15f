using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Checks;

/// <summary>Refuses a plain form whose failures would go unseen.</summary>
internal static class FailureChecks
{
    public static void Run(Job job, Signature signature, ReaderContext context)
    {
        if (job.Status != Status.None)
        {
            return;
        }

        string advice = job.Batch is null
            ? "It needs the checked form: return bool, and give the result as an out parameter."
            : "It needs the checked form: add a Span<bool> after the destination.";
        if (job.Outputs[0].HasIntegers)
        {
            throw Rules.NeedsCheck.At(
                signature.ReturnPlace,
                $"An integer has no NaN to stand for bad input. {advice}",
                CheckedForm.Of(context, job));
        }

        if (!job.Options.Closest && WhyItCanFail(job) is { } reason)
        {
            TextEdit closest = DeclarationEditor.SetOption(context.Settings.Attribute.Syntax(), "Closest", "true");
            throw Rules.NeedsCheck.At(
                signature.ReturnPlace,
                $"{reason} {advice}",
                CheckedForm.Of(context, job),
                context.Editor.Offer("Accept the closest result", closest));
        }
    }

    private static string? WhyItCanFail(Job job)
    {
        if (job.Kind != JobKind.Extract)
        {
            return job.Kind == JobKind.VelocityToRates
                ? "Not every angular velocity has rates, as at gimbal lock."
                : null;
        }

        if (job.Axes.Count > 0)
        {
            return "Axes that are known only at run time may not reach every input.";
        }

        string?[] reasons = [.. job.Orders.Select(order => WhyItCanFail(job, order))];
        bool oneOrderWillDo = job.ChoosesOrder && reasons.Contains(null);
        return oneOrderWillDo ? null : reasons.FirstOrDefault(reason => reason is not null);
    }

    private static string? WhyItCanFail(Job job, Order order)
    {
        if (!Coverage.AxesReachAll(job, order))
        {
            return "These axes cannot reach every input.";
        }

        return job.Limits.Count > 0 && !Coverage.LimitsReachAll(job, order)
            ? "The limits leave some inputs out of reach."
            : null;
    }
}
