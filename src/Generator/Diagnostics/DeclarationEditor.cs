using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace EulerGen.Generator.Diagnostics;

/// <summary>Makes corrections to one method's declaration.</summary>
internal sealed class DeclarationEditor(MethodDeclarationSyntax method)
{
    private const int LongestShown = 400;

    public MethodDeclarationSyntax Method { get; } = method;

    public static TextEdit Replace(TextSpan span, string text) => new(span.Start, span.Length, text);

    public static TextEdit Insert(int position, string text) => new(position, 0, text);

    /// <summary>Source text on one line, without its comments.</summary>
    public static string OnOneLine(string source, int longest = LongestShown)
    {
        var line = new StringBuilder();
        foreach (SyntaxToken token in SyntaxFactory.ParseTokens(source))
        {
            bool followsAGap = token.HasLeadingTrivia && line.Length > 0 && line[line.Length - 1] is not (' ' or '(');
            line.Append(followsAGap ? " " : "").Append(token.Text);
            line.Append(token.HasTrailingTrivia && token.Text != "(" ? " " : "");
        }

        return Wording.Printable(line.ToString().TrimEnd(), longest);
    }

    /// <summary>Sets a named option of an attribute, or changes it.</summary>
    public static TextEdit SetOption(AttributeSyntax attribute, string option, string value)
    {
        if (attribute.ArgumentList is not { } list)
        {
            return Insert(attribute.Span.End, $"({option} = {value})");
        }

        if (OptionOf(attribute, option) is { } stated)
        {
            return Replace(stated.Expression.Span, value);
        }

        return Insert(list.CloseParenToken.SpanStart, $"{(list.Arguments.Count > 0 ? ", " : "")}{option} = {value}");
    }

    public static TextEdit RemoveOption(AttributeSyntax attribute, string option) =>
        RemoveFrom(attribute.ArgumentList!.Arguments, OptionOf(attribute, option)!);

    public static TextEdit Remove(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        return list.Attributes.Count > 1 ? RemoveFrom(list.Attributes, attribute) : Remove(list);
    }

    public static TextEdit Remove(AttributeListSyntax list) =>
        Replace(TextSpan.FromBounds(list.SpanStart, list.GetLastToken().GetNextToken().SpanStart), "");

    /// <summary>Where a method begins, after its attributes.</summary>
    public static int StartOfSignature(MethodDeclarationSyntax method) =>
        method.Modifiers.Count > 0 ? method.Modifiers[0].SpanStart : method.ReturnType.SpanStart;

    public Correction Offer(string title, params IEnumerable<TextEdit> edits)
    {
        TextEdit[] ordered = [.. edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.Length)];
        IEnumerable<string> changed = Parts().Select(part => Edited(part, ordered)).OfType<string>();
        return new Correction(title, ordered.ToImmutableArray()) { Shown = OnOneLine(string.Join(" ", changed)) };
    }

    /// <summary>One of EulerGen's names, qualified as the user qualifies its attributes.</summary>
    public string Ours(string name)
    {
        bool qualifies = Method.AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute =>
                attribute.Name is QualifiedNameSyntax { Left: var left } && left.GetLastToken().Text == "EulerGen");
        return qualifies ? "EulerGen." + name : name;
    }

    /// <summary>A type of the System namespace, qualified unless this file imports that.</summary>
    public string System(string name)
    {
        IEnumerable<UsingDirectiveSyntax> usings =
            Method.Ancestors().SelectMany(node => node.ChildNodes().OfType<UsingDirectiveSyntax>());
        bool importsSystem = usings.Any(directive =>
            directive is { Alias: null, Name: IdentifierNameSyntax { Identifier.Text: "System" } });
        return importsSystem ? name : "System." + name;
    }

    /// <summary>Puts an attribute on a parameter, or on the return value where that is null.</summary>
    public TextEdit Mark(ParameterSyntax? parameter, string attribute) => parameter is null
        ? Insert(Method.AttributeLists.Last().Span.End, $" [return: {Ours(attribute)}]")
        : Insert(parameter.SpanStart, $"[{Ours(attribute)}] ");

    /// <summary>Writes an attribute over the one that is stated, or marks with it where none is.</summary>
    public TextEdit MarkOrReplace(ParameterSyntax? parameter, AttributeSyntax? stated, string attribute) =>
        stated is null ? Mark(parameter, attribute) : Replace(stated.Span, Ours(attribute));

    /// <summary>Adds a parameter after the others, but before any that are optional.</summary>
    public TextEdit AddParameter(string parameter)
    {
        ParameterListSyntax list = Method.ParameterList;
        ParameterSyntax? trailing = list.Parameters.FirstOrDefault(each =>
            each.Default is not null || each.Modifiers.Any(SyntaxKind.ParamsKeyword));
        return trailing is not null
            ? Insert(trailing.SpanStart, parameter + ", ")
            : Insert(list.CloseParenToken.SpanStart, (list.Parameters.Count > 0 ? ", " : "") + parameter);
    }

    public TextEdit Remove(ParameterSyntax parameter) => RemoveFrom(Method.ParameterList.Parameters, parameter);

    /// <summary>A parameter name that the method does not have yet.</summary>
    public string FreeName(string wanted)
    {
        string name = wanted;
        while (Method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name))
        {
            name += "_";
        }

        return name;
    }

    private static AttributeArgumentSyntax? OptionOf(AttributeSyntax attribute, string option) =>
        attribute.ArgumentList?.Arguments.FirstOrDefault(argument =>
            argument.NameEquals?.Name.Identifier.ValueText == option);

    /// <summary>Removes an item of a list together with one of its commas.</summary>
    private static TextEdit RemoveFrom<T>(SeparatedSyntaxList<T> list, T item)
        where T : SyntaxNode
    {
        int index = list.IndexOf(item);
        if (index > 0)
        {
            return Replace(TextSpan.FromBounds(list[index - 1].Span.End, item.Span.End), "");
        }

        return Replace(TextSpan.FromBounds(item.SpanStart, list.Count > 1 ? list[1].SpanStart : item.Span.End), "");
    }

    /// <summary>Each list of attributes, and then the signature.</summary>
    private IEnumerable<TextSpan> Parts()
    {
        var signature = TextSpan.FromBounds(StartOfSignature(Method), Method.Span.End);
        return Method.AttributeLists.Select(list => list.Span).Append(signature);
    }

    /// <summary>A part with its edits made; null if it has none.</summary>
    private string? Edited(TextSpan part, TextEdit[] edits)
    {
        bool IsInside(TextEdit edit) => part.Contains(edit.Start)
            || (edit.Start == part.End && edit.Text.StartsWith(" ", StringComparison.Ordinal));
        TextEdit[] inside = [.. edits.Where(IsInside)];
        var text = new StringBuilder(Method.SyntaxTree.GetText().ToString(part));
        foreach (TextEdit edit in Enumerable.Reverse(inside))
        {
            int start = edit.Start - part.Start;
            text.Remove(start, Math.Min(edit.Length, part.End - edit.Start)).Insert(start, edit.Text);
        }

        return inside.Length > 0 ? text.ToString() : null;
    }
}
