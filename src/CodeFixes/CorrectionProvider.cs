using System.Collections.Immutable;
using System.Composition;
using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EulerGen.CodeFixes;

/// <summary>Offers the corrections that the generator attaches to its diagnostics.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CorrectionProvider))]
[Shared]
public sealed class CorrectionProvider : CodeFixProvider
{
    private const string OnlyCorrection = "The only correction";

    /// <summary>All the generator's numbers, since any diagnostic may carry corrections.</summary>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        Enumerable.Range(1, 99).Select(number => FormattableString.Invariant($"EULER{number:000}")).ToImmutableArray();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SourceText text = await context.Document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach ((Correction correction, string kind) in Offers(diagnostic, text))
            {
                Task<Document> Apply(CancellationToken _) =>
                    Task.FromResult(context.Document.WithText(Corrected(text, [correction])));
                context.RegisterCodeFix(CodeAction.Create(correction.Title, Apply, kind), diagnostic);
            }
        }
    }

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        SourceText text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        IEnumerable<Correction> alike = diagnostics.SelectMany(diagnostic => Offers(diagnostic, text))
            .Where(offer => offer.Kind == context.CodeActionEquivalenceKey)
            .Select(offer => offer.Correction);
        return document.WithText(Corrected(text, alike));
    });

    /// <summary>
    /// "Fix all" applies the offers of one kind: the same choice everywhere, or all that need no choice.
    /// </summary>
    private static IEnumerable<(Correction Correction, string Kind)> Offers(Diagnostic diagnostic, SourceText text)
    {
        Correction[] corrections = [.. Correction.FromProperties(diagnostic.Properties)];
        return corrections.Select(correction =>
            (correction, corrections.Length == 1 ? OnlyCorrection : correction.Title));
    }

    /// <summary>
    /// Corrections may share an edit, such as their class's "partial". One that clashes is left out whole.
    /// </summary>
    private static SourceText Corrected(SourceText text, IEnumerable<Correction> corrections)
    {
        List<TextEdit> accepted = [];
        foreach (Correction correction in corrections)
        {
            TextEdit[] fresh = [.. correction.Edits.Where(edit => !accepted.Contains(edit))];
            if (!fresh.Any(edit => accepted.Any(other => Span(edit).IntersectsWith(Span(other)))))
            {
                accepted.AddRange(fresh);
            }
        }

        return text.WithChanges(
            accepted.OrderBy(edit => edit.Start).Select(edit => new TextChange(Span(edit), edit.Text)));
    }

    private static TextSpan Span(TextEdit edit) => new(edit.Start, edit.Length);
}
