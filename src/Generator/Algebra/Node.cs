namespace EulerGen.Generator.Algebra;

internal enum Op
{
    Input,
    Add,
    Multiply,
    Divide,

    /// <summary>a·b + c, rounded once where the processor can and twice where it cannot.</summary>
    MultiplyAdd,
    Sqrt,
    Abs,
    Floor,

    /// <summary>A double rounded to the nearest float, and still held as a double.</summary>
    ToSingle,
    Min,
    Max,

    /// <summary>The same number, but +0 in place of −0.</summary>
    PlusZero,
    TimesSignOf,
    Select,
    NegateIf,

    /// <summary>Whichever of b and c is less in magnitude, given the mask a that b exceeds c.</summary>
    Lesser,

    /// <summary>The other one. A printer may negate both together, so only their ratio may count.</summary>
    Greater,

    /// <summary>The angle a if |a| ≤ b, else the same angle less whole turns of size c.</summary>
    Unwind,
    SystemAtan2,
    SystemSin,
    SystemCos,
    Call,
    Result,

    // The rest yield masks.
    MaskInput,
    Less,
    LessOrEqual,
    Equal,

    /// <summary>|a| > |b|.</summary>
    Exceeds,

    /// <summary>Whether a is below zero. Either may come of −0, so a printer may read the sign bit.</summary>
    HasSign,

    /// <summary>b ≤ a and a &lt; c, for positive constants b and c.</summary>
    Within,
    And,
    Or,

    /// <summary>Whether the whole number a has the bit of value b set, in two's complement.</summary>
    HasBit,

    /// <summary>The same for a double between 2⁵² and 2⁵³, whose low bits are those of the whole number.</summary>
    HasLowBit,
}

/// <summary>One operation. A node is created after its operands, so ids are an order of evaluation.</summary>
internal sealed class Node(Graph graph, int id, Op op, Value[] operands)
{
    private Value[]? rowArguments;

    public Graph Graph { get; } = graph;

    public int Id { get; } = id;

    public Op Op { get; } = op;

    /// <summary>For a call, the arguments of every row, one row after the other.</summary>
    public Value[] Operands { get; } = operands;

    public string? Name { get; set; }

    /// <summary>Whether <see cref="Name"/> stands for the negative of this node.</summary>
    public bool NameIsNegated { get; set; }

    /// <summary>A comment beside its local.</summary>
    public string? Note { get; set; }

    /// <summary>The step of the derivation that it was built in.</summary>
    public string? Step { get; init; }

    /// <summary>Whether it is held in a double although the method works in float.</summary>
    public bool IsWide { get; set; }

    /// <summary>For a mask, the value that it has for nearly every input, if there is one.</summary>
    public bool? Usually { get; set; }

    /// <summary>What a call runs.</summary>
    public Routine? Routine { get; init; }

    /// <summary>The row of its call that a result belongs to.</summary>
    public int Row { get; init; }

    /// <summary>Which of the routine's outputs a result is.</summary>
    public int Output { get; init; }

    /// <summary>For a result, the routine that gives it.</summary>
    public Routine? Source => Op == Op.Result ? Operands[0].Node!.Routine : null;

    public bool IsMask => Op >= Op.MaskInput;

    /// <summary>The values that this node needs: for a result, only the arguments of its own row.</summary>
    public Value[] Needs => Op == Op.Result ? rowArguments ??= RowArguments() : Operands;

    private Value[] RowArguments()
    {
        Node call = Operands[0].Node!;
        var arguments = new Value[call.Routine!.Parameters.Count];
        Array.Copy(call.Operands, Row * arguments.Length, arguments, 0, arguments.Length);
        return arguments;
    }
}
