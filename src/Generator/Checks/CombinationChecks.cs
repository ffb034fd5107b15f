using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Checks;

/// <summary>Refuses features that have no one meaning together.</summary>
internal static class CombinationChecks
{
    public static void Run(Job job, Signature signature, ReaderContext context)
    {
        Location order = context.Settings.Attribute.Place();
        if (job is { Kind: JobKind.VelocityToRates, Basis: not null })
        {
            throw Rules.BadOption.At(
                context.Attributes.Named(Attributes.ChangeBasis).First().Place(),
                "Rates belong to the angles that are given, so they cannot be in another system than those. "
                + "Convert the angles and the velocity first, and remove [ChangeBasis].");
        }

        if (job is { Form: RotationForm.Direction, Options.Passive: true })
        {
            throw Rules.BadOption.At(
                order,
                "A direction is no rotation that could be transposed, so Forward needs active angles.",
                context.Editor.Offer(
                    "Make them active",
                    DeclarationEditor.SetOption(context.Settings.Attribute.Syntax(), "Passive", "false")));
        }

        if (job.HasRates && job.Inputs.Skip(1).Concat(job.Outputs).Any(port => port.HasIntegers))
        {
            throw Rules.BadType.At(
                signature.Place, "A step says nothing of time, so rates cannot be integers. Use float or double.");
        }

        if (job.FromOptions is { } from && from.Degrees != job.Options.Degrees && job.Inputs[0].HasIntegers)
        {
            throw Rules.BadResolution.At(
                order,
                "The incoming integers count steps of Resolution, which is in the result's unit. "
                + "Give both sides the same Unit.");
        }

        if (ResolutionChecks.WhyInvalid(job) is { } reason)
        {
            throw Rules.BadResolution.At(context.Settings.PlaceOf("Resolution"), reason);
        }
    }
}
