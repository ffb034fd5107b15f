using System.Globalization;
using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// One kernel's body for Mono, which compiles every conditional to a branch. The quadrant cannot be predicted, so it
/// is a mask of 64 bits that picks among the bits of doubles. Rare cases stay branches.
/// </summary>
internal sealed class BitwiseDialect(MethodContext context, bool isDouble, CodeWriter body, Scope scope)
    : ScalarDialect(context, isDouble)
{
    private const string SignBit = "long.MinValue";

    // The bits of each number that has been made from bits, or taken apart.
    private readonly Dictionary<string, Code> bitsOf = [];

    private string Converter => Context.Type("System", "BitConverter");

    public override string LocalType(Node? node) => IsBitMask(node) ? "long" : base.LocalType(node);

    public override Local Local(Scope scope, string wanted, Code value, Node? node)
    {
        if (!bitsOf.TryGetValue(value.Text, out Code bits))
        {
            return base.Local(scope, wanted, value, node);
        }

        string name = scope.Take(wanted + "Bits");
        return new Local($"long {name} = {bits};", FromBits(name));
    }

    public override Code Apply(Node node, Code[] operands)
    {
        Code Bits(int operand) => BitsOf(node.Operands[operand], operands[operand]);
        string Magnitude(int operand) => $"({Bits(operand)} & long.MaxValue)";

        string first = operands[0].AtLeast(Precedence.Primary);
        bool byBits = IsBitMask(node.Operands[0].Node);
        return node.Op switch
        {
            Op.HasSign => Loose($"{Bits(0)} >> 63"),
            Op.Exceeds => Loose($"unchecked({Magnitude(1)} - {Magnitude(0)}) >> 63"),
            Op.HasBit => MaskOfBit($"(long){Whole(first)}", node),
            Op.HasLowBit => MaskOfBit(Bits(0), node),
            Op.TimesSignOf => FromBits(Loose($"{Bits(0)} ^ ({Bits(1)} & {SignBit})")),
            Op.NegateIf when byBits => FromBits(Loose($"{Bits(1)} ^ ({first} << 63)")),
            Op.Select when byBits && node.Operands[1] == -node.Operands[2] =>
                FromBits(Loose($"{Bits(2)} ^ ({first} << 63)")),
            Op.Select when byBits && node.Operands[2].Is(0) => FromBits(Loose($"{first} & {Bits(1)}")),
            Op.Select when byBits => FromBits(Loose($"({first} & {Bits(1)}) | (~{first} & {Bits(2)})")),
            _ => base.Apply(node, operands),
        };
    }

    private static bool IsBitMask(Node? node) => node?.Op is Op.HasSign or Op.Exceeds or Op.HasBit or Op.HasLowBit;

    private static Code Loose(string expression) => new(expression, Precedence.Conditional);

    private static Code MaskOfBit(Code whole, Node test) =>
        Loose($"{whole} << {(test.Operands[1].Is(1) ? "63" : "62")} >> 63");

    private Code FromBits(Code bits)
    {
        Code number = Narrowed($"{Converter}.Int64BitsToDouble({bits})");
        bitsOf[number.Text] = bits;
        return number;
    }

    private Code BitsOf(Value value, Code number)
    {
        if (value.IsConstant)
        {
            return ConstantBits(value.Constant);
        }

        if (value.Negated && number.Text[0] == '-')
        {
            return $"({BitsOf(-value, WithoutMinus(number))} ^ {SignBit})";
        }

        if (!bitsOf.TryGetValue(number.Text, out Code bits))
        {
            bitsOf[number.Text] = bits = scope.Take((value.Node!.Name ?? "number") + "Bits");
            body.Line($"long {bits} = {Converter}.DoubleToInt64Bits({number});");
        }

        return bits.AtLeast(Precedence.Primary);
    }

    private Code WithoutMinus(Code negative)
    {
        string text = negative.Text.Substring(1);
        return text[0] == '(' && bitsOf.ContainsKey(text.Substring(1, text.Length - 2))
            ? text.Substring(1, text.Length - 2)
            : text;
    }

    private Code ConstantBits(double constant)
    {
        double size = IsDouble ? Math.Abs(constant) : (float)Math.Abs(constant);
        if (!bitsOf.TryGetValue(Number(size, IsDouble).Text, out Code bits))
        {
            string digits = BitConverter.DoubleToInt64Bits(size).ToString("X16", CultureInfo.InvariantCulture);
            bitsOf[Number(size, IsDouble).Text] = bits = scope.Take(Constants.NameOf(size) + "Bits");
            body.Line($"const long {bits} = 0x{digits}; // {Number(size, IsDouble)}");
        }

        return constant < 0 ? $"({bits} | {SignBit})" : bits;
    }
}
