using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>Says why a value of a signature is not what a job wants.</summary>
internal sealed class OperandMismatch(Operands operands)
{
    public RejectedException Explain(IReadOnlyList<Item> items, Want want)
    {
        Item odd = items.LastOrDefault(item => !item.ValueType.IsNumber()) ?? items[0];
        Item? marked = items.FirstOrDefault(item => item.VectorForm is not null);
        if (marked is not null && (want != Want.Rotation || items.Any(item => item.VectorForm != marked.VectorForm)))
        {
            return Rules.BadSignature.At(
                marked.Place,
                "The attribute marks a vector that is the whole rotation. Remove it, or mark the one vector or all three scalars.");
        }

        string shown = Names.Shown(odd.ValueType);
        return Rules.BadType.At(odd.TypePlace, want switch
        {
            Want.Rotation when marked is null =>
                $"{shown} is not a rotation. Use a quaternion or a matrix, nine scalars in row order, or four whose names end in x, y, z and w.",
            Want.Rotation or Want.Vector => $"{shown} is not a vector. Use a type with X, Y and Z, a tuple of three, or three scalars.",
            _ => $"The order has {Wording.Count(operands.ConventionOf(want).Count, "angle")}, which {shown} does not match.",
        });
    }
}
