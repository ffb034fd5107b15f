using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Refuses the collections that a batch cannot walk through, and shows the batch form.</summary>
internal static class CollectionAdvice
{
    private const string CopyIt = "pass its ToArray()";

    private static readonly Dictionary<string, string> HowToPass = new()
    {
        ["List"] = "pass CollectionsMarshal.AsSpan(list), or list.ToArray() before .NET 5",
        ["Memory"] = "pass its .Span",
        ["ReadOnlyMemory"] = "pass its .Span",
        ["ArraySegment"] = "pass its AsSpan()",
        ["ImmutableArray"] = "pass its AsSpan()",
        ["IEnumerable"] = "pass its ToArray(), or CollectionsMarshal.AsSpan(list) where it is a list",
        ["IList"] = CopyIt,
        ["IReadOnlyList"] = CopyIt,
        ["ICollection"] = CopyIt,
        ["IReadOnlyCollection"] = CopyIt,
    };

    public static void Refuse(ReaderContext context, Item[] items)
    {
        Item[] collections = [.. items.Where(IsCollection)];
        if (collections.Length == 0)
        {
            return;
        }

        Item first = collections[0];
        Item destination = items.LastOrDefault(item =>
            item.Markers.Role == Role.None && (IsCollection(item) || item.BufferItem is not null))
            ?? first;
        throw Rules.BadType.At(
            first.TypePlace,
            $"{first.Called} is a {Names.Shown(first.Type)}, but a batch takes spans or arrays. "
            + $"Declare those, and {HowToPass[first.Type.Name]}.",
            context.Editor.Offer(
                "Use the batch form",
                collections.Select(item => AsBuffer(context, item, isWritten: item == destination))));
    }

    private static bool IsCollection(Item item) => item.Type is INamedTypeSymbol { Arity: 1 } type
        && HowToPass.ContainsKey(type.Name)
        && type.ContainingNamespace.ToDisplayString().Split('.')[0] == "System";

    private static TextEdit AsBuffer(ReaderContext context, Item item, bool isWritten)
    {
        TypeSyntax? written = item.TypeNode.DescendantNodesAndSelf()
            .OfType<TypeArgumentListSyntax>()
            .FirstOrDefault()?.Arguments.FirstOrDefault();
        string element = written?.ToString() ?? Names.Of(((INamedTypeSymbol)item.Type).TypeArguments[0]);
        string span = $"{context.Editor.System(isWritten ? "Span" : "ReadOnlySpan")}<{element}>";
        return DeclarationEditor.Replace(
            item.TypeNode.Span, item.IsReturned || !context.Host.MemoryMarshal ? element + "[]" : span);
    }
}
