using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Works out which job a signature selects.</summary>
internal sealed class JobReader
{
    private const string Rotations = "a quaternion or a matrix in float or double, nine scalars in row order, or four whose names end in x, y, z and w";

    private readonly Signature signature;
    private readonly Settings settings;
    private readonly PortReader ports;
    private readonly AngleLayouts layouts;
    private readonly Port[] axes;
    private readonly Order[] orders;
    private readonly int count;

    public JobReader(Signature signature, Settings settings, Members members, List<Finding> warnings)
    {
        (this.signature, this.settings) = (signature, settings);
        ports = new PortReader(members, settings);
        layouts = new AngleLayouts(settings, warnings);
        axes = Vectors(signature.Axes);
        (orders, count) = new OrderReader(settings, warnings).Read(signature.Selector, axes.Length, signature.Axes.FirstOrDefault()?.Place);
    }

    public Job Read(IMethodSymbol method)
    {
        if (signature.Inputs.Count == 0 || signature.Outputs.Length == 0)
        {
            throw Rules.BadSignature.At(
                signature.Place,
                $"The method has no {(signature.Inputs.Count == 0 ? "input" : "result")}. Write Angles M(Rotation r) to extract, Rotation M(Angles a) to compose, or void M(ReadOnlySpan<In> source, Span<Out> destination) for a batch.");
        }

        Job job = signature.Rates.Length + signature.Velocity.Length > 0 ? Rates() : Rotation();
        if (job.Kind != JobKind.Extract)
        {
            Signature.Refuse(
                signature.Near.FirstOrDefault() ?? signature.Locked ?? signature.OutSelector,
                "This parameter belongs to a method that finds angles. Remove it.");
        }

        if ((signature.Status == Status.Counted) != (job.Outputs.Count == 2))
        {
            throw Rules.BadSignature.At(signature.ReturnPlace, "An int counts solutions: write int M(Rotation r, out Angles first, out Angles second). With one out result, return bool or void.");
        }

        Preference prefer = signature.OutSelector is not null && !settings.States("Prefer") ? Preference.LeastTravel : job.Options.Prefer;
        return job with
        {
            Options = job.Options with { Prefer = prefer },
            Orders = orders,
            Limits = LimitReader.Read(method, job.Kind, count),
            Axes = axes,
            Near = signature.Near.Length > 0 ? Angles(signature.Near) : null,
            Status = signature.Status,
            Locked = signature.Locked?.Name,
            OrderParameter = signature.Selector is null ? null : Signature.ParameterOf(signature.Selector),
            Batch = signature.Batch,
        };
    }

    private static Port Writable(Port port, Item item) => port.Construction != Construction.None ? port : throw Rules.BadType.At(
        item.TypePlace,
        $"A {Names.Shown(item.Type)} cannot be made here. Give it settable members, or a constructor whose parameters have the members' names; a span must be passed in to be filled.");

    private static void RefuseMarkers(IEnumerable<Item> items, string? allowed = null) => Signature.Refuse(
        items.FirstOrDefault(item => item.Marker is not null && item.Marker != allowed),
        "The attribute marks a vector that is the whole rotation. Remove it, or mark the one vector or all three scalars.");

