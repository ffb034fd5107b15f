namespace EulerGen.Generator.Algebra;

/// <summary>A condition: the constant 0 or 1, or a node whose sign stands for logical negation.</summary>
internal readonly record struct Mask(Value Value)
{
    public bool IsTrue => Value.Is(1);

    public bool IsFalse => Value.Is(0);

    public static implicit operator Mask(bool constant) => new(constant ? 1 : 0);

    public static Mask operator !(Mask a) => a.Value.IsConstant ? a.IsFalse : new Mask(-a.Value);

    public static Mask operator &(Mask a, Mask b)
    {
        if (a.IsFalse || b.IsTrue || a == b)
        {
            return a;
        }

        return b.IsFalse || a.IsTrue ? b : new Mask(Graph.Apply(Op.And, a.Value, b.Value));
    }

    public static Mask operator |(Mask a, Mask b)
    {
        if (a.IsTrue || b.IsFalse || a == b)
        {
            return a;
        }

        return b.IsTrue || a.IsFalse ? b : new Mask(Graph.Apply(Op.Or, a.Value, b.Value));
    }

    public static Mask All(IEnumerable<Mask> masks) => masks.Aggregate((Mask)true, (all, mask) => all & mask);

    public static Mask Select(Mask condition, Mask then, Mask otherwise) =>
        then == otherwise ? then : (condition & then) | (!condition & otherwise);

    public Mask Named(string name) => new(Value.Named(name));

    /// <summary>
    /// Says that nearly every input meets the condition, so that a batch may test a whole block for it.
    /// </summary>
    public Mask Usually()
    {
        if (Value.Node is { } node)
        {
            node.Usually = !Value.Negated;
        }

        return this;
    }

    /// <inheritdoc cref="Value.Noted"/>
    public Mask Noted(string note) => new(Value.Noted(note));
}
