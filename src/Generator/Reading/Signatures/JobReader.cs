using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads a method's job: matches its signature against the table, and adds the marked parameters.</summary>
internal sealed class JobReader
{
    private readonly ReaderContext context;
    private readonly Signature signature;
    private readonly Operands operands;
    private readonly OperandPorts ports;

    public JobReader(ReaderContext context, Signature signature)
    {
        (this.context, this.signature) = (context, signature);
        operands = new Operands(context);
        ports = new OperandPorts(context, operands);
    }

    private Cue Cue
    {
        get
        {
            if (signature.Rates.Length > 0)
            {
                return Cue.AngleRates;
            }

            if (signature.Velocity.Length > 0)
            {
                return Cue.AngularVelocity;
            }

            return operands.Incoming is null ? Cue.None : Cue.From;
        }
    }

    public Job Read(IMethodSymbol method)
    {
        Port[] axes = [.. EachVector(signature.Axes).Select(items => Marked(items, Want.Vector)!)];
        operands.Angles = new OrderReader(context).Read(signature.Selector, axes.Length, signature.Axes.FirstOrDefault()?.Place);
        operands.Incoming = AngleConvention.Incoming(context.Settings);
        JobMatch match = Match();
        RefuseWhatTheJobCannotUse(match);

        JobRow row = match.Row;
        Port?[] inputs =
        [
            .. match.Inputs.Select((operand, index) => ports.Input(operand, row.Inputs[index])),
            Marked(signature.Rates, Want.Angles),
            Marked(signature.Velocity, Want.Vector),
        ];
        RotationForm form = row.Form ?? (row.Kind == JobKind.Compose ? match.Outputs[0] : match.Inputs[0]).Form;
        return new Job(row.Kind, form, Options())
        {
            Orders = operands.Angles.Orders,
            From = operands.Incoming?.Orders[0],
            Inputs = inputs.OfType<Port>().ToArray(),
            Outputs = match.Outputs.Select((operand, index) => ports.Result(operand, row.Outputs[index])).ToArray(),
            Limits = LimitReader.Read(method, row.Kind, operands.Angles.Count),
            Axes = axes,
            Near = Marked(signature.Near, Want.Angles),
            Status = signature.Status,
            Locked = signature.Locked?.Name,
            OrderParameter = signature.Selector?.AsParameter,
            Batch = signature.Batch,
        };
    }

    /// <summary>One vector from each item, or from each run of three scalars.</summary>
    private static IEnumerable<Item[]> EachVector(Item[] items)
    {
        for (int start = 0; start < items.Length;)
        {
            Item[] vector = [.. items.Skip(start).Take(items[start].Type.IsNumber() ? 3 : 1)];
            yield return vector;
            start += vector.Length;
        }
    }

    private JobMatch Match()
    {
        Sides sides = signature.Sides;
        if (sides.Inputs.Count == 0 || sides.Outputs.Count == 0)
        {
            throw Rules.BadSignature.At(
                signature.Place,
                $"The method has no {(sides.Inputs.Count == 0 ? "input" : "result")}. Write Angles M(Rotation r) to extract, "
                + "Rotation M(Angles a) to compose, or void M(ReadOnlySpan<In> source, Span<Out> destination) for a batch.");
        }

        var matcher = new JobMatcher(operands);
        return matcher.Matches(sides, Cue).FirstOrDefault() ?? throw new SignatureMismatch(context, operands, matcher).Explain(sides, Cue);
    }

    private void RefuseWhatTheJobCannotUse(JobMatch match)
    {
        if (signature.Rates.Length > 0)
        {
            Signature.Refuse(signature.Velocity.FirstOrDefault(), "The method goes one way: it takes [AngleRates] or [AngularVelocity]. Remove one of them.");
        }

        if (match.Row.Kind != JobKind.Extract)
        {
            Item? forAngles = signature.Near.FirstOrDefault() ?? signature.Locked ?? signature.OutSelector;
            Signature.Refuse(forAngles, "This parameter belongs to a method that finds angles. Remove it.");
        }

        if (match.Row.Form == RotationForm.Aim && operands.Angles.Count == 3)
        {
            Signature.Refuse(
                match.Inputs[0].Item,
                "One direction does not fix three angles. Use one or two axes, or take two pairs: from1, from2, to1, to2.");
        }

        if ((signature.Status == Status.Counted) != (match.Outputs.Length == 2))
        {
            throw Rules.BadSignature.At(
                signature.ReturnPlace,
                "An int counts solutions: write int M(Rotation r, out Angles first, out Angles second). With one out result, return bool or void.");
        }
    }

    private Options Options()
    {
        Options stated = context.Settings.Options;
        bool needsACost = signature.OutSelector is not null && !context.Settings.States("Prefer");
        return needsACost ? stated with { Prefer = Preference.LeastTravel } : stated;
    }

    /// <summary>The port of the items that carry one marker; null if there are none.</summary>
    private Port? Marked(Item[] items, Want want) => items.Length == 0
        ? null
        : ports.Input(operands.Find(items, want) ?? throw new OperandMismatch(operands).Explain(items, want), want);
}
