using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The EulerGen attributes of a method.</summary>
internal sealed class MethodAttributes(ISymbol method)
{
    /// <summary>The attributes that ask for a body. Of several on one method, the earliest here governs it.</summary>
    public static readonly string[] Triggers =
        [Attributes.Order, Attributes.Axes, Attributes.ChangeBasis, Attributes.From, Attributes.Example];

    private readonly AttributeData[] all = [.. method.GetAttributes().Ours()];

    public AttributeData Governing => Triggers.SelectMany(Named).First();

    /// <summary>Whether one of them gives the method axes, and so angles.</summary>
    public bool HasAxes => GivesAxes(Governing);

    public IEnumerable<AttributeData> Named(string name) => all.Where(attribute => attribute.Is(name));

    public void RefuseClashes()
    {
        if (all.Where(GivesAxes).ElementAtOrDefault(1) is { } second)
        {
            throw Rules.BadSignature.At(
                second.Place(), "A method takes one [EulerOrder] or [EulerAxes]. Remove this one.");
        }

        if (Governing.Is(Attributes.Example))
        {
            throw Rules.BadExample.At(
                Governing.Place(),
                "An example checks a method's order. Add [EulerOrder], with no order if you want it found.");
        }

        if (!HasAxes && Named(Attributes.From).FirstOrDefault() is { } from)
        {
            throw Rules.BadSignature.At(
                from.Place(),
                "[EulerFrom] describes the incoming angles of a conversion. Add an [EulerOrder] for the result; "
                + "or, to compose a rotation, write [EulerOrder] in its place.");
        }
    }

    private static bool GivesAxes(AttributeData attribute) =>
        attribute.Is(Attributes.Order) || attribute.Is(Attributes.Axes);
}
