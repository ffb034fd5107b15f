using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>Says why a signature selects no job, from the row of the table that it comes nearest to.</summary>
internal sealed class SignatureMismatch(ReaderContext context, Operands operands, JobMatcher matcher)
{
    public RejectedException Explain(Sides sides, Cue cue)
    {
        if (cue == Cue.From && (matcher.Fits(sides.Inputs, [Want.Rotation]) || matcher.Fits(sides.Outputs, [Want.Rotation])))
        {
            return Rules.BadOption.At(context.Settings.PlaceOf("From"), "From applies only to a conversion, Angles M(Angles a). Remove it.");
        }

        if (cue == Cue.None && matcher.Fits(sides.Inputs, [Want.Angles]) && matcher.Fits(sides.Outputs, [Want.Angles]))
        {
            return Rules.BadSignature.At(
                sides.Inputs[0].Place,
                "Both the input and the result are angles. Add From = \"XYZ\" to convert between orders, "
                + "or mark a vector [RotationVector], [Gibbs] or [HalfTurn].");
        }

        JobRow row = matcher.Nearest(sides, cue);
        return matcher.Fits(sides.Inputs, row.Inputs) ? Explain(sides.Outputs, row.Outputs) : Explain(sides.Inputs, row.Inputs);
    }

    private RejectedException Explain(IReadOnlyList<Item> items, Want[] wants)
    {
        IReadOnlyList<Item> odd = Operands.Divide(items, wants)?.First(part => operands.Find(part, wants[0]) is null) ?? items;
        return new OperandMismatch(operands).Explain(odd, wants[0]);
    }
}
