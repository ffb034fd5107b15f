using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The unmarked inputs of a method, and its results.</summary>
internal sealed record Sides(IReadOnlyList<Item> Inputs, IReadOnlyList<Item> Outputs)
{
    /// <summary>Each way to divide the unmarked parameters and the value returned.</summary>
    public static Sides[] Of(Item[] parameters, Item? returned, DeclarationEditor editor)
    {
        Item[] outs = [.. parameters.Where(item => item.IsOut)];
        bool allAreBuffers = parameters.Length > 0 && parameters.All(item => item.BufferItem is not null);
        if (returned is not null)
        {
            Signature.Refuse(
                outs.FirstOrDefault(),
                "The method already returns its result. "
                + "Remove this parameter, or return bool with one out result or int with two.");
            return allAreBuffers && returned.BufferItem is not null
                ? [Batch(parameters, [returned with { Name = editor.FreeName("results") }])]
                : [Single(parameters, [returned])];
        }

        if (outs.Length > 0)
        {
            return [Single([.. parameters.Where(item => !item.IsOut)], outs)];
        }

        if (allAreBuffers && parameters.Length > 1)
        {
            return
            [
                .. InputCounts(parameters).Select(inputs => Batch(parameters.Take(inputs), parameters.Skip(inputs))),
            ];
        }

        int given = parameters.Length - WrittenInPlace(parameters);
        return [Single([.. parameters.Take(given)], parameters.Skip(given))];
    }

    /// <summary>Whether it is a buffer of the caller's that one result can be written into.</summary>
    public static bool CanBeFilled(Item item) =>
        !item.IsReadOnlySpan && (item.BufferItem?.IsScalar() == true || Grid.Of(item.Type) is not null);

    private static Sides Single(Item[] inputs, IEnumerable<Item> outputs) =>
        new(inputs, [.. outputs.Select(item => item with { IsResult = true })]);

    private static Sides Batch(IEnumerable<Item> inputs, IEnumerable<Item> outputs) =>
        Single(
            [.. inputs.Select(item => item with { InBatch = true })],
            outputs.Select(item => item with { InBatch = true }));

    /// <summary>The inputs of a batch end with its last read-only span. Without one, they may end anywhere.</summary>
    private static IEnumerable<int> InputCounts(Item[] buffers)
    {
        int readOnly = Array.FindLastIndex(buffers, item => item.IsReadOnlySpan) + 1;
        Signature.Refuse(
            readOnly == buffers.Length ? buffers[readOnly - 1] : null, "Results are written here. Make it a Span.");
        return readOnly > 0 ? [readOnly] : Enumerable.Range(1, buffers.Length - 1);
    }

    /// <summary>How many of the last parameters are results: one buffer, or those passed by <c>ref</c>.</summary>
    private static int WrittenInPlace(Item[] parameters)
    {
        if (parameters.Length > 1 && CanBeFilled(parameters[parameters.Length - 1]))
        {
            return 1;
        }

        return parameters.Skip(1).Reverse().TakeWhile(item => item.Passing == RefKind.Ref).Count();
    }
}
