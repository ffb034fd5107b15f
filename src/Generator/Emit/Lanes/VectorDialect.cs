using System.Globalization;
using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Code on <c>Vector128</c>, <c>Vector256</c> or <c>Vector512</c>. A mask is a vector with all bits of a lane set or clear.</summary>
internal sealed class VectorDialect(MethodContext context, int bits) : Dialect(context)
{
    public int Bits { get; } = bits;

    public int Lanes => Bits / (Context.IsDouble ? 64 : 32);

    /// <summary>The static class, such as Vector128.</summary>
    public string Class { get; } = context.Type(MethodContext.Intrinsics, "Vector" + Literal.Of(bits));

    /// <summary>The x86 class that has this width's shuffles.</summary>
    public string X86 => Context.Type(MethodContext.Intrinsics + ".X86", Bits == 512 ? "Avx512F" : "Avx");

    /// <summary>The condition under which this dialect's code is fast. The JIT folds it.</summary>
    public string IsAvailable => $"{Class}.IsHardwareAccelerated" + (Bits > 128 ? $" && {X86}.IsSupported" : "");

    public override string Type => $"{Class}<{Context.Number}>";

    public override string Suffix => "x" + Literal.Of(Lanes);

    private string RangeClass => Context.Type(MethodContext.Intrinsics + ".X86", "Avx512DQ") + (Bits == 512 ? "" : ".VL");

    public override string LocalType(bool isMask) => "var";

    public override Code Constant(double value) => value == 0 ? Type + ".Zero" : double.IsNaN(value) ? Constant(true) : Create(Number(value));

    public override Code Constant(bool value) => Type + (value ? ".AllBitsSet" : ".Zero");

    public override Code Not(Code mask) => Code.Prefix("~", mask);

    public Code Create(params Code[] items) => Call(Class + ".Create", items);

    /// <summary>A scalar number or condition in every lane.</summary>
    public Code Broadcast(Code scalar, bool isMask) => isMask ? Code.Conditional(scalar, Constant(true), Constant(false)) : Create(scalar);

    public Code Indices(IEnumerable<int> lanes) => Create(Literal.List(lanes, Context.IsDouble ? "L" : ""));

    public Code Shuffle(Code vector, IEnumerable<int> lanes) => Call(Class + ".Shuffle", vector, Indices(lanes));

    /// <summary>Replaces one lane with that of a vector whose lanes are all alike.</summary>
    public Code WithLane(Code vector, int lane, Code uniform) => Bits == 128
        ? vector.Member($"WithElement({Literal.Of(lane)}, {uniform.Member("ToScalar()")})")
        : Call(X86 + ".Blend", vector, uniform, Literal.Of(1 << lane));

    public override Code Apply(Node node, Code[] operands)
    {
        (Code a, Code b) = (operands[0], operands.ElementAtOrDefault(1));
        string native = Context.Host.Estimates ? "Native" : "";
        return node.Op switch
        {
            Op.MultiplyAdd => MultiplyAdd(operands),
            Op.Sqrt => Static("Sqrt", a),
            Op.Abs => Static("Abs", a),
            Op.Floor => Static("Floor", a),
            Op.ToSingle => Static("WidenLower", Static("Narrow", a, Constant(0))),
            Op.Min => Static("Min" + native, operands),
            Op.Max => Static("Max" + native, operands),
            Op.TimesSignOf => Xor(a, SignBit(b)),

            // In AVX-512 a blend merges into the operation before it, which beats the shortcuts below.
            Op.Select when Bits == 512 => Select(a, b, operands[2]),
            Op.Select when double.IsNaN(node.Operands[2].Constant) => Or(b, Not(a)),
            Op.Select when node.Operands[2].Is(0) => And(a, b),
            Op.Select when node.Operands[1].Is(0) => Static("AndNot", operands[2], a),
            Op.Select => Select(a, b, operands[2]),
            Op.NegateIf => Xor(b, SignBit(a)),
            Op.Lesser => WithAvx512(Magnitude(b, operands[2], greater: false), Select(a, operands[2], b)),
            Op.Greater => WithAvx512(Magnitude(operands[2], b, greater: true), Select(a, b, operands[2])),
            Op.Exceeds => WithAvx512(Call(X86 + ".CompareNotEqual", Magnitude(b, a, greater: true), b), Static("GreaterThan", Static("Abs", a), Static("Abs", b))),
            Op.Less => Static("LessThan", operands),
            Op.LessOrEqual => Static("LessThanOrEqual", operands),
            Op.Equal => Static("Equals", operands),
            Op.Within => Within(a, node.Operands[1].Constant, node.Operands[2].Constant),
            Op.And => And(a, b),
            Op.Or => Or(a, b),
            Op.HasBit => HasBit(a, (int)node.Operands[1].Constant),
            _ => throw new ArgumentException($"No vector form of {node.Op}.", nameof(node)),
        };
    }

