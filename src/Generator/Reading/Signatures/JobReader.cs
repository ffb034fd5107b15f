using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Reads a method's job: matches its signature against the table, and adds the marked parameters.</summary>
internal sealed class JobReader
{
    private readonly ReaderContext context;
    private readonly Signature signature;
    private readonly Item[][] axes;
    private readonly AngleConvention angles;
    private readonly AngleConvention? incoming;
    private readonly Operands operands;
    private readonly OperandPorts ports;

    public JobReader(ReaderContext context, Signature signature)
    {
        (this.context, this.signature) = (context, signature);
        axes = [.. EachVector(signature.Marked(Role.Axis))];
        angles = new OrderReader(context).Read(signature.Selector, axes.Length, axes.FirstOrDefault()?[0].Place);
        incoming = AngleConvention.Incoming(context);
        operands = new Operands(context, angles, incoming);
        ports = new OperandPorts(context);
    }

    public Job Read()
    {
        JobMatch match = Match();
        JobRow row = match.Row;
        RefuseWhatTheJobCannotUse(match);

        // The source of a batch is the first buffer that is made.
        Port?[] inputs =
        [
            .. match.Inputs.Select(ports.Of),
            Marked(Role.AngleRates, Want.Angles),
            Marked(Role.AngularVelocity, Want.Vector),
        ];
        RotationForm form = row.Form ?? (row.Kind == JobKind.Compose ? match.Outputs[0] : match.Inputs[0]).Form;
        var job = new Job(row.Kind, form, Options())
        {
            Orders = angles.Orders,
            From = incoming?.Orders[0],
            FromOptions = incoming?.Settings.Options,
            Basis = BasisReader.Read(context),
            Forward = BasisReader.Forward(context.Settings),
            Inputs = inputs.OfType<Port>().ToArray(),
            Axes = axes.Select(items => Required(items, Want.Vector)).ToArray(),
            Near = Marked(Role.Near, Want.Angles),
            Parent = Marked(Role.Parent, Want.Rotation),
            Mount = Marked(Role.Mount, Want.Rotation),
            Outputs = match.Outputs.Select(ports.Of).ToArray(),
            Remainder = Marked(Role.Remainder, Want.Rotation),
            Limits = LimitReader.Read(context, row.Kind, angles.Count),
            Status = signature.Status,
            Locked = signature.Locked?.Name,
            OrderParameter = signature.Selector?.AsParameter,
        };
        NameWarnings.Add(context, ports.Made);
        return job with { Batch = signature.IsBatch ? BatchReader.Read(ports.Made, signature.Flags) : null };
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

    private bool Has(Role role) => signature.Marked(role).Length > 0;

    private Cue FindCue()
    {
        (bool Holds, Cue Cue)[] cues =
        [
            (!context.Attributes.HasAxes, Cue.NoAngles),
            (Has(Role.AngleRates), Cue.AngleRates),
            (Has(Role.AngularVelocity), Cue.AngularVelocity),
            (incoming is not null, Cue.From),
            (context.Settings.States("Forward"), Cue.Forward),
        ];
        return cues.FirstOrDefault(each => each.Holds).Cue;
    }

    private JobMatch Match()
    {
        var matcher = new JobMatcher(operands, FindCue());
        var mismatch = new SignatureMismatch(context, signature, operands, matcher);
        mismatch.RefuseAMissingSide();
        JobMatch[] matches = DirectionOrAngles.Settled(context, [.. signature.Ways.SelectMany(matcher.Matches)]);
        return matches.Length switch
        {
            0 => throw mismatch.Explain(),
            1 => matches[0],
            _ => throw TwoReadings.Explain(context, matches),
        };
    }

    private void RefuseWhatTheJobCannotUse(JobMatch match)
    {
        JobRow row = match.Row;
        foreach ((Role role, Func<JobRow, bool> isUsedBy, string where) in JobTable.Roles)
        {
            if (signature.Marked(role).FirstOrDefault() is { } marked && !isUsedBy(row))
            {
                throw Rules.BadSignature.At(
                    marked.Place,
                    $"[{role}] belongs {where}.",
                    context.Editor.Offer(
                        "Remove it", signature.Marked(role).Length == 1 ? [context.Editor.Remove(marked.Node!)] : []));
            }
        }

        if (row.Kind != JobKind.Extract)
        {
            Signature.Refuse(
                signature.Locked ?? signature.OutSelector,
                "This parameter belongs to a method that finds angles. Remove it.");
        }

        if (row is { Kind: JobKind.Extract, Form: RotationForm.Aim or RotationForm.Direction } && angles.Count == 3)
        {
            Signature.Refuse(
                match.Inputs[0].Item,
                "One direction does not fix three angles. Use one or two axes, or take two pairs: "
                + "from1, from2, to1, to2.");
        }

        if ((signature.Status == Status.Counted) != (match.Outputs.Length == 2))
        {
            throw Rules.BadSignature.At(
                signature.ReturnPlace,
                "An int counts solutions: write int M(Rotation r, out Angles first, out Angles second). "
                + "With one result, return bool or void.");
        }
    }

    private Options Options()
    {
        Options stated = context.Settings.Options;
        bool needsACost = signature.OutSelector is not null && !context.Settings.States("Prefer");
        return needsACost ? stated with { Prefer = Preference.LeastTravel } : stated;
    }

    /// <summary>The port of the parameters that play a part; null if there are none.</summary>
    private Port? Marked(Role role, Want want) => Has(role) ? Required(signature.Marked(role), want) : null;

    private Port Required(Item[] items, Want want) =>
        ports.Of(operands.Find(items, want) ?? throw OperandMismatch.Explain(operands.SubjectOf(items, want), want));
}
