using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>How each operation is spelled for one type of number. Every dialect must give the same bits.</summary>
internal abstract class Dialect(MethodContext context)
{
    public MethodContext Context { get; } = context;

    /// <summary>The type of a number, for signatures.</summary>
    public abstract string Type { get; }

    /// <summary>What sets this dialect's local functions apart from the others'.</summary>
    public abstract string Suffix { get; }

    public abstract string LocalType(bool isMask);

    public abstract Code Constant(double value);

    public abstract Code Constant(bool value);

    public abstract Code Not(Code mask);

    /// <summary>Any operation but a sum, a product or a call.</summary>
    public abstract Code Apply(Node node, Code[] operands);

    protected Code Number(double value) =>
        new(Literal.Of(value, Context.IsDouble), value < 0 ? Precedence.Unary : Precedence.Primary);

    /// <summary>A local function for a·b + c on a host that has fused instructions but no portable name for them.</summary>
    protected Code FusedWhereSupported(Code[] operands, string fused)
    {
        string name = Context.Function("MultiplyAdd" + Suffix, (writer, function) =>
        {
            Context.Hint(writer, "AggressiveInlining");
            writer.Line($"static {Type} {function}({Type} a, {Type} b, {Type} c) => {fused} : a * b + c;");
        });
        return Call(name, operands);
    }

    protected static Code Call(string function, params Code[] arguments) => $"{function}({string.Join(", ", arguments)})";
}
