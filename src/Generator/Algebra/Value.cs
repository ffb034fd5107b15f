namespace EulerGen.Generator.Algebra;

/// <summary>
/// A number: a constant, or a node with a sign. The operators fold constants, 0, ±1 and signs as they
/// build, so that a general formula on particular axes leaves only the work that those axes need.
/// </summary>
internal readonly record struct Value
{
    public Value(Node node, bool negated = false)
    {
        Node = node;
        Negated = negated;
    }

    private Value(double constant) => Constant = constant == 0 ? 0 : constant;

    public Node? Node { get; }

    public bool Negated { get; }

    public double Constant { get; }

    public bool IsConstant => Node is null;

    /// <summary>Whether its form shows that it is never negative, nor −0.</summary>
    public bool IsUnsigned => !IsNegative && Node switch
    {
        null or { Op: Op.Abs or Op.Sqrt } => true,
        { Op: Op.Select } choice => choice.Operands[1].IsUnsigned && choice.Operands[2].IsUnsigned,
        _ => false,
    };

    private bool IsNegative => Negated || Constant < 0;

    private Value Unsigned => IsNegative ? -this : this;

    // Constants come last, so that commuted operands make one node and read naturally.
    private int Rank => Node?.Id ?? int.MaxValue;

    public static implicit operator Value(double constant) => new(constant);

    public static Value operator -(Value a) => a.Node is null ? -a.Constant : new Value(a.Node, !a.Negated);

    public static Value operator -(Value a, Value b) => a + -b;

    public static Value operator +(Value a, Value b)
    {
        Order(ref a, ref b);
        if (a.IsConstant)
        {
            return a.Constant + b.Constant;
        }

        if (b.Is(0))
        {
            return a;
        }

        if (a == -b)
        {
            return 0;
        }

        return a.Negated ? -Graph.Apply(Op.Add, -a, -b) : Graph.Apply(Op.Add, a, b);
    }

    public static Value operator *(Value a, Value b)
    {
        Order(ref a, ref b);
        if (a.IsConstant)
        {
            return a.Constant * b.Constant;
        }

        if (b.Is(0))
        {
            return 0;
        }

        Value product = b.Unsigned.Is(1) ? a.Unsigned : Graph.Apply(Op.Multiply, a.Unsigned, b.Unsigned);
        return a.IsNegative == b.IsNegative ? product : -product;
    }

    public static Value operator /(Value a, Value b)
    {
        if (a.IsConstant && b.IsConstant)
        {
            return a.Constant / b.Constant;
        }

        Value quotient = a.Is(0) || b.Unsigned.Is(1) ? a.Unsigned : Graph.Apply(Op.Divide, a.Unsigned, b.Unsigned);
        return a.IsNegative == b.IsNegative ? quotient : -quotient;
    }

    public static Mask operator <(Value a, Value b) =>
        a.IsConstant && b.IsConstant ? a.Constant < b.Constant : new Mask(Graph.Apply(Op.Less, a, b));

    public static Mask operator <=(Value a, Value b) =>
        a.IsConstant && b.IsConstant ? a.Constant <= b.Constant : new Mask(Graph.Apply(Op.LessOrEqual, a, b));

    public static Mask operator >(Value a, Value b) => b < a;

    public static Mask operator >=(Value a, Value b) => b <= a;

    /// <summary>a·b + c. Not for differences that must cancel exactly: only one product would be rounded.</summary>
    public static Value MultiplyAdd(Value a, Value b, Value c)
    {
        Order(ref a, ref b);
        if (a.IsConstant || b.Is(0) || b.Unsigned.Is(1) || c.Is(0))
        {
            return (a * b) + c;
        }

        // The newer factor goes first: it is the likelier to be dead afterwards, and the JIT overwrites the first.
        (a, b) = b.IsConstant ? (a, b) : (b, a);
        return Graph.Apply(Op.MultiplyAdd, a.Unsigned, a.Negated ? -b : b, c);
    }

    /// <summary>The sum of the products of matching items.</summary>
    public static Value Dot(IReadOnlyList<Value> a, IReadOnlyList<Value> b)
    {
        Value sum = 0;
        for (int i = 0; i < a.Count; i++)
        {
            sum = MultiplyAdd(a[i], b[i], sum);
        }

        return sum;
    }

    /// <summary>A polynomial, lowest power first, by Horner's rule, which needs the fewest operations.</summary>
    public static Value Series(IEnumerable<double> coefficients, Value x) =>
        coefficients.Reverse().Aggregate(default(Value), (sum, coefficient) => MultiplyAdd(sum, x, coefficient));

    /// <summary>
    /// The same in pairs of terms: one operation more, and half the wait.
    /// It stops at x², since higher powers are often subnormal.
    /// </summary>
    public static Value PairedSeries(IReadOnlyList<double> coefficients, Value x, string squareName)
    {
        Value square = (x * x).Named(squareName);
        return Enumerable.Range(0, (coefficients.Count + 1) / 2).Reverse()
            .Select(i => MultiplyAdd(x, coefficients.ElementAtOrDefault((2 * i) + 1), coefficients[2 * i]))
            .Aggregate((sum, pair) => MultiplyAdd(sum, square, pair));
    }

    public static Value SumOfSquares(params Value[] items) => Dot(items, items);

    public static Value Sum(IEnumerable<Value> items) => items.Aggregate(default(Value), (sum, item) => sum + item);

    public static Value Sqrt(Value a) => a.IsConstant ? Math.Sqrt(a.Constant) : Graph.Apply(Op.Sqrt, a);

    public static Value Abs(Value a) => a.IsConstant ? a.Unsigned : Graph.Apply(Op.Abs, a.Unsigned);

    public static Value Floor(Value a) => a.IsConstant ? Math.Floor(a.Constant) : Graph.Apply(Op.Floor, a);

    /// <summary>The nearest float, for a graph that works in double.</summary>
    public static Value ToSingle(Value a)
    {
        if (a.IsConstant)
        {
            return (float)a.Constant;
        }

        return a.Negated ? -ToSingle(-a) : Graph.Apply(Op.ToSingle, a);
    }

    /// <summary>The lesser number. Processors differ on NaN, so no result may depend on that.</summary>
    public static Value Min(Value a, Value b) =>
        a.IsConstant && b.IsConstant ? Math.Min(a.Constant, b.Constant) : Graph.Apply(Op.Min, a, b);

    /// <summary>The greater number, with the caveat of <see cref="Min"/>.</summary>
    public static Value Max(Value a, Value b) =>
        a.IsConstant && b.IsConstant ? Math.Max(a.Constant, b.Constant) : Graph.Apply(Op.Max, a, b);

    public static Value Clamp(Value a, Value least, Value greatest) => Min(Max(a, least), greatest);

    public static Value PlusZero(Value a) => a.IsConstant ? a : Graph.Apply(Op.PlusZero, a);

    /// <summary>a, negated where b is negative. Either may come of a b that is −0.</summary>
    public static Value TimesSignOf(Value a, Value b)
    {
        if (a.Is(0) || b.IsConstant)
        {
            return b.IsNegative ? -a : a;
        }

        return a.IsNegative ? -TimesSignOf(-a, b) : Graph.Apply(Op.TimesSignOf, a, b);
    }

    public static Value Select(Mask condition, Value then, Value otherwise)
    {
        if (condition.IsTrue || then == otherwise)
        {
            return then;
        }

        if (condition.IsFalse)
        {
            return otherwise;
        }

        return condition.Value.Negated
            ? Select(!condition, otherwise, then)
            : Graph.Apply(Op.Select, condition.Value, then, otherwise);
    }

    public static Value NegateIf(Mask condition, Value a)
    {
        if (condition.Value.IsConstant || a.IsConstant)
        {
            return Select(condition, -a, a);
        }

        if (condition.Value.Negated)
        {
            return -NegateIf(!condition, a);
        }

        return a.Negated ? -NegateIf(condition, -a) : Graph.Apply(Op.NegateIf, condition.Value, a);
    }

    public bool Is(double constant) => IsConstant && Constant == constant;

    public Mask EqualTo(Value other) =>
        IsConstant && other.IsConstant ? Constant == other.Constant : new Mask(Graph.Apply(Op.Equal, this, other));

    /// <summary>Whether it is at least one positive constant and less than another.</summary>
    public Mask IsWithin(double least, double limit) =>
        IsConstant ? Constant >= least && Constant < limit : new Mask(Graph.Apply(Op.Within, this, least, limit));

    /// <summary>Names the local that holds this value. The first name given stays.</summary>
    public Value Named(string name)
    {
        if (Node is { Name: null })
        {
            Node.Name = Negated && Node.IsMask ? "not" + name.Capitalized() : name;
            Node.NameIsNegated = Negated && !Node.IsMask;
        }

        return this;
    }

    /// <summary>Puts a comment beside the local of a named value, such as what its constant is.</summary>
    public Value Noted(string note)
    {
        if (Node is { Note: null })
        {
            Node.Note = note;
        }

        return this;
    }

    private static void Order(ref Value a, ref Value b)
    {
        if (a.Rank > b.Rank)
        {
            (a, b) = (b, a);
        }
    }
}
