using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Plain <c>float</c> or <c>double</c> code, in the best that the host's library has.</summary>
internal class ScalarDialect(MethodContext context, bool isDouble) : Dialect(context)
{
    private (Code Whole, Code Condition, Code Then, Code Otherwise) lastChoice;

    public ScalarDialect(MethodContext context)
        : this(context, context.IsDouble)
    {
    }

    public override string Type => IsDouble ? "double" : "float";

    public override string Suffix => "";

    protected bool IsDouble { get; } = isDouble;

    private string SystemMath => Context.Type("System", "Math");

    // Burst does not link MathF.
    private bool UsesMathF => !IsDouble && Context.Host.MathF && !Context.Job.Options.SystemTrig;

    // nanoFramework's Math may work in float, whatever its signatures say.
    private bool TrustsMath => Context.Host.Math && !(Context.IsEmbedded && IsDouble);

    public override string LocalType(Node? node) => node switch
    {
        { IsMask: true } => "bool",
        { IsWide: true } => "double",
        _ => Type,
    };

    public override Code Constant(double value)
    {
        if (!double.IsNaN(value) || !Context.MarksWithAllBits)
        {
            return Number(value, IsDouble);
        }

        return $"{Context.Type("System", "BitConverter")}.{(IsDouble ? "Int64BitsToDouble" : "Int32BitsToSingle")}(-1)";
    }

    public override Code Constant(bool value) => value ? "true" : "false";

    public override Code Not(Code mask) => Code.Prefix("!", mask);

    // Runtimes before .NET Core may keep a float in a double until it is cast.
    public override Code Rounded(Code result) =>
        Context.IsDeterministic && !Context.Host.Vectors ? Narrowed(result) : result;

    public override Code Quotient(Code dividend, Code divisor) => Context.IsEmbedded
        ? Call(BareMath.Divide(Context, Type), dividend, divisor)
        : base.Quotient(dividend, divisor);

    // Mono copies all that is on its stack at each arm of a conditional, but not around an if.
    public override Local Local(Scope scope, string wanted, Code value, Node? node)
    {
        (Code whole, Code condition, Code then, Code otherwise) = lastChoice;
        if (!Context.MayRunOnMono || value != whole || !then.IsName)
        {
            return base.Local(scope, wanted, value, node);
        }

        Local local = base.Local(scope, wanted, then, node);
        return local with { Correction = $"if ({Not(condition)}) {local.Reading} = {otherwise};" };
    }

    public override Routine FormOf(Routine routine) =>
        Context.MayRunOnMono ? routine.WithoutBranches ?? routine : routine;

    public override Dialect Within(Routine routine, CodeWriter body, Scope scope) =>
        Inlines(routine) ? new BitwiseDialect(Context, IsDouble || routine.IsWide, body, scope) : this;

    public override bool Inlines(Routine routine) =>
        Context.MayRunOnMono && (routine.IsWide || routine.WithoutBranches is not null);

