using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Four values of the form ±a·p ± b·q that share a and b, where each p is a product of two kernel results and
/// the q are the p in another order. A product of three quaternions about coordinate axes has this form, and one
/// vector can then compute all four with the roundings that each has alone.
/// </summary>
/// <param name="First">a.</param>
/// <param name="Second">b.</param>
/// <param name="FirstTerms">For each lane, p with the sign of its term.</param>
/// <param name="SecondTerms">For each lane, q with the sign of its term.</param>
/// <param name="Covered">The nodes that need no locals if the values are computed so.</param>
internal sealed record ProductPack(Value First, Value Second, Value[] FirstTerms, Value[] SecondTerms, Node[] Covered)
{
    /// <summary>The pack of the values, if they have its form.</summary>
    public static ProductPack? Of(IReadOnlyList<Value> values)
    {
        if (values.Count != 4 || !values.All(IsSumOfProducts))
        {
            return null;
        }

        Value[][] terms =
            [.. values.Select(value => value.Node!.Operands.Select(term => value.Negated ? -term : term).ToArray())];
        (Value first, Value second) = (terms[0][0].Node!.Operands[0], terms[0][1].Node!.Operands[0]);
        IEnumerable<Value> With(Value factor, Value[] lane) => lane.Where(term => term.Node!.Operands[0] == factor);
        Value[] Beside(Value factor) =>
            [.. terms.SelectMany(lane => With(factor, lane).Take(1)).Select(LessFirstFactor)];

        (Value[] firstTerms, Value[] secondTerms) = (Beside(first), Beside(second));
        HashSet<Node?> products = [.. firstTerms.Select(term => term.Node)];
        bool hasForm = first != second && products.Count == 4 && secondTerms.Length == 4
            && products.SetEquals(secondTerms.Select(term => term.Node))
            && products.All(product => product is { Op: Op.Multiply } && product.Operands.All(IsKernelResult));
        IEnumerable<Node?> covered = values.Concat(terms.SelectMany(lane => lane))
            .Select(value => value.Node).Concat(products);
        return hasForm ? new ProductPack(first, second, firstTerms, secondTerms, [.. covered.OfType<Node>()]) : null;
    }

    private static bool IsSumOfProducts(Value value) =>
        value.Node is { Op: Op.Add } sum && sum.Operands.All(term => term.Node is { Op: Op.Multiply });

    private static bool IsKernelResult(Value value) => value.Node?.Source?.Summary is not null;

    private static Value LessFirstFactor(Value term) => term.Negated ? -term.Node!.Operands[1] : term.Node!.Operands[1];
}
