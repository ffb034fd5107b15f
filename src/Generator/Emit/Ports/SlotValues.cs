using EulerGen.Generator.Model;

namespace EulerGen.Generator.Emit;

/// <summary>Converts between a slot's own type and the working precision.</summary>
internal static class SlotValues
{
    private const double DegreesInARadian = 180 / Math.PI;

    public static Code Read(MethodContext context, Slot slot, string place)
    {
        if (slot.AngleType is not null)
        {
            Code radians = place + ".Radians";
            return Code.Prefix($"({context.Number})", slot.CountsDegrees ? Scaled(radians, "*") : radians);
        }

        return slot.Type.Keyword == context.Number ? place : Code.Prefix($"({context.Number})", place);
    }

    public static Code Written(MethodContext context, Slot slot, Code value, Func<Code> solved)
    {
        if (slot.AngleType is { } type)
        {
            // Some such types throw on NaN, which a checked form must not.
            Code radians = slot.CountsDegrees ? Scaled(value, "/") : value;
            Code angle = $"{type}.FromRadians({Code.Prefix($"({slot.Type.Keyword})", radians)})";
            return context.Job.Status == Status.None ? angle : Code.Conditional(solved(), angle, $"default({type})");
        }

        if (slot.Type.IsInteger)
        {
            // Processors differ on the integer that a NaN becomes. A count beyond the type's range wraps.
            Code count = Code.Conditional($"double.IsNaN({value})", "0", Code.Prefix("(long)", value));
            return $"unchecked({Code.Prefix($"({slot.Type.Keyword})", count)})";
        }

        return PortAccess.Stored(context, slot, value);
    }

    public static string Filler(Slot slot) => Literal.Of(slot.Filler, slot.IsDouble);

    private static Code Scaled(Code angle, string symbol) =>
        Code.Binary(angle, symbol, Literal.Of(DegreesInARadian, isDouble: true), Precedence.Product);
}
