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

    /// <summary>One number in the working precision.</summary>
    public static Code Read(MethodContext context, string? holder, Slot slot) =>
        context.IsDouble && !slot.IsDouble ? Code.Prefix("(double)", holder + slot.Path) : holder + slot.Path;

    /// <summary>A number in the working precision as the slot's type.</summary>
    public static Code Stored(MethodContext context, Slot slot, Code value) => context.IsDouble && !slot.IsDouble ? Code.Prefix("(float)", value) : value;

    /// <summary>
    /// Writes what is needed to fill a port, and returns the finished value. A port that is filled in
    /// place, through <paramref name="holder"/>, has none.
    /// </summary>
    public static string? Build(MethodContext context, CodeWriter writer, Scope scope, Port port, string? holder, Func<Slot, Code> valueOf)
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

        string? target = port.Construction == Construction.InPlace ? holder : scope.Take("result");
        if (port.Construction == Construction.Assignment)
        {
            writer.Line($"{port.Type} {target} = {port.Blank};");
        }

        for (int i = 0; i < values.Length; i++)
        {
            writer.Line($"{target}{port.Slots[i].Path} = {values[i]};");
        }

        return port.Construction == Construction.InPlace ? null : target;
    }

    /// <summary>Refuses null and short arguments before anything is written.</summary>
    public static void Check(CodeWriter writer, Port port)
    {
        if (port.MayBeNull)
        {
            writer.Block($"if ({port.Holder} is null)", $"throw new global::System.ArgumentNullException({Quoted(port.Holder!)});");
        }

        if (port.TooShort is not null)
        {
            Refuse(writer, port.TooShort.Replace("{0}", port.Holder), port.Holder!, "A rotation matrix needs three rows of three numbers.");
        }
    }

    public static void Refuse(CodeWriter writer, string condition, string parameter, string message) =>
        writer.Block($"if ({condition})", $"throw new global::System.ArgumentException(\"{message}\", {Quoted(parameter)});");

    public static string Quoted(string parameter) => $"\"{parameter.TrimStart('@')}\"";

    private static string List(CodeWriter writer, string[] values)
    {
        string indent = "\n" + new string(' ', 4 * (writer.Depth + 1));
        return values.Sum(value => value.Length) <= 100 ? string.Join(", ", values) : indent + string.Join("," + indent, values);
    }
}
