using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static System.FormattableString;

namespace EulerGen.Generator.Examples;

/// <summary>Words what a search found, with a correction for each convention that suits the signature.</summary>
/// <param name="context">The method's reading as declared.</param>
/// <param name="declared">The convention that its attribute says, if it says one.</param>
/// <param name="target">The method.</param>
/// <param name="written">Its examples.</param>
/// <param name="result">What fits them.</param>
internal sealed class MisfitReport(
    ReaderContext context, Spelling? declared, ExampleTarget target, WrittenExample[] written, SearchResult result)
{
    // The value of LanguageVersion.CSharp12, which the compiler that this is built against does not have.
    private const int CollectionExpressions = 1200;

    private readonly AttributeData attribute = context.Settings.Attribute;
    private readonly DeclarationEditor editor = context.Editor;

    private string TheExamples => written.Length == 1 ? "the example" : "all the examples";

    public Finding OfMissingOrder(Speller speller) =>
        Report(attribute.Place(), "[EulerOrder] gives no order.", speller);

    public Finding OfMiss(WrittenExample failing, double degrees, Speller speller)
    {
        string convention = target.Convention.Describe(target.AngleNames);
        string opening = Invariant($"The example is {degrees:G3}° off under the declared {convention}.");
        return Report(failing.Attribute.Place(), opening, speller);
    }

    private static TextEdit Relisted(
        WrittenExample example, string option, IEnumerable<double> numbers, AttributeStyle style)
    {
        string items = string.Join(", ", numbers.Select(number => Invariant($"{number:R}")));
        return DeclarationEditor.SetOption(example.Attribute.Syntax(), option, style.Array(items));
    }

    private Finding Report(Location place, string opening, Speller speller)
    {
        List<string> sentences = [opening, Verdict()];
        List<Correction> corrections = [];
        foreach (Fit fit in result.Fits)
        {
            if (speller.Spell(fit) is { } offer)
            {
                corrections.Add(editor.Offer(Title(fit, offer), Edits(fit, offer)));
            }
            else
            {
                sentences.Add(Unsuited(fit));
            }
        }

        return new Finding(Rules.ExampleDoesNotFit, place, string.Join(" ", sentences)).With(corrections);
    }

    private string Verdict()
    {
        if (result.Fits.Count == 0)
        {
            return $"No convention fits {TheExamples}. "
                + "Check that each rotation and its angles were read at the same moment "
                + "and in the same coordinate system; [ChangeBasis] joins two systems.";
        }

        string ifRounded = result.IsLoose ? ", if the numbers are rounded" : "";
        return result.Fits.Count == 1
            ? $"One convention fits {TheExamples}{ifRounded}."
            : $"Several conventions fit {TheExamples}{ifRounded}, and cannot be told apart. Add an example with three "
                + $"different angles, none near a multiple of 90°.{(result.HasMore ? " The likeliest follow." : "")}";
    }

    private string Unsuited(Fit fit) =>
        $"{fit.Forms[0].Describe(target.AngleNames)}{(fit.ScalarFirst ? ", with w first" : "")}, fits, but the "
        + "method's names or other options contradict it: "
        + "give the angles plain names, or list them with [EulerMembers], and keep only the options that you need.";

    private string Title(Fit fit, Offer offer)
    {
        string presets = offer.EqualPresets.Count > 0 ? $" (as the preset {offer.DescribePresets()})" : "";
        string convention = offer.Convention.Describe(target.AngleNames);
        string?[] steps =
        [
            offer.Spelling == declared ? "Keep the convention" : $"Use {convention}{presets}",
            fit.ScalarFirst ? "list w last" : null,
            offer.ReordersAngles ? $"list the angles as {string.Join(", ", target.AngleNames)}" : null,
            result.IsLoose ? Invariant($"allow {fit.Tolerance}°") : null,
        ];
        return string.Join(", and ", steps.OfType<string>());
    }

    private IEnumerable<TextEdit> Edits(Fit fit, Offer offer)
    {
        AttributeStyle style = Style();
        if (offer.Spelling != declared)
        {
            yield return DeclarationEditor.Replace(attribute.Syntax().Span, offer.Spelling.ToAttribute(style));
        }

        foreach (WrittenExample example in written)
        {
            if (fit.ScalarFirst && example.Quaternion is { } q)
            {
                yield return Relisted(example, "Quaternion", [q[1], q[2], q[3], q[0]], style);
            }

            if (offer.ReordersAngles)
            {
                yield return Relisted(
                    example, "Angles", offer.AngleOrder.Select(typed => example.Angles[typed]), style);
            }

            if (result.IsLoose && example.Example.Within < fit.Tolerance)
            {
                yield return DeclarationEditor.SetOption(
                    example.Attribute.Syntax(), "Within", Invariant($"{fit.Tolerance}"));
            }
        }
    }

    private AttributeStyle Style()
    {
        AttributeSyntax syntax = attribute.Syntax();
        IEnumerable<string> kept =
            from argument in syntax.ArgumentList?.Arguments ?? default
            let option = argument.NameEquals?.Name.Identifier.ValueText
            where option is not null && !Spelling.OptionNames.Contains(option)
            select argument.ToString();

        // Whatever reaches the attribute, a namespace or its alias, reaches the enums too.
        string qualifier = syntax.Name switch
        {
            QualifiedNameSyntax qualified => $"{qualified.Left}.",
            AliasQualifiedNameSyntax aliased => $"{aliased.Alias}::",
            _ => "",
        };
        var language = (int)((CSharpParseOptions)syntax.SyntaxTree.Options).LanguageVersion;
        return new AttributeStyle(qualifier, language >= CollectionExpressions, [.. kept]);
    }
}
