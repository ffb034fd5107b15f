using System.Globalization;
using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Code on vectors of 128, 256 or 512 bits. A mask is a vector with all bits of a lane set or clear.</summary>
internal sealed class VectorDialect(MethodContext context, int bits) : Dialect(context)
{
    private string? type;
    private string? suffix;

    public int Bits { get; } = bits;

    public int Lanes => Bits / (Context.IsDouble ? 64 : 32);

    /// <summary>The static class, such as Vector128.</summary>
    public string Class { get; } = context.Type(MethodContext.Intrinsics, "Vector" + Literal.Of(bits));

    /// <summary>The x86 class that has this width's shuffles.</summary>
    public string X86 => Context.X86(Bits switch { 512 => "Avx512F", 256 => "Avx", _ => "Sse41" });

    /// <summary>The condition under which this dialect's code is fast. The JIT folds it.</summary>
    public string IsAvailable => $"{Class}.IsHardwareAccelerated" + (Bits > 128 ? $" && {X86}.IsSupported" : "");

    public override string Type => type ??= $"{Class}<{Context.Number}>";

    public override string Suffix => suffix ??= "x" + Literal.Of(Lanes);

    /// <summary>The class of the AVX-512 instruction that picks by magnitude.</summary>
    public string RangeClass => Context.X86("Avx512DQ") + (Bits == 512 ? "" : ".VL");

    private string Comparer => Bits == 512 ? X86 : Context.X86("Avx");

    private PortableHelpers Helpers => new(this);

    public override string LocalType(Node? node) => "var";

    public override bool Inlines(Routine routine) => routine.Outputs.Count <= 3;

    public override Code Constant(double value)
    {
        if (value == 0)
        {
            return Type + ".Zero";
        }

        return double.IsNaN(value) && Context.MarksWithAllBits
            ? Constant(true)
            : Create(Number(value, Context.IsDouble));
    }

    public override Code Constant(bool value) => Type + (value ? ".AllBitsSet" : ".Zero");

    public override Code Not(Code mask) => Code.Prefix("~", mask);

    public Code Create(params Code[] items) => Call(Class + ".Create", items);

    /// <summary>A scalar number or condition in every lane.</summary>
    public Code Broadcast(Code scalar, bool isMask) =>
        isMask ? Code.Conditional(scalar, Constant(true), Constant(false)) : Create(scalar);

    public Code Indices(IEnumerable<int> lanes) => Create(Literal.List(lanes, Context.IsDouble ? "L" : ""));

    public Code Shuffle(Code vector, IEnumerable<int> lanes) => Static("Shuffle", vector, Indices(lanes));

    /// <summary>One lane in all. WebAssembly's interpreter folds the indices only if each is written.</summary>
    public Code Spread(Code vector, int lane) => Shuffle(vector, Enumerable.Repeat(lane, Bits == 128 ? Lanes : 1));

    /// <summary>The mask of some lanes.</summary>
    public Code LaneMask(Func<int, bool> holds) =>
        AsNumbers(Indices(Enumerable.Range(0, Lanes).Select(lane => holds(lane) ? -1 : 0)));

    /// <summary>Replaces one lane with that of a vector whose lanes are all alike.</summary>
    public Code WithLane(Code vector, int lane, Code uniform) => Bits == 128
        ? Call(Helpers.WithLane(), vector, Literal.Of(lane), uniform)
        : Call(X86 + ".Blend", vector, uniform, Literal.Of(1 << lane));

    /// <summary>A Vector3 in the first three lanes.</summary>
    public Code FromVector3(Code vector) => Call(Helpers.FromVector3(), vector);

    /// <summary>
    /// The condition that a mask holds in every lane. WebAssembly has no fast form of the "All" methods.
    /// </summary>
    public Code All(Code mask) => CompareWithAll(mask, "==");

    public Code NotAll(Code mask) => CompareWithAll(mask, "!=");

    /// <summary>The condition that no lane's magnitude exceeds a limit, or is NaN.</summary>
    public string AllWithin(Code numbers, Code limit) =>
        All(Static("LessThanOrEqual", Static("Abs", numbers), limit)).Text;

