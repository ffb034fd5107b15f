using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Checks;

/// <summary>Refuses an option that would have no effect on a job, or that its host cannot serve.</summary>
internal static class OptionChecks
{
    private static readonly (string Option, Func<Job, bool> Applies, string Where)[] Uses =
    [
        (
            "Vectors",
            job => job.Inputs.Concat(job.Settings).Concat(job.Results).Any(IsMatrix),
            "where the signature has a matrix"),
        ("Scale", job => job.Inputs.Concat(job.Settings).Any(IsMatrix), "where the method is given a matrix"),
        ("Range", HasAFreeRange, "to angles that are found without [Near] or a limit"),
        (
            "AtLock",
            job => job.Joints == 3 && job.Kind is JobKind.Extract or JobKind.VelocityToRates,
            "where three angles, or their rates, are found"),
        ("Method", HasAMethod, "where angles are found, and Eberly only about three coordinate axes"),
        (
            "Prefer",
            HasAChoice,
            "where there are solutions to choose among and no [Near]; an out enum needs LeastTravel or LeastGibbs"),
        ("From", job => job.Form == RotationForm.Angles && Extracts(job), "to a conversion, Angles M(Angles a)"),
        ("Forward", job => job.Form == RotationForm.Direction, "to Angles M(Vector direction) and Vector M(Angles a)"),
        (
            "Continuous",
            job => Extracts(job) && job.Batch is not null,
            "to a batch that finds angles; for one rotation, add a [Near] parameter"),
        (
            "Continuous",
            job => !job.Options.Continuous || job.Near?.Spread is null or Spread.None,
            "where [Near] is one value, the seed"),
        ("Velocity", job => job.HasRates, "with an [AngleRates] or [AngularVelocity] parameter"),
        (
            "Closest",
            job => job.Kind is JobKind.Extract or JobKind.VelocityToRates,
            "where angles or their rates are found"),
        (
            "Resolution",
            job => Extracts(job) || job.Inputs[0] is { Form: null, HasIntegers: true },
            "where angles are found, or are given as integers"),
        (
            "Trig",
            job => !job.Options.Deterministic || !job.Options.SystemTrig,
            "without Deterministic, since System.Math differs between hosts"),
    ];

    public static void Run(Job job, ReaderContext context)
    {
        Settings settings = context.Settings;
        foreach ((string option, Func<Job, bool> applies, string where) in Uses)
        {
            if (settings.States(option) && !applies(job))
            {
                throw Rules.BadOption.At(
                    settings.PlaceOf(option), $"{option} applies only {where}.", settings.OfferToRemove(option));
            }
        }

        if (AngleConvention.Incoming(context) is { } incoming && incoming.Settings != settings)
        {
            CheckLayout(incoming.Settings, incoming.Orders);
        }
        else if (settings.States("Passive") && !HasARotation(job))
        {
            // With From, both sides would be passive, which cancels.
            throw Rules.BadOption.At(
                settings.PlaceOf("Passive"),
                "Passive applies only where the signature has a rotation.",
                settings.OfferToRemove("Passive"));
        }

        CheckLayout(settings, settings.States("From") ? job.Orders.Append(job.From!) : job.Orders);
        if (job.Options.SystemTrig && !context.Host.Math)
        {
            throw Rules.HostLacks.At(
                settings.PlaceOf("Trig"),
                "TrigSource.System calls System.Math, which this project does not reference. "
                + "Reference it, or remove Trig.");
        }
    }

    private static void CheckLayout(Settings settings, IEnumerable<Order> orders)
    {
        if (settings.Says("Layout", "ByAxis") == true && !orders.Any(order => order.HasDistinctCoordinates))
        {
            throw Rules.BadOption.At(
                settings.PlaceOf("Layout"),
                "ByAxis needs three distinct coordinate axes.",
                settings.Offer("Hold the angles in sequence", "Layout", "AngleLayout.Sequence"));
        }
    }

    private static bool Extracts(Job job) => job.Kind == JobKind.Extract;

    private static bool IsMatrix(Port port) => port.Form == RotationForm.Matrix;

    private static bool HasARotation(Job job) =>
        job.Form != RotationForm.Angles || job.HasReferences || job.Remainder is not null;

    private static bool HasAFreeRange(Job job) => Extracts(job) && job.Near is null && job.Limits.Count < job.Joints;

    private static bool HasAMethod(Job job) =>
        Extracts(job) && (!job.Options.Eberly || job.Orders.All(order => AxisChain.Of(order, job.Options).IsEuler));

    private static bool HasAChoice(Job job)
    {
        if (!Extracts(job) || job.Near is not null)
        {
            return false;
        }

        bool hasTwoSolutions =
            job.Joints == 3 || (job.Joints == 2 && job.Form is RotationForm.Aim or RotationForm.Direction);
        return job.ChoosesOrder ? job.Options.Prefer != Preference.Canonical : hasTwoSolutions;
    }
}
