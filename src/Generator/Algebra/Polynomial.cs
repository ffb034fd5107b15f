using System.Text;

namespace EulerGen.Generator.Algebra;

/// <summary>A value multiplied out over the inputs of its graph, so that formulas can be compared and shown.</summary>
internal sealed class Polynomial
{
    // A monomial is the sorted string of its inputs' ids.
    private readonly SortedDictionary<string, double> terms = new(StringComparer.Ordinal);

    private Polynomial()
    {
    }

    /// <summary>Multiplies out a value made of sums and products.</summary>
    public static Polynomial Expand(Value value) => new Polynomial().Accumulate(value, "", 1);

    /// <summary>
    /// The factor that makes <paramref name="part"/> agree with this polynomial on its first monomial.
    /// </summary>
    public double MultipleOf(Polynomial part)
    {
        KeyValuePair<string, double> first = part.terms.First();
        return terms.TryGetValue(first.Key, out double coefficient) ? coefficient / first.Value : 0;
    }

    public bool IsSameAs(Polynomial other) => terms.SequenceEqual(other.terms);

    /// <summary>Evaluates the polynomial, times <paramref name="scale"/>, with input i replaced by item i.</summary>
    public Value Evaluate(IReadOnlyList<Value> inputs, double scale)
    {
        Value Term(string monomial, Value factor) => monomial.Aggregate(factor, (product, id) => product * inputs[id]);
        return Value.Sum(terms.Select(term => Term(term.Key, term.Value * scale)));
    }

    /// <summary>The formula in the names of the graph's inputs. Coefficients must be ±1.</summary>
    public string Format(Graph graph)
    {
        var text = new StringBuilder();
        var positiveFirst = terms.OrderBy(term => term.Value < 0).ThenBy(term => term.Key.Length);
        foreach (KeyValuePair<string, double> term in positiveFirst)
        {
            (string plus, string minus) = text.Length == 0 ? ("", "-") : (" + ", " - ");
            text.Append(term.Value < 0 ? minus : plus);
            text.Append(term.Key.Length == 0 ? "1" : string.Join("·", term.Key.Select(id => graph.Nodes[id].Name)));
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    private Polynomial Accumulate(Value value, string monomial, double factor)
    {
        factor = value.Negated ? -factor : factor;
        switch (value.Node)
        {
            case null:
                return Add(monomial, factor * value.Constant);
            case { Op: Op.Input } input:
                return Add(string.Concat((monomial + (char)input.Id).OrderBy(id => id)), factor);
            case { Op: Op.Add } sum:
                return Accumulate(sum.Operands[0], monomial, factor).Accumulate(sum.Operands[1], monomial, factor);
            case { Op: Op.Multiply or Op.MultiplyAdd } product:
                Polynomial left = new Polynomial().Accumulate(product.Operands[0], monomial, factor);
                foreach (KeyValuePair<string, double> term in left.terms)
                {
                    Accumulate(product.Operands[1], term.Key, term.Value);
                }

                return product.Op == Op.MultiplyAdd ? Accumulate(product.Operands[2], monomial, factor) : this;
            default:
                throw new ArgumentException($"{value.Node.Op} is not polynomial.", nameof(value));
        }
    }

    private Polynomial Add(string monomial, double coefficient)
    {
        terms.TryGetValue(monomial, out double before);
        terms[monomial] = before + coefficient;
        if (terms[monomial] == 0)
        {
            terms.Remove(monomial);
        }

        return this;
    }
}