    /// <summary>The mask of the lanes that have the same bits in both.</summary>
    public Code SameBits(Code a, Code b) => AsNumbers(Static("Equals", AsIntegers(a), AsIntegers(b)));

    public Code AsNumbers(Code integers) => integers.Member(Context.IsDouble ? "AsDouble()" : "AsSingle()");

    public Code Static(string function, params Code[] arguments) => Call(Class + "." + function, arguments);

    // ConditionalSelect takes three instructions in AVX2, and moves the mask out of its register in AVX-512.
    public Code Select(Code mask, Code then, Code otherwise) =>
        Bits == 128 ? Call(Helpers.Select(), mask, then, otherwise) : Blend(mask, then, otherwise);

    public Code Blend(Code mask, Code then, Code otherwise) => Call(X86 + ".BlendVariable", otherwise, then, mask);

    /// <summary>Doubles rounded to floats.</summary>
    public Code ToSingle(Code numbers) => Bits switch
    {
        512 => $"{X86}.ConvertToVector512Double({X86}.ConvertToVector256Single({numbers}))",
        256 => $"{X86}.ConvertToVector256Double({X86}.ConvertToVector128Single({numbers}))",
        _ => Static("WidenLower", Static("Narrow", numbers, Constant(0))),
    };

    /// <summary>Whether the nearest whole number has the bit of that value set.</summary>
    public Code HasBit(Code whole, int bit)
    {
        // Adding 1.5·2^p leaves a whole number's two's complement in the low bits of the significand.
        Code shifted = Code.Binary(whole, "+", Constant(Context.IsDouble ? 3L << 51 : 3 << 22), Precedence.Sum);
        Code probe = Indices([bit]);
        return AsNumbers(Static("Equals", And(AsIntegers(shifted), probe), probe));
    }

    public Code MultiplyAdd(Code[] operands)
    {
        if (Context.Host.Estimates && Bits > 128)
        {
            return Static("MultiplyAddEstimate", operands);
        }

        // WebAssembly runs MultiplyAddEstimate one lane at a time.
        return FusedWhereSupported(operands, FusedArms);
    }