    private Job Rotation()
    {
        IReadOnlyList<Item> inputs = signature.Inputs;
        (RotationForm Form, Port Port)? given = ports.Rotation(inputs);
        if (settings.ReadFrom() is { } from)
        {
            return given is not null || ports.Rotation(signature.Outputs) is not null
                ? throw Rules.BadOption.At(settings.PlaceOf("From"), "From applies only to a conversion, Angles M(Angles a). Remove it.")
                : Extract(RotationForm.Angles, layouts.Arrange(Held(inputs, from.Axes.Count), [from], inputs[0], underPreset: false)) with { From = from };
        }

        if (given is var (form, port))
        {
            return Extract(form, port);
        }

        if (signature.Status != Status.Counted && ports.Rotation(signature.Outputs) is var (wanted, result))
        {
            Signature.Refuse(wanted == RotationForm.HalfTurn ? signature.Outputs[0] : null, "Angles rarely compose to a half turn. Write [RotationVector] or [Gibbs] instead.");
            return new Job(JobKind.Compose, wanted, settings.Options) { Inputs = new[] { Angles(inputs) }, Outputs = new[] { Writable(result, signature.Outputs[0]) } };
        }

        RefuseMarkers(inputs);
        if (inputs.Count is 2 or 4 && inputs.All(item => ports.Vector([item]) is not null))
        {
            Signature.Refuse(inputs.Count == 2 && count == 3 ? inputs[0] : null, "One direction does not fix three angles. Use one or two axes, or take two pairs: from1, from2, to1, to2.");
            return Extract(inputs.Count == 2 ? RotationForm.Aim : RotationForm.Align, Vectors(inputs));
        }

        throw ports.Angles(inputs, count) is null ? Rules.BadType.At(Odd(inputs).TypePlace, $"The input, with {Names.Shown(Odd(inputs).Type)}, is neither a rotation nor {count} angles. For a rotation use {Rotations}.")
            : ports.Angles(signature.Outputs, count) is null ? Rules.BadType.At(Odd(signature.Outputs).TypePlace, $"The result, with {Names.Shown(Odd(signature.Outputs).Type)}, is not a rotation. Use {Rotations}.")
            : Rules.BadSignature.At(inputs[0].Place, "Both the input and the result are angles. Add From = \"XYZ\" to convert between orders, or mark a vector [RotationVector], [Gibbs] or [HalfTurn].");
    }

    /// <summary>The item that is most likely to be the mistake.</summary>
    private static Item Odd(IReadOnlyList<Item> items) => items.LastOrDefault(item => !item.Type.IsNumber()) ?? items[0];

    private Job Extract(RotationForm form, params Port[] inputs)
    {
        Item[] outputs = signature.Outputs;
        int size = outputs.Length == 2 * count && outputs.All(item => item.Type.IsNumber()) ? count : outputs.Length == 2 && !outputs.Any(item => item.Type.IsNumber()) ? 1 : outputs.Length;
        Item[][] groups = [.. Enumerable.Range(0, outputs.Length / size).Select(i => outputs.Skip(i * size).Take(size).ToArray())];
        return new Job(JobKind.Extract, form, settings.Options) { Inputs = inputs, Outputs = groups.Select(group => Writable(Angles(group), group[0])).ToArray() };
    }

    private Job Rates()
    {
        Signature.Refuse(signature.Rates.Length > 0 ? signature.Velocity.FirstOrDefault() : null, "The method goes one way: it takes [AngleRates] or [AngularVelocity]. Remove one of them.");
        RefuseMarkers(signature.Outputs);
        Item result = signature.Outputs[0];
        bool forwards = signature.Rates.Length > 0;
        return new Job(forwards ? JobKind.RatesToVelocity : JobKind.VelocityToRates, RotationForm.Angles, settings.Options)
        {
            Inputs = new[] { Angles(signature.Inputs), forwards ? Angles(signature.Rates) : Vector(signature.Velocity) },
            Outputs = new[] { Writable(forwards ? Vector(signature.Outputs) : Angles(signature.Outputs), result) },
        };
    }

    private Port Angles(IReadOnlyList<Item> items) => layouts.Arrange(Held(items, count), orders, items[0]);

    private Port Held(IReadOnlyList<Item> items, int angles)
    {
        RefuseMarkers(items, items[0].Marker is "Near" or "AngleRates" ? items[0].Marker : null);
        return ports.Angles(items, angles) ?? throw Rules.BadType.At(
            Odd(items).TypePlace,
            $"The order has {angles} {(angles == 1 ? "angle" : "angles")}, which this does not match. Use a tuple, a vector or a struct of exactly that many floats or doubles, or that many scalars.");
    }

    private Port Vector(IReadOnlyList<Item> items) => ports.Vector(items) ?? throw PortReader.NotAVector(Odd(items));

    /// <summary>One vector from each item, or from each run of three scalars.</summary>
    private Port[] Vectors(IReadOnlyList<Item> items)
    {
        List<Port> vectors = [];
        for (int start = 0; start < items.Count;)
        {
            Item[] group = [.. items.Skip(start).Take(items[start].Type.IsNumber() ? 3 : 1)];
            vectors.Add(Vector(group));
            start += group.Length;
        }

        return [.. vectors];
    }
}
