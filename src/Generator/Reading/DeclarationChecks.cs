using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Refuses a method whose body cannot be written in another file.</summary>
internal sealed class DeclarationChecks(IMethodSymbol method, DeclarationEditor editor)
{
    private readonly MethodDeclarationSyntax syntax = editor.Method;
    private readonly TypeDeclarationSyntax[] containers =
        [.. editor.Method.Ancestors().OfType<TypeDeclarationSyntax>().Reverse()];

    private bool HasNoBody => syntax is { Body: null, ExpressionBody: null, ExplicitInterfaceSpecifier: null };

    public void Run()
    {
        Location name = syntax.Identifier.GetLocation();
        if (containers.LastOrDefault() is { Keyword.Text: "extension" } block)
        {
            throw Rules.NotPartial.At(
                name,
                "A method in an extension block cannot be partial. "
                + "Declare it in the class, with this before its first parameter.",
                OutOfTheBlock(block));
        }

        if (!method.IsPartialDefinition || method.PartialImplementationPart is not null || !HasNoBody
            || containers.Length == 0)
        {
            throw Rules.NotPartial.At(
                name,
                "EulerGen writes this method's body. Declare it partial, with no body, in a partial type.",
                AddPartial());
        }

        bool isIncomplete = syntax.Identifier.IsMissing || syntax.ReturnType.ContainsDiagnostics
            || syntax.ParameterList.ContainsDiagnostics;
        if (isIncomplete || containers.Any(type => type.Identifier.IsMissing))
        {
            throw Rules.BadSignature.At(
                name, "The declaration is incomplete. Finish it, as in: static partial Vector3 M(Quaternion q);");
        }

        foreach (TypeDeclarationSyntax type in containers)
        {
            CheckContainer(type);
        }
    }

    private static bool IsPartial(MemberDeclarationSyntax declaration) =>
        declaration.Modifiers.Any(SyntaxKind.PartialKeyword);

    private void CheckContainer(TypeDeclarationSyntax type)
    {
        if (type.Modifiers.FirstOrDefault(modifier => modifier.Text == "file") is { RawKind: not 0 } file)
        {
            throw Rules.NotPartial.At(
                file.GetLocation(), "A file type cannot be extended from the generated file. Make it internal.");
        }

        if (!IsPartial(type))
        {
            throw Rules.NotPartial.At(
                type.Identifier.GetLocation(),
                $"{Wording.Quote(type.Identifier.Text)} holds a generated method. Declare it partial.",
                AddPartial());
        }
    }

    private IEnumerable<TextEdit> MakeTypesPartial() => containers
        .Where(type => !IsPartial(type) && type.Keyword.Text != "extension")
        .Select(type => DeclarationEditor.Insert(type.Keyword.SpanStart, "partial "));

    /// <summary>Null where the method has a body, which is the user's to delete.</summary>
    private Correction? AddPartial()
    {
        List<TextEdit> edits = [.. MakeTypesPartial()];
        if (!IsPartial(syntax))
        {
            edits.AddRange(CheckedForm.Accessibility(syntax));
            edits.Add(DeclarationEditor.Insert(syntax.ReturnType.SpanStart, "partial "));
        }

        return HasNoBody && containers.Length > 0 && edits.Count > 0 ? editor.Offer("Add partial", edits) : null;
    }

    private Correction? OutOfTheBlock(TypeDeclarationSyntax block)
    {
        ParameterSyntax? receiver =
            block.ChildNodes().OfType<ParameterListSyntax>().FirstOrDefault()?.Parameters.FirstOrDefault();
        if (receiver is null || !HasNoBody)
        {
            return null;
        }

        string[] self = syntax.Modifiers.Any(SyntaxKind.StaticKeyword)
            ? []
            : [$"{receiver.AttributeLists} this {receiver.Modifiers} {receiver.Type} {receiver.Identifier}"];
        string access =
            string.Join(" ", syntax.Modifiers.Where(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())));
        string parameters =
            string.Join(", ", self.Concat(syntax.ParameterList.Parameters.Select(parameter => parameter.ToString())));
        string declaration =
            $"{syntax.AttributeLists} {(access.Length > 0 ? access : "private")} static partial {syntax.ReturnType} "
            + $"{syntax.Identifier}({parameters});";
        declaration = DeclarationEditor.OnOneLine(declaration, int.MaxValue);
        TextEdit removal = DeclarationEditor.Replace(syntax.Span, "");
        TextEdit[] moved = block.Members.Count == 1
            ? [DeclarationEditor.Replace(block.Span, declaration)]
            : [DeclarationEditor.Insert(block.SpanStart, declaration + " "), removal];
        Correction correction = editor.Offer("Make it an extension method", moved.Concat(MakeTypesPartial()));
        return correction with { Shown = DeclarationEditor.OnOneLine(declaration) };
    }
}
