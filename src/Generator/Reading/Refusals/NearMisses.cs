using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Explains values that do hold what a job wants, but in a way that EulerGen does not read.</summary>
internal static class NearMisses
{
    public static RejectedException? Nullable(Subject subject, Want want)
    {
        if (subject.Items.FirstOrDefault(item => item.ValueType.NullableValue() is not null) is not { } item)
        {
            return null;
        }

        IEnumerable<TextEdit> unwrapping =
            from each in subject.Items
            from type in each.TypeNode.DescendantNodesAndSelf().OfType<NullableTypeSyntax>()
            select DeclarationEditor.Replace(type.QuestionToken.Span, "");
        return Rules.BadType.At(
            item.TypePlace,
            $"{item.Called} may be null, which only one returned result and a [Near] parameter may be.",
            subject.Context.Editor.Offer("Remove the question mark", unwrapping));
    }

    public static RejectedException? OtherNumbers(Subject subject, Want want)
    {
        Item[] others = [.. subject.Items.Where(item => IsAnotherKindOfReal(item.Type))];
        IEnumerable<TextEdit> retyping = others.Select(item => DeclarationEditor.Replace(item.TypeNode.Span, "double"));
        return others.Length == 0 ? null : Rules.BadType.At(
            others[0].TypePlace,
            $"{others[0].Called} is a {Names.Shown(others[0].Type)}, but numbers must be float or double.",
            subject.Context.Editor.Offer("Use double", retyping));
    }

    /// <summary>Vectors where a rotation is wanted: one alone, with an angle, or one for each axis.</summary>
    public static RejectedException? Vectors(Subject subject, Want want)
    {
        bool IsVector(Item item) => VectorRecogniser.Find(subject with { Items = [item] }) is not null;
        Item first = subject.Item;
        if (want != Want.Rotation || first.VectorForm is not null || !IsVector(first))
        {
            return null;
        }

        string? advice = subject.Items.Count switch
        {
            1 when subject.AngleCount == 0 => "[ChangeBasis] converts rotations, and not positions or directions. "
                + "If it is an axis times an angle, mark it [RotationVector].",
            1 => "If it is a direction, name the body's pointing axis, as in Forward = \"-Z\". "
                + "If it is an axis times an angle, mark it [RotationVector].",
            2 when subject.Items[1].Type.IsNumber() =>
                "Pass a unit axis times its angle in radians, as one vector marked [RotationVector].",
            3 when subject.Items.All(IsVector) =>
                "Put the images of x, y and z in one type, and list them in that order with [EulerMembers].",
            _ => null,
        };
        return advice is null
            ? null
            : Rules.BadType.At(first.TypePlace, $"{first.Called} is a vector where a rotation is needed. {advice}");
    }

    private static bool IsAnotherKindOfReal(ITypeSymbol type) =>
        type.Name is "Decimal" or "Half" && type.IsIn("System");
}
