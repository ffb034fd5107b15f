namespace EulerGen.Generator.Emit;

/// <summary>Moves a block between elements of any size in memory and one vector for each member, touching nothing else.</summary>
/// <remarks>
/// AVX-512 permutes across whole vectors, which suits elements of up to four numbers. Otherwise each
/// 128-bit part of a vector takes its own run of elements, and the shuffles stay within the parts.
/// A stride is 0 for a side that goes by member.
/// </remarks>
internal sealed class Transposer(VectorDialect dialect, Scope scope, int loadStride, int storeStride)
{
    private readonly Dictionary<string, string> locals = [];
    private CodeWriter writer = new();

    // Elements of four numbers fill whole parts, so whole vectors can be loaded and then shuffled within
    // parts, which is cheapest. That leaves the elements in transposed order; the store's permutes undo it.
    private bool IsTransposed => dialect.Bits == 512 && loadStride == 4 && storeStride is >= 1 and <= 4;

    private int LanesInPart => dialect.Lanes * 128 / dialect.Bits;

    /// <summary>A vector with each element in the lane of its own number.</summary>
    public Code InElementOrder(Code vector) => IsTransposed ? dialect.Shuffle(vector, Enumerable.Range(0, dialect.Lanes).Select(LaneOf)) : vector;

    /// <summary>The vector of every element's number at an offset.</summary>
    public Code Load(CodeWriter target, string memory, int offset)
    {
        writer = target;
        int stride = loadStride;
        int part = IsTransposed ? LanesInPart : PartSize(stride);
        return Gather(Wanted(offset), Wanted(Math.Min(offset ^ 1, stride - 1)), offset % 2);

        Lane[] Wanted(int member) => [.. Enumerable.Range(0, part).Select(element => (element * stride) + member).Select(place => new Lane(Chunk(place / part), place % part))];

        Lazy<string> Chunk(int chunk) => new(() =>
            !IsTransposed ? Local("chunk", Parts(memory, dialect.Bits, chunk * part, part, stride))
            : part == 4 ? Whole(chunk)
            : Local("halves", $"{dialect.X86}.Shuffle4x128({Whole(chunk & 2)}, {Whole(chunk | 1)}, {(chunk % 2 == 0 ? "136" : "221")})"));

        string Whole(int vector) => Local("chunk", Parts(memory, dialect.Bits, vector * dialect.Lanes, dialect.Lanes, stride));
    }

    /// <summary>Stores the members, given in the order of memory.</summary>
    public void Store(CodeWriter target, string memory, Code[] members)
    {
        writer = target;
        int stride = storeStride;
        int part = PartSize(stride);
        for (int chunk = 0; chunk < stride; chunk++)
        {
            Code vector = Gather(Wanted(chunk), Wanted(Math.Min(chunk ^ 1, stride - 1)), chunk % 2);
            string source = part == dialect.Lanes ? vector.Text : Local("chunk", vector.Text);
            for (int i = 0; i < dialect.Lanes / part; i++)
            {
                string piece = part == dialect.Lanes ? source : dialect.Bits == 256 ? $"{source}.{(i == 0 ? "GetLower" : "GetUpper")}()" : $"{dialect.X86}.ExtractVector128({source}, {Literal.Of(i)})";
                writer.Line($"{piece}.StoreUnsafe(ref {memory}, {Literal.Of((chunk + (i * stride)) * part)});");
            }
        }

        Lane[] Wanted(int chunk) => [.. Enumerable.Range(chunk * part, part).Select(place => new Lane(new Lazy<string>(() => members[place % stride].Text), LaneOf(place / stride)))];
    }

    private static int Control(int bitsEach, params int[] fields) => fields.Select((field, i) => field << (i * bitsEach)).Sum();

    private int LaneOf(int element) => IsTransposed ? (element % 4 * LanesInPart) + (element / 4) : element;

    private int PartSize(int stride) => stride == 1 || (dialect.Bits == 512 && stride <= 4) ? dialect.Lanes : LanesInPart;

