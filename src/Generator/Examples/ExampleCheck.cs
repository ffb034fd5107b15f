using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Examples;

/// <summary>Reads the method again, as if its attribute had another spelling. It adds its warnings to the list.</summary>
internal delegate Job ReadAs(Spelling spelling, List<Finding> warnings);

/// <summary>Proves a method's convention by its examples, or rejects it with the conventions that fit them.</summary>
internal static class ExampleCheck
{
    /// <summary>Does nothing for a method without examples.</summary>
    /// <param name="method">The method.</param>
    /// <param name="settings">Its attribute.</param>
    /// <param name="job">What it was read as; null if <c>[EulerOrder]</c> gives no order.</param>
    /// <param name="readAs">Lets the reader itself say whether an attribute suits the signature.</param>
    public static void Run(IMethodSymbol method, Settings settings, Job? job, ReadAs readAs)
    {
        AttributeData[] attributes =
            [.. method.GetAttributes().Ours().Where(attribute => attribute.Is(WrittenExample.AttributeName))];
        if (attributes.Length == 0)
        {
            return;
        }

        var target = ExampleTarget.Of(job ?? WithAnyOrder(settings, readAs), attributes[0].Place());
        WrittenExample[] written = [.. attributes.Select(attribute => WrittenExample.Read(attribute, target))];
        double Miss(WrittenExample each) => target.Convention.Miss(each.Example, target.Surroundings);
        WrittenExample? failing = written.FirstOrDefault(each => !(Miss(each) <= each.Example.Within));
        if (job is not null && failing is null)
        {
            return;
        }

        Spelling? declared = job is null ? null : Declared(settings, target);
        var search = new ConventionSearch([.. written.Select(each => each.Example)], target.Surroundings);
        SearchResult result = search.Run(job is null ? null : target.Convention);
        var speller = new Speller(spelling => CleanPlaces(spelling, readAs), declared);
        var report = new MisfitReport(settings.Attribute, declared, target, written, result);
        Finding finding = job is null ? report.OfMissingOrder(speller) : report.OfMiss(failing!, Miss(failing!), speller);
        throw new RejectedException(finding);
    }

    /// <summary>The method under a stand-in order of as many axes as it has angles.</summary>
    private static Job WithAnyOrder(Settings settings, ReadAs readAs)
    {
        RejectedException? first = null;
        foreach (string letters in (string[])["ZYX", "ZY", "Z"])
        {
            try
            {
                var standIn = new Spelling(null, OrderText.FromLetters(letters).Axes);
                return readAs(standIn with { Degrees = settings.Says("Unit", "Degrees") }, []);
            }
            catch (RejectedException rejection)
            {
                first ??= rejection;
            }
        }

        throw first!;
    }

    private static Spelling Declared(Settings settings, ExampleTarget target)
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
    private static IReadOnlyList<int>? CleanPlaces(Spelling spelling, ReadAs readAs)
    {
        try
        {
            List<Finding> warnings = [];
            Job job = readAs(spelling, warnings);
            return warnings.All(IsUnrelatedToSpelling) ? new ExampleTarget(job).Places : null;
        }
        catch (RejectedException)
        {
            return null;
        }
    }

    // The user has these under every spelling of the same axes, and may have suppressed them.
    private static bool IsUnrelatedToSpelling(Finding warning) =>
        warning.Rule.Equals(Rules.CloseAxes) || warning.Rule.Equals(Rules.UnreadMembers);
}
