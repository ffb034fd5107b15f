namespace EulerGen.Generator.Algebra;

/// <summary>
/// Two values that are <see cref="Shared"/> + <see cref="Term"/> and <see cref="Shared"/> − <see cref="Term"/>.
/// </summary>
internal sealed record Butterfly(Value Shared, Value Term, Value Sum, Value Difference)
{
    /// <summary>The first such pair among the values, if there is one.</summary>
    public static Butterfly? Among(IReadOnlyList<Value> values) => (
        from sum in values
        from split in Splits(sum)
        where !split.Term.Negated
        from difference in values
        where Splits(difference).Contains((split.Shared, -split.Term))
        select new Butterfly(split.Shared, split.Term, sum, difference)).FirstOrDefault();

    private static (Value Shared, Value Term)[] Splits(Value sum)
    {
        if (sum.Node is not { Op: Op.Add, Operands: var terms } || terms[1].IsConstant)
        {
            return [];
        }

        (Value a, Value b) = sum.Negated ? (-terms[0], -terms[1]) : (terms[0], terms[1]);
        return [(a, b), (b, a)];
    }
}