    public override Code Apply(Node node, Code[] operands)
    {
        (Code a, Code b, Code c) = (operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));
        string native = Context.Host.Estimates ? "Native" : "";
        return node.Op switch
        {
            // Processors differ on NaN and −0, so these do just what the scalar code does.
            Op.Min when Context.IsDeterministic => Call(Helpers.Extreme("Min", "LessThan"), operands),
            Op.Max when Context.IsDeterministic => Call(Helpers.Extreme("Max", "GreaterThan"), operands),
            Op.TimesSignOf when Context.IsDeterministic => Xor(a, SignBit(Static("LessThan", b, Constant(0)))),

            Op.MultiplyAdd => MultiplyAdd(operands),
            Op.Sqrt => Static("Sqrt", a),
            Op.Abs => Static("Abs", a),
            Op.Floor => Static("Floor", a),
            Op.ToSingle => ToSingle(a),
            Op.Min => Static("Min" + native, operands),
            Op.Max => Static("Max" + native, operands),
            Op.TimesSignOf => Xor(a, SignBit(b)),
            Op.Select => Select(node, a, b, c),
            Op.NegateIf => Xor(b, SignBit(a)),
            Op.Lesser => WithAvx512(Magnitude(b, c, greater: false), () => Select(a, c, b)),
            Op.Greater => WithAvx512(Magnitude(c, b, greater: true), () => Select(a, b, c)),
            Op.Exceeds => WithAvx512(ExceedsByRange(a, b), () => Exceeds(a, b)),

            // Only x86 code has this. Its blends read nothing but the sign bit.
            Op.HasSign => a,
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

    private static Code Or(Code a, Code b) =>
        new($"{a.AtLeast(Precedence.Unary)} | {b.AtLeast(Precedence.Unary)}", Precedence.Or);

    private static Code Xor(Code a, Code b) =>
        new($"{a.AtLeast(Precedence.Unary)} ^ {b.AtLeast(Precedence.Unary)}", Precedence.Conditional);

    private Code Select(Node node, Code mask, Code then, Code otherwise)
    {
        // In AVX-512 a blend merges into the operation before it, which beats the shortcuts below.
        if (Bits == 512 || node.Operands[0].Node!.Op == Op.HasSign)
        {
            return Blend(mask, then, otherwise);
        }

        if (double.IsNaN(node.Operands[2].Constant) && Context.MarksWithAllBits)
        {
            return Or(then, Not(mask));
        }

        if (node.Operands[2].Is(0))
        {
            return And(mask, then);
        }

        return node.Operands[1].Is(0) ? Static("AndNot", otherwise, mask) : Select(mask, then, otherwise);
    }

    private Code CompareWithAll(Code mask, string symbol) =>
        Code.Binary(
            mask.Member("ExtractMostSignificantBits()"), symbol, Literal.Of((1 << Lanes) - 1), Precedence.Comparison);

    private Code WithAvx512(Code best, Func<Code> portable) =>
        Bits == 512 ? best : Code.Conditional(RangeClass + ".IsSupported", best, portable());

    private Code ExceedsByRange(Code a, Code b) =>
        Call(Comparer + ".CompareNotEqual", Magnitude(b, a, greater: true), b);

    private Code Exceeds(Code a, Code b)
    {
        Code portable = Static("GreaterThan", Static("Abs", a), Static("Abs", b));
        if (Bits > 128)
        {
            return portable;
        }

        string arm = Context.AdvSimd + (Context.IsDouble ? ".Arm64" : "");
        return Code.Conditional(arm + ".IsSupported", Call(arm + ".AbsoluteCompareGreaterThan", a, b), portable);
    }

    private string FusedArms()
    {
        if (Context.Host.Estimates)
        {
            return $"{Context.HasFusedInstructions} ? {Static("MultiplyAddEstimate", "a", "b", "c")}";
        }

        if (Bits == 512)
        {
            return $"{X86}.IsSupported ? {X86}.FusedMultiplyAdd(a, b, c)";
        }

        string onX86 = $"{Context.X86("Fma")}.IsSupported ? {Context.X86("Fma")}.MultiplyAdd(a, b, c)";
        string arm = Context.AdvSimd + (Context.IsDouble ? ".Arm64" : "");
        return Bits > 128 ? onX86 : $"{onX86} : {Context.AdvSimd}.Arm64.IsSupported ? {arm}.FusedMultiplyAdd(c, a, b)";
    }

    /// <summary>The greater or lesser magnitude of the two, with the sign of the first.</summary>
    private Code Magnitude(Code a, Code b, bool greater) => Call(RangeClass + ".Range", a, b, greater ? "3" : "2");

    private Code SignBit(Code value) => And(value, Create(Context.IsDouble ? "-0d" : "-0f"));

    // Positive numbers are ordered as their bits are. Adding to the bits until the limit is a NaN leaves
    // one comparison.
    private Code Within(Code value, double least, double limit)
    {
        long BitsOf(double number) => Context.IsDouble
            ? BitConverter.DoubleToInt64Bits(number)
            : BitConverter.ToInt32(BitConverter.GetBytes((float)number), 0);
        Code Integer(long whole) =>
            Create(whole.ToString(CultureInfo.InvariantCulture) + (Context.IsDouble ? "L" : ""));

        long shift = BitsOf(double.PositiveInfinity) + 1 - BitsOf(limit);
        Code moved = Code.Binary(AsIntegers(value), "+", Integer(shift), Precedence.Sum);
        string meaning = $"{Number(least, Context.IsDouble)} <= {value} < {Number(limit, Context.IsDouble)}";
        Code movedLeast = Integer(BitsOf(least) + shift);
        return $"/* {meaning} */ {Static("GreaterThanOrEqual", AsNumbers(moved), AsNumbers(movedLeast))}";
    }

    private Code AsIntegers(Code numbers) => numbers.Member(Context.IsDouble ? "AsInt64()" : "AsInt32()");
}