    public override Code Apply(Node node, Code[] operands)
    {
        (Code a, Code b, Code c) = (operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));
        return node.Op switch
        {
            Op.MultiplyAdd => MultiplyAdd(operands),
            Op.Sqrt => Library(node, "Sqrt", a),
            Op.Floor => Library(node, "Floor", a),
            Op.ToSingle => Code.Prefix(IsDouble ? "(double)(float)" : "(float)", a),
            Op.Abs => Abs(a),
            Op.Min => Extreme(node, "Min", "<", operands),
            Op.Max => Extreme(node, "Max", ">", operands),
            Op.TimesSignOf => Code.Conditional(Compare(b, "<", Constant(0)), Code.Prefix("-", a), a),
            Op.Select => Choice(a, b, c),
            Op.NegateIf => Code.Conditional(a, Code.Prefix("-", b), b),
            Op.Lesser => Code.Conditional(a, c, b),
            Op.Greater => Code.Conditional(a, b, c),
            Op.Exceeds => Compare(Abs(a), ">", Abs(b)),
            Op.HasSign => Compare(a, "<", Constant(0)),
            Op.Unwind => Choice(Compare(Abs(a), "<=", b), a, Unwound(a, node.Operands[2].Constant)),
            Op.SystemAtan2 => Narrowed(Scaled(Call(SystemMath + ".Atan2", a, b), node.Operands[2].Constant)),
            Op.SystemSin => SystemFunction("Sin", a),
            Op.SystemCos => SystemFunction("Cos", a),
            Op.Less => Compare(a, "<", b),
            Op.LessOrEqual => Compare(a, "<=", b),
            Op.Equal when a == b => Code.Prefix("!", Call(Type + ".IsNaN", a)),
            Op.Equal => Compare(a, "==", b),
            Op.Within => Code.Binary(Compare(a, ">=", b), "&&", Compare(a, "<", c), Precedence.And),
            Op.And => Code.Binary(a, "&&", b, Precedence.And),
            Op.Or => Code.Binary(a, "||", b, Precedence.Or),
            Op.HasBit => Compare($"({Whole(a)} & {Literal.Of((int)node.Operands[1].Constant)})", "!=", "0"),
            _ => throw new ArgumentException($"No scalar form of {node.Op}.", nameof(node)),
        };
    }

    protected static Code Whole(Code number) => $"unchecked((int){number.AtLeast(Precedence.Primary)})";

    protected Code Narrowed(Code value) => IsDouble ? value : Code.Prefix("(float)", value);

    private static Code Compare(Code a, string symbol, Code b) => Code.Binary(a, symbol, b, Precedence.Comparison);

    private static Code Scaled(Code value, double factor) =>
        factor == 1 ? value : Code.Binary(value, "*", Literal.Of(factor, isDouble: true), Precedence.Product);

    private Code Choice(Code condition, Code then, Code otherwise)
    {
        lastChoice = (Code.Conditional(condition, then, otherwise), condition, then, otherwise);
        return lastChoice.Whole;
    }

    private Code Abs(Code value) =>
        TrustsMath ? Call(SystemMath + ".Abs", value) : Narrowed(Call(BareMath.Function(Context, "Abs"), value));

    // Math.Min and Math.Max spend time on NaN and −0, and treat them otherwise than vectors do.
    private Code Extreme(Node node, string wanted, string comparison, Code[] operands)
    {
        string type = node.IsWide ? "double" : Type;
        string function = Context.Helper(
            type == Context.Number ? wanted : "Wide" + wanted,
            (writer, name) => writer.Line($"static {type} {name}({type} a, {type} b) => a {comparison} b ? a : b;"));
        return Call(function, operands);
    }

    private Code SystemFunction(string function, Code argument) => Narrowed(Call($"{SystemMath}.{function}", argument));

    private Code Library(Node node, string function, Code argument)
    {
        if (UsesMathF && !node.IsWide && node.Operands[0].Node is not { IsWide: true })
        {
            return Call($"{Context.Type("System", "MathF")}.{function}", argument);
        }

        Code result = Call(TrustsMath ? $"{SystemMath}.{function}" : BareMath.Function(Context, function), argument);
        return node.IsWide ? result : Narrowed(result);
    }

    /// <summary>
    /// System.Math reduces by π to full precision at any size, though not alike everywhere. A remainder is exact,
    /// so in radians it errs only by the rounding of 2π, which is less than that of the angle itself.
    /// </summary>
    private Code Unwound(Code angle, double turn)
    {
        bool inRadians = turn == 2 * Math.PI;
        return Narrowed(inRadians && Context.Host.Math && !Context.IsEmbedded && !Context.IsDeterministic
            ? $"{SystemMath}.Atan2({SystemMath}.Sin({angle}), {SystemMath}.Cos({angle}))"
            : Code.Binary(angle, "%", Literal.Of(turn, isDouble: true), Precedence.Product));
    }

    // A function of our own here costs a fifth of the speed where there are no vectors.
    private Code MultiplyAdd(Code[] operands) => Context.Host.Estimates
        ? Call(Type + ".MultiplyAddEstimate", operands)
        : FusedWhereSupported(operands, () => $"{Context.HasFusedInstructions} ? {Type}.FusedMultiplyAdd(a, b, c)");
}
