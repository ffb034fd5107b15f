using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>The unmarked inputs of a method, and its results.</summary>
internal sealed record Sides(IReadOnlyList<Item> Inputs, IReadOnlyList<Item> Outputs);

/// <summary>A method's parameters and return value, sorted by the part that they play.</summary>
internal sealed class Signature
{
    private readonly List<Item> items;

    public Signature(IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        Place = syntax.Identifier.GetLocation();
        ReturnPlace = syntax.ReturnType.GetLocation();
        if (method.IsGenericMethod || method.RefKind != RefKind.None || method.IsVararg)
        {
            throw Rules.BadSignature.At(
                method.RefKind != RefKind.None ? ReturnPlace : syntax.TypeParameterList?.GetLocation() ?? Place,
                "The method cannot be generic, return a reference or take __arglist. Declare one plain method for each set of types.");
        }

        items = [.. method.Parameters.Zip(syntax.ParameterList.Parameters, (parameter, node) =>
            new Item(Names.Escaped(parameter.Name), parameter.Type, node.GetLocation(), (node.Type ?? (SyntaxNode)node).GetLocation())
            {
                IsOut = parameter.RefKind == RefKind.Out,
                Marker = MarkerOf(parameter.GetAttributes()),
            })];
        (Axes, Near, Rates, Velocity) = (TakeMarked("Axis"), TakeMarked("Near"), TakeMarked("AngleRates"), TakeMarked("AngularVelocity"));
        Selector = TakeOne(item => item.Type.TypeKind == TypeKind.Enum);
        Locked = TakeOne(item => item.IsOut && item.Type.SpecialType == SpecialType.System_Boolean);
        Flags = TakeOne(item => !item.IsOut && item.SpanElement?.SpecialType == SpecialType.System_Boolean);
        Outputs = Take(item => item.IsOut);
        Status = method.ReturnType.SpecialType switch { SpecialType.System_Boolean => Status.Checked, SpecialType.System_Int32 => Status.Counted, _ => Status.None };
        if (!method.ReturnsVoid && Status == Status.None)
        {
            Refuse(Outputs.FirstOrDefault(), "The method already returns its result. Remove this parameter, or return bool with one out result or int with two.");
            Outputs = [new Item(null, method.ReturnType, ReturnPlace, ReturnPlace) { Marker = MarkerOf(method.GetReturnTypeAttributes()) }];
        }
        else if (Outputs.Length == 0 && items.Count == 2 && items.All(item => item.SpanElement is not null))
        {
            (Source, Destination) = (items[0], items[1]);
            CheckBatch();
            (items, Outputs) = ([Source with { InBatch = true }], [Destination with { InBatch = true }]);
            Status = Flags is null ? Status.None : Status.Checked;
        }
        else if (Outputs.Length == 0 && items.Count > 1 && items.Last() is { Numbers: not null, IsReadOnlySpan: false } filled)
        {
            Outputs = Take(item => ReferenceEquals(item, filled));
        }

        Refuse(Source is null ? Flags : null, "A Span<bool> belongs to a batch: void M(ReadOnlySpan<In> source, Span<Out> destination, Span<bool> solved). For one rotation, return bool.");
    }

    public Location Place { get; }

    public Location ReturnPlace { get; }

    public Sides Sides => new(items, Outputs);

    private Item[] Outputs { get; }

    public Status Status { get; }

    public Item[] Axes { get; }

    public Item[] Near { get; }

    public Item[] Rates { get; }

    public Item[] Velocity { get; }

    public Item? Selector { get; }

    /// <summary>The enum parameter, if it receives the order.</summary>
    public Item? OutSelector => Selector?.IsOut == true ? Selector : null;

    public Item? Locked { get; }

    public Item? Source { get; }

    public Item? Destination { get; }

    public Item? Flags { get; }

    public Batch? Batch => Source is null
        ? null
        : new Batch(new[] { Source, Destination, Flags }.OfType<Item>().Select(BufferOf).ToArray(), Flags is null ? null : BufferOf(Flags));

    private BatchBuffer BufferOf(Item item) =>
        new(item.Name!, Names.Of(item.SpanElement!), 1) { IsWritten = item != Source, IsPlainData = item.SpanElement!.IsUnmanagedType };

    /// <summary>Rejects the method at an item, if there is one.</summary>
    public static void Refuse(Item? item, string message)
    {
        if (item is not null)
        {
            throw Rules.BadSignature.At(item.Place, message);
        }
    }

    private static string? MarkerOf(IEnumerable<AttributeData> attributes)
    {
        AttributeData[] markers = [.. attributes.Ours()];
        return markers.Length > 1
            ? throw Rules.BadSignature.At(markers[1].Place(), "A parameter plays one part. Keep one of its attributes.")
            : markers.FirstOrDefault()?.AttributeClass!.Name.Replace("Attribute", "");
    }

    private void CheckBatch()
    {
        if (Status != Status.None)
        {
            throw Rules.BadSignature.At(ReturnPlace, "A batch returns void. For the checked form, add a Span<bool> after the destination.");
        }

        Refuse(new[] { Destination, Flags }.FirstOrDefault(span => span?.IsReadOnlySpan == true), "Results are written here. Make it a Span.");
        Refuse(new[] { Source, Destination }.FirstOrDefault(span => !span!.SpanElement!.IsValueType), "The elements of a batch must be structs or tuples. Use a value type, or call the method once for each.");
        Refuse(Locked ?? OutSelector, "A batch has many results, and this parameter holds one. Remove it, or call the method once for each.");
        Refuse(Rates.Concat(Velocity).FirstOrDefault(), "Rates have no batch form. Declare the method for one set of angles.");
    }

    private Item[] Take(Predicate<Item> match)
    {
        Item[] taken = [.. items.FindAll(match)];
        items.RemoveAll(match);
        return taken;
    }

    private Item[] TakeMarked(string marker)
    {
        Item[] taken = Take(item => item.Marker == marker);
        Refuse(taken.FirstOrDefault(item => item.IsOut), $"[{marker}] marks an input. Remove the attribute or the out.");
        return taken;
    }

    private Item? TakeOne(Predicate<Item> match)
    {
        Item[] taken = Take(match);
        Refuse(taken.ElementAtOrDefault(1), "The method already has a parameter of this kind. Remove one of them.");
        Refuse(taken.FirstOrDefault(item => item.Marker is not null), "The attribute marks a vector. Remove it from this parameter.");
        return taken.FirstOrDefault();
    }
}
