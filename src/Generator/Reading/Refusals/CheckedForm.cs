using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Corrections that let a method say when it has failed.</summary>
internal static class CheckedForm
{
    private const string Title = "Use the checked form";

    public static Correction Of(ReaderContext context, Job job)
    {
        DeclarationEditor editor = context.Editor;
        if (job.Batch is not null)
        {
            return editor.Offer(Title, AddFlags(context, asArray: job.Batch.Source.IsArray));
        }

        MethodDeclarationSyntax method = editor.Method;
        List<TextEdit> edits = [.. Accessibility(method), DeclarationEditor.Replace(method.ReturnType.Span, "bool")];
        if (method.ReturnType is not PredefinedTypeSyntax { Keyword.Text: "void" })
        {
            AttributeListSyntax[] marks =
                [.. method.AttributeLists.Where(list => list.Target?.Identifier.Text == "return")];
            string attributes = string.Concat(marks.Select(list => $"[{list.Attributes}] "));
            string name = editor.FreeName(job.Kind == JobKind.Extract ? "angles" : "result");
            edits.AddRange(marks.Select(DeclarationEditor.Remove));
            edits.Add(editor.AddParameter($"{attributes}out {method.ReturnType} {name}"));
        }

        return editor.Offer(Title, edits);
    }

    public static Correction OfABatchThatReturns(ReaderContext context, bool hasFlags)
    {
        TextEdit returnsNothing = DeclarationEditor.Replace(context.Editor.Method.ReturnType.Span, "void");
        return context.Editor.Offer(
            Title, hasFlags ? [returnsNothing] : [returnsNothing, AddFlags(context, asArray: false)]);
    }

    /// <summary>A partial method that returns something must state its accessibility.</summary>
    public static IEnumerable<TextEdit> Accessibility(MethodDeclarationSyntax method)
    {
        bool isStated = method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));
        return isStated ? [] : [DeclarationEditor.Insert(DeclarationEditor.StartOfSignature(method), "private ")];
    }

    private static TextEdit AddFlags(ReaderContext context, bool asArray)
    {
        string type = asArray || !context.Host.MemoryMarshal ? "bool[]" : context.Editor.System("Span") + "<bool>";
        return context.Editor.AddParameter($"{type} {context.Editor.FreeName("solved")}");
    }
}
