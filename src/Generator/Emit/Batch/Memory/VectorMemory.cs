using EulerGen.Generator.Model;

namespace EulerGen.Generator.Emit;

/// <summary>Loads and stores a vector's worth of consecutive numbers, converting them as a cast would.</summary>
/// <param name="context">The method.</param>
/// <param name="memory">A reference to the first number of a block.</param>
/// <param name="type">The type of the numbers in memory.</param>
internal sealed class VectorMemory(MethodContext context, string memory, NumberType type)
{
    private int WorkingBits => context.IsDouble ? 64 : 32;

    private bool IsWorkingType => type.Keyword == context.Number;

    /// <summary>Whether vectors convert this type. Larger integers have no fast conversion.</summary>
    public static bool Converts(NumberType type) =>
        !type.IsInteger || type.Bits < 32 || type is { Bits: 32, IsSigned: true };

    public string Load(int bits, int offset)
    {
        if (IsWorkingType)
        {
            return $"{Class(bits)}.LoadUnsafe(ref {memory}, {Literal.Of(offset)})";
        }

        var vectors = new VectorDialect(context, bits);
        string function = context.Helper($"Load{Title}{vectors.Suffix}", (writer, name) =>
        {
            context.Hint(writer, "AggressiveInlining");
            writer.Open($"static {vectors.Type} {name}(ref {type.Keyword} first)");
            WriteLoad(writer, vectors);
            writer.Close();
        });
        return $"{function}({At(offset)})";
    }

    /// <summary>The statement that stores a vector.</summary>
    public string Store(string vector, int bits, int offset)
    {
        if (IsWorkingType)
        {
            return $"{vector}.StoreUnsafe(ref {memory}, {Literal.Of(offset)});";
        }

        var vectors = new VectorDialect(context, bits);
        string function = context.Helper($"Store{Title}{vectors.Suffix}", (writer, name) =>
        {
            context.Hint(writer, "AggressiveInlining");
            writer.Open($"static void {name}({vectors.Type} numbers, ref {type.Keyword} first)");
            WriteStore(writer, vectors);
            writer.Close();
        });
        return $"{function}({vector}, {At(offset)});";
    }

    private string Title => char.ToUpperInvariant(type.Keyword[0]) + type.Keyword.Substring(1);

    private static string Chunk(int bits) => bits switch { 16 => "ushort", 32 => "uint", _ => "ulong" };

    private string Class(int bits) => new VectorDialect(context, Math.Max(bits, 128)).Class;

    private string At(int offset) => $"ref {context.UnsafeClass}.Add(ref {memory}, {Literal.Of(offset)})";

    private string FirstByte() => $"ref {context.UnsafeClass}.As<{type.Keyword}, byte>(ref first)";

    private void WriteLoad(CodeWriter writer, VectorDialect vectors)
    {
        int used = vectors.Lanes * type.Bits;
        string chunk = $"{context.UnsafeClass}.ReadUnaligned<{Chunk(used)}>({FirstByte()})";
        string vector = used >= 128
            ? $"{Class(used)}.LoadUnsafe(ref first)"
            : $"{Class(used)}.CreateScalar({chunk}).As<{Chunk(used)}, {type.Keyword}>()";
        for (int size = type.Bits; size < WorkingBits; size *= 2, used *= 2)
        {
            string local = "of" + Literal.Of(size);
            writer.Line($"var {local} = {vector};");
            string withRoom = used >= 128 ? $"{local}.ToVector{Literal.Of(2 * used)}Unsafe()" : local;
            vector = $"{Class(2 * used)}.WidenLower({withRoom})";
        }

        string converted = context.IsDouble
            ? $"ConvertToDouble({vector}.AsInt64())"
            : $"ConvertToSingle({vector}.AsInt32())";
        writer.Line($"return {(type.IsInteger ? $"{vectors.Class}.{converted}" : vector)};");
    }

    private void WriteStore(CodeWriter writer, VectorDialect vectors)
    {
        if (!type.IsInteger && vectors.Bits > 128)
        {
            writer.Line(
                $"{vectors.X86}.ConvertToVector{Literal.Of(vectors.Bits / 2)}Single(numbers).StoreUnsafe(ref first);");
            return;
        }

        if (type.IsInteger)
        {
            writer.Line($"numbers &= {vectors.Static("Equals", "numbers", "numbers")};", "NaN is stored as zero");
        }

        // Integers keep their low bits, so a binary angle wraps.
        int used = vectors.Bits;
        string held = type.IsInteger ? $"{vectors.Class}.ConvertToInt{Literal.Of(WorkingBits)}(numbers)" : "numbers";
        for (int size = WorkingBits; size > type.Bits; size /= 2, used /= 2)
        {
            string local = "of" + Literal.Of(size);
            writer.Line($"var {local} = {held};");
            held = $"{Class(used)}.Narrow({local}, {local}){(used > 128 ? ".GetLower()" : "")}";
        }

        writer.Line(used >= 128
            ? $"{held}.AsByte().StoreUnsafe({FirstByte()});"
            : $"{context.UnsafeClass}.WriteUnaligned({FirstByte()}, {held}.AsUInt{Literal.Of(used)}().ToScalar());");
    }
}
