using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Plain <c>float</c> or <c>double</c> code, in the best that the host's library has.</summary>
internal sealed class ScalarDialect(MethodContext context) : Dialect(context)
{
    public override string Type => Context.Number;

    public override string Suffix => "";

    private string SystemMath => Context.Type("System", "Math");

    // Burst does not link MathF.
    private bool UsesMathF => !Context.IsDouble && Context.Host.MathF && !Context.Job.Options.SystemTrig;

    public override string LocalType(bool isMask) => isMask ? "bool" : Type;

    // Vector code makes its NaN by setting every bit, which costs less than selecting one.
    public override Code Constant(double value) => double.IsNaN(value) && Context.UsesVectors
        ? $"global::System.BitConverter.{(Context.IsDouble ? "Int64BitsToDouble" : "Int32BitsToSingle")}(-1)"
        : Number(value);

    public override Code Constant(bool value) => value ? "true" : "false";

    public override Code Not(Code mask) => Code.Prefix("!", mask);

    public override Code Apply(Node node, Code[] operands)
    {
        (Code a, Code b, Code c) = (operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));
        return node.Op switch
        {
            Op.MultiplyAdd => MultiplyAdd(operands),
            Op.Sqrt => Library("Sqrt", a),
            Op.Floor => Library("Floor", a),
            Op.ToSingle => Code.Prefix("(double)(float)", a),
            Op.Abs => Abs(a),
            Op.Min => Code.Conditional(Compare(a, "<", b), a, b),
            Op.Max => Code.Conditional(Compare(a, ">", b), a, b),
            Op.TimesSignOf => Code.Conditional(Compare(b, "<", Constant(0)), Code.Prefix("-", a), a),
            Op.Select => Code.Conditional(a, b, c),
            Op.NegateIf => Code.Conditional(a, Code.Prefix("-", b), b),
            Op.Lesser => Code.Conditional(a, c, b),
            Op.Greater => Code.Conditional(a, b, c),
            Op.Exceeds => Compare(Abs(a), ">", Abs(b)),
            Op.Unwind => Code.Conditional(Compare(Abs(a), "<=", b), a, Unwound(a, node.Operands[2].Constant)),
            Op.SystemAtan2 => Narrowed(Scaled(Call(SystemMath + ".Atan2", a, b), node.Operands[2].Constant)),
            Op.SystemSin => Library("Sin", a),
            Op.SystemCos => Library("Cos", a),
            Op.Less => Compare(a, "<", b),
            Op.LessOrEqual => Compare(a, "<=", b),
            Op.Equal => Compare(a, "==", b),
            Op.Within => Code.Binary(Compare(a, ">=", b), "&&", Compare(a, "<", c), Precedence.And),
            Op.And => Code.Binary(a, "&&", b, Precedence.And),
            Op.Or => Code.Binary(a, "||", b, Precedence.Or),
            Op.HasBit => Compare($"(unchecked((int){a.AtLeast(Precedence.Primary)}) & {Literal.Of((int)node.Operands[1].Constant)})", "!=", "0"),
            _ => throw new ArgumentException($"No scalar form of {node.Op}.", nameof(node)),
        };
    }

    private static Code Compare(Code a, string symbol, Code b) => Code.Binary(a, symbol, b, Precedence.Comparison);

    private static Code Scaled(Code value, double factor) => factor == 1 ? value : Code.Binary(value, "*", Literal.Of(factor, isDouble: true), Precedence.Product);

    private Code Abs(Code value) => Context.Host.Math ? Call(SystemMath + ".Abs", value) : Library("Abs", value);

    private Code Narrowed(Code value) => Context.IsDouble ? value : Code.Prefix("(float)", value);

    private Code Library(string function, Code argument) =>
        UsesMathF ? Call($"{Context.Type("System", "MathF")}.{function}", argument)
        : Narrowed(Call(Context.Host.Math ? $"{SystemMath}.{function}" : BareMath.Function(Context, function), argument));

    // System.Math reduces by π to full precision at any size. A remainder is exact in degrees.
    private Code Unwound(Code angle, double turn) => Narrowed(turn < 7 && Context.Host.Math
        ? $"{SystemMath}.Atan2({SystemMath}.Sin({angle}), {SystemMath}.Cos({angle}))"
        : Code.Binary(angle, "%", Literal.Of(turn, isDouble: true), Precedence.Product));

    private Code MultiplyAdd(Code[] operands)
    {
        const string Intrinsics = "global::" + MethodContext.Intrinsics;
        return Context.Host.Estimates
            ? Call(Type + ".MultiplyAddEstimate", operands)
            : FusedWhereSupported(operands, $"{Intrinsics}.X86.Fma.IsSupported || {Intrinsics}.Arm.AdvSimd.Arm64.IsSupported ? {Type}.FusedMultiplyAdd(a, b, c)");
    }
}
