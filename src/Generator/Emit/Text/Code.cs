namespace EulerGen.Generator.Emit;

/// <summary>How tightly an expression binds, loosest first.</summary>
internal enum Precedence
{
    Conditional,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Unary,
    Primary,
}

/// <summary>
/// An expression, and whether the value meant is its negative: a sign costs nothing until it must be printed.
/// </summary>
internal readonly record struct Code(string Text, Precedence Precedence = Precedence.Primary, bool Negative = false)
{
    private static readonly char[] NotInNames = [' ', '.', '(', '[', '-', '~', '!'];

    /// <summary>Whether it is a local or a short literal, which costs nothing to repeat.</summary>
    public bool IsName => Text.IndexOfAny(NotInNames) < 0;

    public static implicit operator Code(string primary) => new(primary);

    /// <summary>A left-associative operation. The signs of the operands are ignored.</summary>
    public static Code Binary(Code left, string symbol, Code right, Precedence precedence) =>
        new(left.AtLeast(precedence) + " " + symbol + " " + right.AtLeast(precedence + 1), precedence);

    public static Code Prefix(string symbol, Code operand) =>
        new(symbol + operand.AtLeast(Precedence.Primary), Precedence.Unary);

    public static Code Conditional(Code condition, Code then, Code otherwise) =>
        new(
            $"{condition.AtLeast(Precedence.Or)} ? {then.AtLeast(Precedence.Or)} : {otherwise.Text}",
            Precedence.Conditional);

    public string AtLeast(Precedence precedence) => Precedence >= precedence ? Text : $"({Text})";

    public Code Member(string access) => $"{AtLeast(Precedence.Primary)}.{access}";

    public Code Flipped(bool flip) => this with { Negative = Negative != flip };

    public override string ToString() => Text;
}
