using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>An operand and its port.</summary>
internal sealed record MadePort(Operand Operand, Port Port);

/// <summary>Turns the operands of a job into its ports, under the method's options.</summary>
internal sealed class OperandPorts(ReaderContext context)
{
    /// <summary>Every port so far, in the order of asking.</summary>
    public List<MadePort> Made { get; } = [];

    public Port Of(Operand operand)
    {
        Port port = operand.Reading.MakePort() with { Form = operand.Want == Want.Rotation ? operand.Form : null };
        port = operand.Reading.Shape switch
        {
            Shape.Angles => AngleLayouts.Arranged(port, operand),
            Shape.Matrix when ActsOnRows(operand) => Transposed(port),
            _ => port,
        };
        if (operand.Item.IsResult)
        {
            RefuseUnlessWritable(operand.Item, port);
        }

        Made.Add(new MadePort(operand, port));
        return port;
    }

    private static Port Transposed(Port port) => port with
    {
        HasRowVectors = true,
        Slots = port.Slots.Select(slot =>
            slot.Index < 0 ? slot : slot with { Index = (slot.Index % 3 * 3) + (slot.Index / 3) }).ToArray(),
    };

    private static void RefuseUnlessWritable(Item item, Port port)
    {
        Signature.Refuse(
            item.VectorForm == RotationForm.HalfTurn ? item : null,
            "A result is rarely a half turn. Write [RotationVector] or [Gibbs] instead.");
        if (port is { Form: RotationForm.Quaternion, HasIntegers: true })
        {
            throw Rules.BadType.At(
                item.TypePlace,
                $"{item.Called} is a quaternion of integers, which has no known scale to write in. "
                + "Use float or double.");
        }

        if (port.Construction == Construction.None)
        {
            throw Rules.BadType.At(
                item.TypePlace,
                $"{item.Called} is a {Names.Shown(item.ValueType)}, which cannot be made here. Give it settable "
                + "members, or a constructor whose parameters have the members' names; "
                + "a span must be passed in to be filled.");
        }
    }

    private bool ActsOnRows(Operand matrix)
    {
        bool? known = context.Settings.Says("Vectors", "Row") ?? matrix.Reading.ActsOnRows;
        return !matrix.Reading.HoldsAxes && (known ?? throw UnknownVectors(matrix.Item));
    }

    private RejectedException UnknownVectors(Item item) => Rules.UnknownVectors.At(
        item.TypePlace,
        $"It is not known which way {Names.Shown(item.ValueType)} acts on vectors, and a wrong guess gives the "
        + "inverse. Check also which index is the row: "
        + "where the first is the column, as in GLM, the two answers below swap.",
        context.Settings.Offer("Read it as M·v, with the row first", "Vectors", "VectorConvention.Column"),
        context.Settings.Offer("Read it as v·M, with the row first", "Vectors", "VectorConvention.Row"));
}
