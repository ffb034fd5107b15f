using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Reads and writes the user's types, member by member.</summary>
internal static class PortAccess
{
    private const int LongestListOnOneLine = 100;

    /// <summary>The port and slot that each input node is read from.</summary>
    public static Dictionary<Node, (Port Port, Slot Slot)> Sources(IEnumerable<Binding> bindings) => (
        from binding in bindings
        from slot in binding.Port.Indexed
        select (Node: binding[slot].Node!, binding.Port, Slot: slot))
            .ToDictionary(source => source.Node, source => (source.Port, source.Slot));

    /// <summary>
    /// One number in the working precision. In a batch, <paramref name="index"/> is the element's, as C#.
    /// </summary>
    public static Code Read(MethodContext context, Port port, Slot slot, string? index = null)
    {
        (string value, string inside) = Place(port, slot, index);
        Code Present(string access) => SlotValues.Read(context, slot, value + access + inside);
        return slot.Absence switch
        {
            Absence.NullableValue =>
                Code.Conditional(value + ".HasValue", Present(".GetValueOrDefault()"), context.Number + ".NaN"),
            Absence.NullReference => Code.Conditional(
                new Code(value + " is null", Precedence.Comparison), context.Number + ".NaN", Present("")),
            _ => Present(""),
        };
    }

    /// <summary>A number in the working precision, rounded as storing it would.</summary>
    public static Code Stored(MethodContext context, Slot slot, Code value) =>
        context.IsDouble && slot.Type == NumberType.Single ? Code.Prefix("(float)", value) : value;

    /// <summary>The port's whole value: the parameter, or an element of it.</summary>
    public static string? Whole(Port port, string? index) =>
        port.Spread == Spread.Elements ? $"{port.Holder}[{index}]" : port.Holder;

    /// <summary>
    /// Writes one value into a port. Where the port is the return value, this gives the expression to return instead.
    /// <paramref name="solved"/> gives the checked form's verdict, which some types need.
    /// </summary>
    public static string? Write(
        MethodContext context,
        CodeWriter writer,
        Scope scope,
        Port port,
        string? index,
        Func<Slot, Code> valueOf,
        Func<Code> solved)
    {
        string Number(Slot slot) =>
            slot.Index < 0 ? SlotValues.Filler(slot) : SlotValues.Written(context, slot, valueOf(slot), solved).Text;
        string[] numbers = [.. port.Slots.Select(Number)];
        if (port.Construction == Construction.InPlace)
        {
            IEnumerable<(string Value, string Inside)> places = port.Slots.Select(slot => Place(port, slot, index));
            Assign(writer, places.Select(place => place.Value + place.Inside), numbers);
            return null;
        }

        string value = Made(writer, scope, port, numbers);
        if (port.Holder is null)
        {
            return value;
        }

        writer.Line($"{Whole(port, index)} = {value};");
        return null;
    }

    /// <summary>The variable or item that holds a slot, and the way to the slot inside it.</summary>
    private static (string Value, string Inside) Place(Port port, Slot slot, string? index) => port.Spread switch
    {
        Spread.Packed =>
            ($"{port.Holder}[{Literal.Of(port.Stride)} * {Parenthesized(index!)} + {Literal.Of(slot.Offset)}]", ""),
        Spread.Columns => ($"{slot.Path}[{index}]", ""),
        _ => Whole(port, index) is { } whole ? (whole, slot.Path) : (slot.Path, ""),
    };

    private static string Parenthesized(string index) => index.Contains(" ") ? $"({index})" : index;

    private static string Made(CodeWriter writer, Scope scope, Port port, string[] numbers)
    {
        switch (port.Construction)
        {
            case Construction.Tuple:
                return numbers.Length == 1 ? numbers[0] : $"({List(writer, numbers)})";
            case Construction.Constructor:
                return $"new {port.Type}({List(writer, numbers)})";
            case Construction.Initializer:
                string[] members = [.. port.Slots.Select((slot, i) => $"{slot.Path.Substring(1)} = {numbers[i]}")];
                return $"new {port.Type} {{ {List(writer, members)} }}";
            case Construction.Template:
                return Enumerable.Range(0, numbers.Length)
                    .Aggregate(port.Template, (text, i) => text.Replace(Port.Placeholder(i), numbers[i]));
            default:
                string local = scope.Take("result");
                writer.Line($"{port.Type} {local} = {port.Blank};");
                Assign(writer, port.Slots.Select(slot => local + slot.Path), numbers);
                return local;
        }
    }

    private static void Assign(CodeWriter writer, IEnumerable<string> places, string[] numbers)
    {
        foreach (string statement in places.Zip(numbers, (place, number) => $"{place} = {number};"))
        {
            writer.Line(statement);
        }
    }

    private static string List(CodeWriter writer, string[] values)
    {
        string indent = "\n" + new string(' ', 4 * (writer.Depth + 1));
        return values.Sum(value => value.Length) <= LongestListOnOneLine
            ? string.Join(", ", values)
            : indent + string.Join("," + indent, values);
    }
}
