using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>Turns the operands of a job into its ports, under the method's options.</summary>
internal sealed class OperandPorts(ReaderContext context, Operands operands)
{
    private readonly AngleLayouts layouts = new(context);

    public Port Input(Operand operand, Want want)
    {
        Port port = operand.Reading.MakePort();
        return operand.Reading.Shape switch
        {
            Shape.Angles => layouts.Arrange(port, operands.ConventionOf(want), operand.Item),
            Shape.Matrix when ActsOnRows(operand) => Transposed(port),
            _ => port,
        };
    }

    public Port Result(Operand operand, Want want)
    {
        Item item = operand.Item;
        Signature.Refuse(
            item.VectorForm == RotationForm.HalfTurn ? item : null,
            "Angles rarely compose to a half turn. Write [RotationVector] or [Gibbs] instead.");
        Port port = Input(operand, want);
        return port.Construction != Construction.None ? port : throw Rules.BadType.At(
            item.TypePlace,
            $"A {Names.Shown(item.ValueType)} cannot be made here. Give it settable members, or a constructor whose parameters "
            + "have the members' names; a span must be passed in to be filled.");
    }

    private static Port Transposed(Port port) => port with
    {
        Slots = port.Slots.Select(slot => slot.Index < 0 ? slot : slot with { Index = (slot.Index % 3 * 3) + (slot.Index / 3) }).ToArray(),
    };

    private bool ActsOnRows(Operand matrix) => context.Settings.Says("Vectors", "Row") ?? matrix.Reading.ActsOnRows ?? throw Rules.UnknownVectors.At(
        matrix.Item.TypePlace,
        $"It is not known which way {Names.Shown(matrix.Item.ValueType)} acts on vectors. "
        + "Add Vectors = VectorConvention.Column if it is M·v, or Vectors = VectorConvention.Row if it is v·M.");
}