    private string Parts(string memory, int bits, int offset, int part, int stride)
    {
        var vector = new VectorDialect(dialect.Context, bits);
        return vector.Lanes == part
            ? $"{vector.Class}.LoadUnsafe(ref {memory}, {Literal.Of(offset)})"
            : vector.Create(Parts(memory, bits / 2, offset, part, stride), Parts(memory, bits / 2, offset + (vector.Lanes / 2 * stride), part, stride)).Text;
    }

    private string Local(string name, string expression)
    {
        if (!locals.TryGetValue(expression, out string? local))
        {
            locals[expression] = local = scope.Take(name);
            writer.Line($"var {local} = {expression};");
        }

        return local;
    }

    /// <summary>Collects the wanted lanes. Two outputs that draw on the same vectors share their first step; <paramref name="side"/> tells them apart.</summary>
    private Code Gather(Lane[] wanted, Lane[] partner, int side)
    {
        string[] sources = [.. wanted.Select(lane => lane.Vector).Distinct()];
        if (sources.Length == 1 && wanted.Select((lane, i) => lane.Index == i).All(inPlace => inPlace))
        {
            return sources[0];
        }

        if (wanted.Length == dialect.Lanes)
        {
            return Permuted(wanted, sources, side == 0 ? [.. wanted, .. partner] : [.. partner, .. wanted]);
        }

        if (wanted.Length == 2)
        {
            return Shuffle(wanted[0], wanted[1], Control(2, [.. Enumerable.Repeat(wanted[0].Index + (2 * wanted[1].Index), dialect.Lanes / 2)]));
        }

        return $"{dialect.X86}.Shuffle({Pair(0)}, {Pair(2)}, {Literal.Of(Control(2, side, 2 + side, side, 2 + side))})";

        string Pair(int i)
        {
            int[] both = [.. Enumerable.Range(0, 4).Select(k => (k % 2 == side || !ShareSources(i) ? wanted : partner)[i + (k / 2)].Index)];
            return Local("pairs", Shuffle(wanted[i], wanted[i + 1], Control(2, both)));
        }

        bool ShareSources(int i) => wanted[i].Vector == partner[i].Vector && wanted[i + 1].Vector == partner[i + 1].Vector;
    }

    private string Shuffle(Lane low, Lane high, int control) => $"{dialect.X86}.Shuffle({low.Vector}, {high.Vector}, {Literal.Of(control)})";

    private string Permuted(Lane[] wanted, string[] sources, Lane[] bothOutputs)
    {
        if (sources.Length <= 2)
        {
            return Permute(sources[0], sources[sources.Length - 1], wanted.Select(lane => Place(lane, sources[0])));
        }

        if (sources.Length == 3)
        {
            string firstTwo = Local("pairs", Permute(sources[0], sources[1], wanted.Select(lane => Place(lane, sources[0]))));
            return Permute(firstTwo, sources[2], wanted.Select((lane, i) => lane.Vector == sources[2] ? dialect.Lanes + lane.Index : i));
        }

        // Each pair of sources gives half its lanes to the two outputs together, which fills one vector.
        Lane[][] halves = [.. Enumerable.Range(0, 2).Select(half => bothOutputs.Where(lane => Array.IndexOf(sources, lane.Vector) / 2 == half).ToArray())];
        string[] pairs = [.. halves.Select((lanes, half) => Local("pairs", Permute(sources[2 * half], sources[(2 * half) + 1], lanes.Select(lane => Place(lane, sources[2 * half])))))];
        List<(string, int)> held = [.. halves.SelectMany(lanes => lanes).Select(lane => (lane.Vector, lane.Index))];
        return Permute(pairs[0], pairs[1], wanted.Select(lane => held.IndexOf((lane.Vector, lane.Index))));

        int Place(Lane lane, string lower) => lane.Index + (lane.Vector == lower ? 0 : dialect.Lanes);
    }

    private string Permute(string lower, string upper, IEnumerable<int> indices) =>
        $"{dialect.X86}.{(dialect.Context.IsDouble ? "PermuteVar8x64x2" : "PermuteVar16x32x2")}({lower}, {dialect.Indices(indices)}, {upper})";

    /// <summary>A lane of a vector that is only loaded if it is used.</summary>
    private sealed class Lane(Lazy<string> vector, int index)
    {
        public string Vector => vector.Value;

        public int Index { get; } = index;
    }
}
