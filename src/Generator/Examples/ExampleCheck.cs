using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Examples;

/// <summary>Proves a method's convention by its examples, or rejects it with the conventions that fit them.</summary>
/// <param name="method">The method.</param>
/// <param name="context">Its reading as declared.</param>
/// <param name="readJob">Lets the reader itself say whether an attribute suits the signature.</param>
internal sealed class ExampleCheck(IMethodSymbol method, ReaderContext context, Func<ReaderContext, Job> readJob)
{
    private readonly Settings settings = context.Settings;
    private readonly AttributeData[] examples = [.. context.Attributes.Named(Attributes.Example)];

    private bool GivesNoOrder => settings.Attribute.Is(Attributes.Order)
        && settings.Attribute.ConstructorArguments.IsEmpty
        && method.Parameters.All(parameter => parameter.Type.TypeKind != TypeKind.Enum);

    /// <summary>The job as declared, which all the examples hold for.</summary>
    public Job ProvenJob()
    {
        if (examples.Length == 0)
        {
            return readJob(context);
        }

        Job job = GivesNoOrder ? WithAnyOrder() : readJob(context);
        var target = ExampleTarget.Of(job, examples[0].Place());
        WrittenExample[] written = [.. examples.Select(attribute => WrittenExample.Read(attribute, target))];
        double Miss(WrittenExample each) => target.Convention.Miss(each.Example, target.Surroundings);
        WrittenExample? failing = written.FirstOrDefault(each => !(Miss(each) <= each.Example.Within));
        if (!GivesNoOrder && failing is null)
        {
            return job;
        }

        Spelling? declared = GivesNoOrder ? null : Declared(target);
        var search = new ConventionSearch([.. written.Select(each => each.Example)], target.Surroundings);
        SearchResult result = search.Run(GivesNoOrder ? null : target.Convention);
        var speller = new Speller(CleanPlaces, declared);
        var report = new MisfitReport(context, declared, target, written, result);
        throw new RejectedException(
            GivesNoOrder ? report.OfMissingOrder(speller) : report.OfMiss(failing!, Miss(failing!), speller));
    }

    /// <summary>The method under a stand-in order of as many axes as it has angles.</summary>
    private Job WithAnyOrder()
    {
        RejectedException? first = null;
        foreach (string letters in (string[])["ZYX", "ZY", "Z"])
        {
            try
            {
                var standIn = new Spelling(null, OrderText.FromLetters(letters).Axes);
                return readJob(context.Under(standIn with { Degrees = settings.Says("Unit", "Degrees") }));
            }
            catch (RejectedException rejection)
            {
                first ??= rejection;
            }
        }

        throw first!;
    }

    private Spelling Declared(ExampleTarget target)
    {
        string? preset = settings.Preset is null ? null : settings.Attribute.ConstructorArguments[0].MemberName();
        return new Spelling(preset, target.Sequence)
        {
            Extrinsic = settings.Says("Frame", "Extrinsic"),
            Degrees = settings.Says("Unit", "Degrees"),
            Passive = settings.Says("Passive", true),
            ByAxis = settings.Says("Layout", "ByAxis"),
        };
    }

    /// <summary>Where a spelling puts the angles; null if it draws an error, or a warning that is about it.</summary>
    private IReadOnlyList<int>? CleanPlaces(Spelling spelling)
    {
        try
        {
            ReaderContext restated = context.Under(spelling);
            Job job = readJob(restated);
            return restated.Warnings.All(IsUnrelatedToSpelling) ? new ExampleTarget(job).Places : null;
        }
        catch (RejectedException)
        {
            return null;
        }
    }

    // The user has these under every spelling of the same axes, and may have suppressed them.
    private static bool IsUnrelatedToSpelling(Finding warning) =>
        new[] { Rules.CloseAxes, Rules.UnmarkedBuffer }.Contains(warning.Rule);
}
