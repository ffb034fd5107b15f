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

    /// <summary>The type of a local for a node, or for any number if there is none.</summary>
    public abstract string LocalType(Node? node);

    public abstract Code Constant(double value);

    public abstract Code Constant(bool value);

    public abstract Code Not(Code mask);

    /// <summary>Any operation but a sum, a product, a quotient or a call.</summary>
    public abstract Code Apply(Node node, Code[] operands);

    /// <summary>A sum, product or quotient as it must be written to be rounded to the working precision.</summary>
    public virtual Code Rounded(Code result) => result;

    /// <summary>A quotient whose divisor may be zero. The signs of the operands are ignored.</summary>
    public virtual Code Quotient(Code dividend, Code divisor) =>
        Code.Binary(dividend, "/", divisor, Precedence.Product);

    /// <summary>A new local that holds a value.</summary>
    public virtual Local Local(Scope scope, string wanted, Code value, Node? node)
    {
        string name = scope.Take(wanted);
        return new Local($"{LocalType(node)} {name} = {value};", name);
    }

    /// <summary>The form of a routine that suits this dialect as a function.</summary>
    public virtual Routine FormOf(Routine routine) => routine;

    /// <summary>The dialect of a function's body, which is written with the given writer and scope.</summary>
    public virtual Dialect Within(Routine routine, CodeWriter body, Scope scope) => this;

    /// <summary>Whether a function of this dialect should be inlined.</summary>
    public abstract bool Inlines(Routine routine);

    protected static Code Call(string function, params Code[] arguments) =>
        function + "(" + string.Join(", ", Array.ConvertAll(arguments, argument => argument.Text)) + ")";

    protected static Code Number(double value, bool isDouble) =>
        new(Literal.Of(value, isDouble), value < 0 ? Precedence.Unary : Precedence.Primary);

    /// <summary>
    /// Calls a local function for a·b + c, given the arms of a conditional that fuse it where they can.
    /// </summary>
    protected Code FusedWhereSupported(Code[] operands, Func<string> fusedArms)
    {
        string name = Context.Helper("MultiplyAdd" + Suffix, (writer, function) =>
        {
            writer.Line("// a·b + c, rounded once where the processor has an instruction for that.");
            Context.Hint(writer, "AggressiveInlining");
            writer.Line($"static {Type} {function}({Type} a, {Type} b, {Type} c) => {fusedArms()} : a * b + c;");
        });
        return Call(name, operands);
    }
}

/// <summary>
/// The statement that declares a local, the expression that reads it, and any statement that completes its value.
/// </summary>
internal readonly record struct Local(string Declaration, Code Reading, string? Correction = null);
