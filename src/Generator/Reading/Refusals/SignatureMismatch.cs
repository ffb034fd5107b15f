using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>
/// Says why a signature selects no job: by a mistake that users are known to make, or else from the nearest row of the
/// table.
/// </summary>
internal sealed class SignatureMismatch(
    ReaderContext context, Signature signature, Operands operands, JobMatcher matcher)
{
    private readonly DeclarationEditor editor = context.Editor;

    public void RefuseAMissingSide()
    {
        Sides sides = signature.Ways[0];
        bool wouldBeABatch = sides.Outputs.Count == 0 && sides.Inputs.Count(item => item.BufferItem is not null) > 1;
        if (wouldBeABatch && sides.Inputs.FirstOrDefault(item => item.BufferItem is null) is { } odd)
        {
            throw Rules.BadSignature.At(
                odd.Place,
                $"{odd.Called} has no part in a batch, which takes all that its source holds. "
                + "Mark what it is for, or remove it and pass a slice.",
                RolesFor([odd]).Select(role => OfferRole(role, [odd])));
        }

        if (sides.Inputs.Count == 0 || sides.Outputs.Count == 0)
        {
            throw Rules.BadSignature.At(
                signature.Place,
                $"The method has no {(sides.Inputs.Count == 0 ? "input" : "result")}. Write Angles M(Rotation r) to "
                + "extract, Rotation M(Angles a) to compose, or void M(ReadOnlySpan<In> source, Span<Out> destination) "
                + "for a batch.",
                sides.Inputs.Count > 1 ? MadeAResult(sides) : null);
        }
    }

    public RejectedException Explain()
    {
        (Sides sides, JobRow row) =
            matcher.Nearest(signature.Ways, results: signature.Status == Status.Counted ? 2 : 1);
        Func<Sides, RejectedException?>[] mistakes =
            [OptionOfAnotherJob, UnmarkedParameter, UnmarkedBuffers, AnglesOnBothSides, RotationsOnBothSides];
        return mistakes.Select(mistake => mistake(sides)).FirstOrDefault(found => found is not null)
            ?? FirstOddOperand(sides, row);
    }

    private RejectedException FirstOddOperand(Sides sides, JobRow row)
    {
        (IReadOnlyList<Item> items, Want[] wants) =
            operands.Fit(sides.Inputs, row.Inputs) ? (sides.Outputs, row.Outputs) : (sides.Inputs, row.Inputs);
        IReadOnlyList<Item> odd =
            Operands.Divide(items, wants)?.First(part => operands.Find(part, wants[0]) is null) ?? items;
        return OperandMismatch.Explain(operands.SubjectOf(odd, wants[0]), wants[0]);
    }

    private bool WouldMatch(Sides sides, Cue cue) => new JobMatcher(operands, cue).Matches(sides).Any();

    /// <summary>The last parameter, passed by reference, if that completes a job.</summary>
    private Correction? MadeAResult(Sides sides)
    {
        Item last = sides.Inputs[sides.Inputs.Count - 1];
        var completed = new Sides([.. sides.Inputs.Take(sides.Inputs.Count - 1)], [last with { IsResult = true }]);
        return last.Node!.Modifiers.Count == 0 && WouldMatch(completed, matcher.Cue)
            ? editor.Offer(
                $"Write the result into {last.Called}", DeclarationEditor.Insert(last.TypeNode.SpanStart, "ref "))
            : null;
    }

    private RejectedException? OptionOfAnotherJob(Sides sides)
    {
        Settings settings = context.Settings;
        if (matcher.Cue is not (Cue.From or Cue.Forward) || !WouldMatch(sides, Cue.None))
        {
            return null;
        }

        if (matcher.Cue == Cue.Forward)
        {
            return Rules.BadOption.At(
                settings.PlaceOf("Forward"),
                "Forward applies only to Angles M(Vector direction) and Vector M(Angles a).",
                settings.OfferToRemove("Forward"));
        }

        const string Conversion = "applies only to a conversion, Angles M(Angles a).";
        return context.Attributes.Named(Attributes.From).FirstOrDefault() is { } attribute
            ? Rules.BadOption.At(
                attribute.Place(),
                $"[EulerFrom] {Conversion}",
                editor.Offer("Remove it", DeclarationEditor.Remove(attribute.Syntax())))
            : Rules.BadOption.At(settings.PlaceOf("From"), $"From {Conversion}", settings.OfferToRemove("From"));
    }

    /// <summary>A job, and then one more value that lacks its marker.</summary>
    private RejectedException? UnmarkedParameter(Sides sides)
    {
        for (int taken = 1; taken < sides.Inputs.Count; taken++)
        {
            Item[] extra = [.. sides.Inputs.Skip(taken)];
            JobMatch? match = matcher.Matches(sides with { Inputs = [.. sides.Inputs.Take(taken)] }).FirstOrDefault();
            if (match is null || AimsThreeAngles(match))
            {
                continue;
            }

            bool IsOpen(Role role) => signature.Marked(role).Length == 0
                && JobTable.Roles.First(each => each.Role == role).IsUsedBy(match.Row);
            Role[] fitting = [.. RolesFor(extra).Where(IsOpen)];
            return Rules.BadSignature.At(
                extra[0].Place,
                $"{extra[0].Called} has no part in a method that would {match.Row.Name}. "
                + $"{(fitting.Length > 0 ? "Say what it is for." : "Remove it.")}",
                fitting.Select(role => OfferRole(role, extra)));
        }

        return null;
    }

    private static bool AimsThreeAngles(JobMatch match) =>
        match.Row.Form == RotationForm.Aim && match.Outputs[0].Subject.AngleCount == 3;

    private Correction OfferRole(Role role, Item[] items) =>
        editor.Offer($"Add [{role}]", items.Select(item => editor.Mark(item.Node, role.ToString())));

    private Role[] RolesFor(Item[] items)
    {
        if (operands.Fit(items, Want.Rotation))
        {
            return [Role.Parent, Role.Mount];
        }

        return operands.Fit(items, Want.Angles) ? [Role.Near] : [];
    }

    /// <summary>A batch from numbers to numbers, in which neither buffer says what it holds.</summary>
    private RejectedException? UnmarkedBuffers(Sides sides)
    {
        static bool IsBare(IReadOnlyList<Item> side) =>
            side.Count == 1 && side[0] is { InBatch: true, Markers: { Packed: null, VectorForm: null } }
                && side[0].BufferItem!.IsNumber();
        if (matcher.Cue != Cue.None || !IsBare(sides.Inputs) || !IsBare(sides.Outputs))
        {
            return null;
        }

        (Item source, Item destination) = (sides.Inputs[0], sides.Outputs[0]);
        Correction Marked(string title, string from, string to) =>
            editor.Offer(title, PackedAdvice.Edit(editor, source, from), PackedAdvice.Edit(editor, destination, to));
        return Rules.BadType.At(
            source.TypePlace,
            $"{source.Called} and the result are both buffers of numbers, which makes a batch. "
            + "Say what each holds with [Packed].",
            Marked("Extract from quaternions", "Xyzw", "Angles"),
            Marked("Extract from matrices", "RowMajor3x3", "Angles"),
            Marked("Compose quaternions", "Angles", "Xyzw"));
    }

    private RejectedException? AnglesOnBothSides(Sides sides)
    {
        if (matcher.Cue != Cue.None || !operands.Fit(sides.Inputs, Want.Angles)
            || !operands.Fit(sides.Outputs, Want.Angles))
        {
            return null;
        }

        static Item Marked(Item item) =>
            item with { Markers = item.Markers with { VectorForm = RotationForm.RotationVector } };
        Correction? AsRotationVector(string title, IReadOnlyList<Item> side) =>
            operands.Fit([.. side.Select(Marked)], Want.Rotation)
                ? editor.Offer(title, side.Select(item => editor.Mark(item.Node, "RotationVector")))
                : null;
        string from = "XYZ".Substring(0, operands.SubjectOf(sides.Inputs, Want.Angles).AngleCount);
        return Rules.BadSignature.At(
            sides.Inputs[0].Place,
            "Both the input and the result are angles. "
            + "Give the incoming order with From, or mark a vector [RotationVector], [Gibbs] or [HalfTurn].",
            editor.Offer(
                "Convert from an order, which you must check",
                DeclarationEditor.SetOption(context.Settings.Attribute.Syntax(), "From", $"\"{from}\"")),
            AsRotationVector("Take a rotation vector", sides.Inputs),
            AsRotationVector("Give a rotation vector", sides.Outputs));
    }

    private RejectedException? RotationsOnBothSides(Sides sides)
    {
        bool areBothRotations = matcher.Cue == Cue.None && operands.Fit(sides.Inputs, Want.Rotation)
            && operands.Fit(sides.Outputs, Want.Rotation);
        if (!areBothRotations || sides.Outputs[0].BufferItem?.IsNumber() == true)
        {
            return null;
        }

        // An unmarked buffer reads as a matrix, but beside a rotation it is likelier to hold the angles.
        if (sides.Inputs[0] is { Markers: { Packed: null, VectorForm: null }, BufferItem: { } number }
            && number.IsNumber())
        {
            return OperandMismatch.Explain(operands.SubjectOf(sides.Inputs, Want.Angles), Want.Angles);
        }

        bool changesBasis = context.Attributes.Named(Attributes.ChangeBasis).Any();
        AttributeData order = context.Settings.Attribute;
        return Rules.BadType.At(
            sides.Outputs[0].TypePlace,
            $"{sides.Outputs[0].Called} is a rotation, as the input is, so the order has no angles to describe. "
            + "Make one of them angles; [ChangeBasis] alone converts between rotations.",
            changesBasis
                ? editor.Offer("Remove the order", DeclarationEditor.Remove(order.Syntax()))
                : editor.Offer(
                    "Convert the rotation",
                    DeclarationEditor.Replace(order.Syntax().Span, editor.Ours("ChangeBasis(\"FLU\", \"FLU\")"))));
    }
}