    private static Code And(Code a, Code b) => Code.Binary(a, "&", b, Precedence.And);

    private static Code Or(Code a, Code b) => new($"{a.AtLeast(Precedence.Unary)} | {b.AtLeast(Precedence.Unary)}", Precedence.Or);

    private static Code Xor(Code a, Code b) => new($"{a.AtLeast(Precedence.Unary)} ^ {b.AtLeast(Precedence.Unary)}", Precedence.Conditional);

    // ConditionalSelect takes three instructions in AVX2, and moves the mask out of its register in AVX-512.
    private Code Select(Code mask, Code then, Code otherwise) =>
        Bits == 128 ? Call(PortableBlend(), mask, then, otherwise) : Blend(mask, then, otherwise);

    private Code Blend(Code mask, Code then, Code otherwise) => Call(X86 + ".BlendVariable", otherwise, then, mask);

    private string PortableBlend() => Context.Function("Select" + Suffix, (writer, name) =>
    {
        writer.Line("// One instruction on AVX as well as on AVX-512 and Arm.");
        Context.Hint(writer, "AggressiveInlining");
        writer.Line($"static {Type} {name}({Type} mask, {Type} then, {Type} otherwise) =>");
        writer.Line($"    {X86}.IsSupported && !{RangeClass}.IsSupported ? {Blend("mask", "then", "otherwise")} : {Static("ConditionalSelect", "mask", "then", "otherwise")};");
    });

    private Code WithAvx512(Code best, Code portable) => Bits == 512 ? best : Code.Conditional(RangeClass + ".IsSupported", best, portable);

    private Code Static(string function, params Code[] arguments) => Call($"{Class}.{function}", arguments);

    /// <summary>The greater or lesser magnitude of the two, with the sign of the first.</summary>
    private Code Magnitude(Code a, Code b, bool greater) => Call(RangeClass + ".Range", a, b, greater ? "3" : "2");

    private Code SignBit(Code value) => And(value, Create(Context.IsDouble ? "-0d" : "-0f"));

    // Positive numbers are ordered as their bits are. Adding to the bits until the limit is a NaN leaves one comparison.
    private Code Within(Code value, double least, double limit)
    {
        long BitsOf(double number) => Context.IsDouble ? BitConverter.DoubleToInt64Bits(number) : BitConverter.ToInt32(BitConverter.GetBytes((float)number), 0);
        Code Integer(long whole) => Create(whole.ToString(CultureInfo.InvariantCulture) + (Context.IsDouble ? "L" : ""));
        long shift = BitsOf(double.PositiveInfinity) + 1 - BitsOf(limit);
        Code moved = Code.Binary(AsIntegers(value), "+", Integer(shift), Precedence.Sum);
        return $"/* {Number(least)} <= {value} < {Number(limit)} */ {Static("GreaterThanOrEqual", AsNumbers(moved), AsNumbers(Integer(BitsOf(least) + shift)))}";
    }

    private Code AsIntegers(Code numbers) => numbers.Member(Context.IsDouble ? "AsInt64()" : "AsInt32()");

    private Code AsNumbers(Code integers) => integers.Member(Context.IsDouble ? "AsDouble()" : "AsSingle()");

    // Adding 1.5·2^p leaves a whole number's two's complement in the low bits of the significand.
    private Code HasBit(Code whole, int bit)
    {
        Code shifted = Code.Binary(whole, "+", Constant(Context.IsDouble ? 3L << 51 : 3 << 22), Precedence.Sum);
        Code probe = Indices([bit]);
        return AsNumbers(Static("Equals", And(AsIntegers(shifted), probe), probe));
    }

    public Code MultiplyAdd(Code[] operands)
    {
        if (Context.Host.Estimates)
        {
            return Static("MultiplyAddEstimate", operands);
        }

        const string Fma = $"global::{MethodContext.Intrinsics}.X86.Fma";
        const string Arm = $"global::{MethodContext.Intrinsics}.Arm.AdvSimd";
        string fused = Bits == 512 ? $"{X86}.IsSupported ? {X86}.FusedMultiplyAdd(a, b, c)" : $"{Fma}.IsSupported ? {Fma}.MultiplyAdd(a, b, c)";
        string onArm = Bits > 128 ? "" : $" : {Arm}.Arm64.IsSupported ? {Arm}{(Context.IsDouble ? ".Arm64" : "")}.FusedMultiplyAdd(c, a, b)";
        return FusedWhereSupported(operands, fused + onArm);
    }
}
