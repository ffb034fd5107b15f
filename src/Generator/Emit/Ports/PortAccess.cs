using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Reads and writes the user's types, member by member.</summary>
internal static class PortAccess
{
    /// <summary>The port and slot that each input node is read from.</summary>
    public static Dictionary<Node, (Port Port, Slot Slot)> Sources(IEnumerable<Binding> bindings) =>
        bindings.SelectMany(binding => binding.Port.Indexed.Select(slot => (binding[slot].Node!, binding.Port, slot))).ToDictionary(source => source.Item1, source => (source.Port, source.slot));

    /// <summary>One number in the working precision. In a batch, <paramref name="index"/> is the element's, as C#.</summary>
    public static Code Read(MethodContext context, Port port, Slot slot, string? index = null)
    {
        string place = Place(port, slot, index);
        return slot.Type.Keyword == context.Number ? place : Code.Prefix($"({context.Number})", place);
    }

    /// <summary>A number in the working precision as the slot's type.</summary>
    public static Code Stored(MethodContext context, Slot slot, Code value) => context.IsDouble && !slot.IsDouble ? Code.Prefix("(float)", value) : value;

    /// <summary>The port's whole value: the parameter, or an element of it.</summary>
    public static string? Whole(Port port, string? index) => port.Spread == Spread.Elements ? $"{port.Holder}[{index}]" : port.Holder;

    /// <summary>
    /// Writes one value into a port. Where the port is the return value, this gives the expression to return instead.
    /// <paramref name="solved"/> gives the checked form's verdict, which some types need.
    /// </summary>
    public static string? Write(MethodContext context, CodeWriter writer, Scope scope, Port port, string? index, Func<Slot, Code> valueOf, Func<Code> solved)
    {
        string? value = Build(context, writer, scope, port, index, valueOf);
        if (port.Holder is null || value is null)
        {
            return value;
        }

        writer.Line($"{Whole(port, index)} = {value};");
        return null;
    }

    private static string Place(Port port, Slot slot, string? index) => port.Spread switch
    {
        Spread.Packed => $"{port.Holder}[{Literal.Of(port.Stride)} * {(index!.All(char.IsLetterOrDigit) ? index : $"({index})")} + {Literal.Of(slot.Offset)}]",
        Spread.Columns => $"{slot.Path}[{index}]",
        _ => Whole(port, index) + slot.Path,
    };

    private static string? Build(MethodContext context, CodeWriter writer, Scope scope, Port port, string? index, Func<Slot, Code> valueOf)
    {
        string[] values = [.. port.Slots.Select(slot => slot.Index < 0 ? Literal.Of(slot.Filler, slot.IsDouble) : Stored(context, slot, valueOf(slot)).Text)];
        switch (port.Construction)
        {
            case Construction.Tuple:
                return values.Length == 1 ? values[0] : $"({List(writer, values)})";
            case Construction.Constructor:
                return $"new {port.Type}({List(writer, values)})";
            case Construction.Initializer:
                return $"new {port.Type} {{ {List(writer, [.. port.Slots.Select((slot, i) => $"{slot.Path.Substring(1)} = {values[i]}")])} }}";
        }

        string? target = port.Construction == Construction.InPlace ? null : scope.Take("result");
        if (port.Construction == Construction.Assignment)
        {
            writer.Line($"{port.Type} {target} = {port.Blank};");
        }

        for (int i = 0; i < values.Length; i++)
        {
            writer.Line($"{(target is null ? Place(port, port.Slots[i], index) : target + port.Slots[i].Path)} = {values[i]};");
        }

        return port.Construction == Construction.InPlace ? null : target;
    }

    private static string List(CodeWriter writer, string[] values)
    {
        string indent = "\n" + new string(' ', 4 * (writer.Depth + 1));
        return values.Sum(value => value.Length) <= 100 ? string.Join(", ", values) : indent + string.Join("," + indent, values);
    }
}
