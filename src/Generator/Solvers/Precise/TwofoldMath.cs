using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Arithmetic on twofold numbers (Knuth, Dekker), each operation a local function. None uses a
/// multiply-add, so all hold whether or not the host fuses.
/// </summary>
internal sealed class TwofoldMath(Graph graph)
{
    private static readonly Routine SumRoutine = Binary("TwofoldSum", "a + b", (a, b) =>
    {
        Value sum = (a.High + b.High).Named("sum");
        Value ofB = (sum - a.High).Named("ofB");
        Value lost = (a.High - (sum - ofB) + (b.High - ofB)).Named("lost");
        return Normalized(sum, lost + (a.Low + b.Low));
    });

    private static readonly Routine ProductRoutine = Binary("TwofoldProduct", "a·b", (a, b) =>
    {
        Twofold product = ExactProduct(a.High, b.High);
        return Normalized(product.High, product.Low + ((a.High * b.Low) + (a.Low * b.High)));
    });

    private static readonly Routine QuotientRoutine = Binary("TwofoldQuotient", "a/b", (a, b) =>
    {
        Value guess = (a.High / b.High).Named("guess");
        Twofold back = ExactProduct(guess, b.High);
        Value remainder = (a.High - back.High - back.Low + (a.Low - (guess * b.Low))).Named("remainder");
        return Normalized(guess, remainder / b.High);
    });

    private static readonly Routine RootRoutine = new("TwofoldRoot", r =>
    {
        Twofold a = Twofold.Parameter(r, "a");
        Value guess = Value.Sqrt(a.High).Named("guess");
        Twofold back = ExactProduct(guess, guess);
        Value remainder = (a.High - back.High - back.Low + a.Low).Named("remainder");
        Twofold root = Normalized(guess, remainder / Value.Max(guess + guess, 1e-300));
        return [root.High, root.Low];
    })
    {
        Summary = "The square root of a number that is held as a double and what its rounding left out.",
    };

    public Twofold Sum(Twofold a, Twofold b) => Call(SumRoutine, a, b);

    public Twofold Product(Twofold a, Twofold b) =>
        IsPowerOfTwo(b) ? a.Each(part => part * b.High) : Call(ProductRoutine, a, b);

    public Twofold Quotient(Twofold a, Twofold b) => Call(QuotientRoutine, a, b);

    public Twofold Root(Twofold a) => Call(RootRoutine, a);

    private static bool IsPowerOfTwo(Twofold a) =>
        a.High.IsConstant && a.Low.Is(0) && BitConverter.DoubleToInt64Bits(a.High.Constant) << 12 == 0;

    private static Routine Binary(string name, string formula, Func<Twofold, Twofold, Twofold> operation)
    {
        Value[] Body(Routine r)
        {
            Twofold result = operation(Twofold.Parameter(r, "a"), Twofold.Parameter(r, "b"));
            return [result.High, result.Low];
        }

        string summary = $"{formula}, where each number is held as a double and what its rounding left out.";
        return new Routine(name, Body) { Summary = summary };
    }

    private static Twofold Normalized(Value large, Value small)
    {
        Value high = (large + small.Named("rest")).Named("high");
        return new Twofold(high, (small - (high - large)).Named("low"));
    }

    private static Twofold ExactProduct(Value a, Value b)
    {
        (Value aHead, Value aTail) = Halves(a);
        (Value bHead, Value bTail) = Halves(b);
        Value product = (a * b).Named("product");
        Value lost = (aHead * bHead) - product + (aHead * bTail) + (aTail * bHead) + (aTail * bTail);
        return new Twofold(product, lost.Named("lost"));
    }

    /// <summary>Two numbers of 26 bits, whose products are exact (Veltkamp).</summary>
    private static (Value Head, Value Tail) Halves(Value a)
    {
        string name = a.Node!.Name!;
        Value spread = (a * ((1 << 27) + 1)).Named(name + "Spread").Noted("2^27 + 1 splits a double into halves");
        Value head = (spread - (spread - a)).Named(name + "Head");
        return (head, (a - head).Named(name + "Tail"));
    }

    private Twofold Call(Routine routine, params Twofold[] operands)
    {
        Value[] parts = graph.Map(routine, [[.. operands.SelectMany(each => new[] { each.High, each.Low })]])[0];
        return new Twofold(parts[0], parts[1]);
    }
}
