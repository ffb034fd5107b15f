using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>A method's parameters and return value, sorted by the part that they play.</summary>
internal sealed class Signature
{
    private readonly Item[] parameters;

    public Signature(IMethodSymbol method, ReaderContext context)
    {
        MethodDeclarationSyntax syntax = context.Editor.Method;
        Place = syntax.Identifier.GetLocation();
        ReturnPlace = syntax.ReturnType.GetLocation();
        RefuseUnlessPlain(method, syntax);

        parameters = [.. method.Parameters.Zip(syntax.ParameterList.Parameters, ItemOf)];
        Item? returned = ReturnedValue(method, syntax);
        CollectionAdvice.Refuse(context, returned is null ? parameters : [.. parameters, returned]);

        Selector = OneOf(item => item.Type.TypeKind == TypeKind.Enum);
        Locked = OneOf(item => item.IsOut && item.Type.SpecialType == SpecialType.System_Boolean);
        Flags = OneOf(item => !item.IsOut && item.BufferItem?.SpecialType == SpecialType.System_Boolean);
        Item?[] extras = [Selector, Locked, Flags];
        Item[] values = [.. parameters.Where(item => item.Markers.Role == Role.None && !extras.Contains(item))];
        Ways = Sides.Of(values, returned, context.Editor);
        Status = IsBatch ? BatchStatus(method, context) : SingleStatus(method, returned);
        RefuseMisplacedMarkers();
    }

    public Location Place { get; }

    public Location ReturnPlace { get; }

    /// <summary>
    /// Each way to divide the unmarked values into inputs and results. Only a batch of many buffers has several.
    /// </summary>
    public Sides[] Ways { get; }

    public bool IsBatch => Ways[0].Inputs.Any(item => item.InBatch);

    public Status Status { get; }

    /// <summary>The enum parameter.</summary>
    public Item? Selector { get; }

    /// <summary>The enum parameter, if it receives the order.</summary>
    public Item? OutSelector => Selector?.IsOut == true ? Selector : null;

    public Item? Locked { get; }

    public Item? Flags { get; }

    /// <summary>Rejects the method at an item, if there is one.</summary>
    public static void Refuse(Item? item, string message)
    {
        if (item is not null)
        {
            throw Rules.BadSignature.At(item.Place, message);
        }
    }

    /// <summary>
    /// The parameters that play a part. In a batch, a buffer among them has one value for each element; an axis never
    /// does.
    /// </summary>
    public Item[] Marked(Role role) =>
    [
        .. parameters.Where(item => item.Markers.Role == role).Select(item => item with
        {
            IsResult = role == Role.Remainder,
            InBatch = IsBatch && role != Role.Axis && item.BufferItem is not null && !item.IsOut,
        }),
    ];

    private static Item ItemOf(IParameterSymbol parameter, ParameterSyntax node) =>
        new(
            Names.Escaped(parameter.Name),
            parameter.Type,
            node,
            node.Type ?? (SyntaxNode)node,
            Markers.Of(parameter.GetAttributes()))
        {
            Passing = parameter.RefKind,
        };

    private static Item? ReturnedValue(IMethodSymbol method, MethodDeclarationSyntax syntax) =>
        method.ReturnsVoid || method.ReturnType.SpecialType is SpecialType.System_Boolean or SpecialType.System_Int32
            ? null
            : new Item(null, method.ReturnType, null, syntax.ReturnType, Markers.Of(method.GetReturnTypeAttributes()));

    private void RefuseUnlessPlain(IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        if (method.IsGenericMethod || method.RefKind != RefKind.None || method.IsVararg)
        {
            throw Rules.BadSignature.At(
                method.RefKind != RefKind.None ? ReturnPlace : syntax.TypeParameterList?.GetLocation() ?? Place,
                "The method cannot be generic, return a reference or take __arglist. "
                + "Declare one plain method for each set of types.");
        }
    }

    private Status SingleStatus(IMethodSymbol method, Item? returned)
    {
        Refuse(
            Flags,
            "A buffer of bool belongs to a batch: void M(ReadOnlySpan<In> source, Span<Out> destination, Span<bool> "
            + "solved). For one rotation, return bool.");
        return method.ReturnType.SpecialType switch
        {
            SpecialType.System_Boolean => Status.Checked,
            SpecialType.System_Int32 => Status.Counted,
            _ => returned?.Absence == Absence.NullableValue ? Status.Optional : Status.None,
        };
    }

    private Status BatchStatus(IMethodSymbol method, ReaderContext context)
    {
        if (method.ReturnType.SpecialType is SpecialType.System_Boolean or SpecialType.System_Int32)
        {
            throw Rules.BadSignature.At(
                ReturnPlace,
                "With buffers on both sides this is a batch, which has a verdict for each element and none to return.",
                CheckedForm.OfABatchThatReturns(context, hasFlags: Flags is not null));
        }

        Refuse(Flags?.IsReadOnlySpan == true ? Flags : null, "Results are written here. Make it a Span.");
        Refuse(
            Locked ?? OutSelector,
            "A batch has many results, and this parameter holds one. Remove it, or call the method once for each.");
        Refuse(
            Marked(Role.AngleRates).Concat(Marked(Role.AngularVelocity)).FirstOrDefault(),
            "Rates have no batch form. Declare the method for one set of angles.");
        return Flags is null ? Status.None : Status.Checked;
    }

    private void RefuseMisplacedMarkers()
    {
        foreach (Item item in parameters.Where(item =>
            item.IsOut && item.Markers.Role is not (Role.None or Role.Remainder)))
        {
            Refuse(item, $"[{item.Markers.Role}] marks an input. Remove the attribute or the out.");
        }

        foreach (Item remainder in Marked(Role.Remainder))
        {
            bool isWritable = IsBatch
                ? remainder.InBatch && !remainder.IsReadOnlySpan
                : remainder.Passing is RefKind.Out or RefKind.Ref || Sides.CanBeFilled(remainder);
            Refuse(
                isWritable ? null : remainder,
                $"[Remainder] marks a result. Make it {(IsBatch ? "a Span or an array" : "an out parameter")}.");
        }
    }

    private Item? OneOf(Func<Item, bool> match)
    {
        Item[] found = [.. parameters.Where(item => item.Markers.Role == Role.None && match(item))];
        Refuse(found.ElementAtOrDefault(1), "The method already has a parameter of this kind. Remove one of them.");
        Refuse(
            found.FirstOrDefault(item => item.Markers != Markers.Of([])),
            "The attribute marks a rotation, angles or a vector. Remove it from this parameter.");
        return found.FirstOrDefault();
    }
}
