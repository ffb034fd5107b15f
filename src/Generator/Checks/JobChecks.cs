using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Checks;

/// <summary>Refuses a job whose options cannot apply, whose host cannot run it, or whose failures would go unseen.</summary>
internal static class JobChecks
{
    private static readonly (string Option, Func<Job, bool> Applies, string Where)[] Uses =
    [
        ("Passive", job => job.Form != RotationForm.Angles, "where the signature has a rotation"),
        ("Vectors", job => job.Form == RotationForm.Matrix, "where the signature has a matrix"),
        ("Scale", job => Extracts(job) && job.Form == RotationForm.Matrix, "where angles are extracted from a matrix"),
        ("Range", job => Extracts(job) && job.Near is null && job.Limits.Count < job.Joints, "to angles that are found without [Near] or a limit"),
        ("AtLock", job => job.Joints == 3 && job.Kind is JobKind.Extract or JobKind.VelocityToRates, "where three angles, or their rates, are found"),
        ("Method", job => Extracts(job) && (!job.Options.Eberly || job.Orders.All(order => AxisChain.Of(order, job.Options).IsEuler)), "where angles are found, and Eberly only about three coordinate axes"),
        ("Prefer", job => Extracts(job) && job.Near is null && HasAChoice(job), "where there are solutions to choose among and no [Near]; an out enum needs LeastTravel or LeastGibbs"),
        ("From", Extracts, "to a conversion, Angles M(Angles a)"),
        ("Continuous", job => Extracts(job) && job.Batch is not null, "to a batch that finds angles; for one rotation, add a [Near] parameter"),
        ("Velocity", job => job.Kind is JobKind.RatesToVelocity or JobKind.VelocityToRates, "with an [AngleRates] or [AngularVelocity] parameter"),
    ];

    public static void Run(Job job, Signature signature, Settings settings, Host host)
    {
        foreach ((string option, Func<Job, bool> applies, string where) in Uses)
        {
            if (settings.States(option) && !applies(job))
            {
                throw Rules.BadOption.At(settings.PlaceOf(option), $"{option} applies only {where}. Remove it.");
            }
        }

        if (settings.Says("Layout", "ByAxis") == true && !job.Orders.Append(job.From).OfType<Order>().Any(AngleLayouts.HasDistinctCoordinates))
        {
            throw Rules.BadOption.At(settings.PlaceOf("Layout"), "ByAxis needs three distinct coordinate axes. Write Layout = AngleLayout.Sequence, or remove it.");
        }

        if (job.Options.SystemTrig && !host.Math)
        {
            throw Rules.HostLacks.At(settings.PlaceOf("Trig"), "TrigSource.System calls System.Math, which this project does not reference. Reference it, or remove Trig.");
        }

        if (job.Status == Status.None && WhyItCanFail(job) is { } reason)
        {
            throw Rules.NeedsCheck.At(signature.ReturnPlace, reason + (job.Batch is not null
                ? " Use the checked form: add a Span<bool> after the destination."
                : " Use the checked form: return bool, and give the result as an out parameter."));
        }
    }

    private static bool Extracts(Job job) => job.Kind == JobKind.Extract;

    private static bool HasAChoice(Job job) =>
        job.ChoosesOrder ? job.Options.Prefer != Preference.Canonical : job.Joints == 3 || (job.Joints == 2 && job.Form == RotationForm.Aim);

    private static string? WhyItCanFail(Job job)
    {
        if (!Extracts(job))
        {
            return job.Kind == JobKind.VelocityToRates ? "Not every angular velocity has rates, as at gimbal lock." : null;
        }

        if (job.Axes.Count > 0)
        {
            return "Axes that are known only at run time may not reach every input.";
        }

        string?[] reasons = [.. job.Orders.Select(order => WhyItCanFail(job, order))];
        return job.ChoosesOrder && reasons.Contains(null) ? null : reasons.FirstOrDefault(reason => reason is not null);
    }

    private static string? WhyItCanFail(Job job, Order order)
    {
        AxisChain chain = AxisChain.Of(order, job.Options);
        Arithmetic arithmetic = WorkingPrecision.Of(job);
        bool copies = job.From is not null && job.Limits.Count == 0 && TrivialConversion.Places(AxisChain.Of(job.From, job.Options), chain) is not null;
        return copies ? null
            : !chain.IsEuler && !Coverage.AxesReachAll(chain, arithmetic) ? "These axes cannot reach every input."
            : job.Limits.Count > 0 && !Coverage.LimitsReachAll(chain, job.Limits, arithmetic) ? "The limits leave some inputs out of reach."
            : null;
    }
}
