namespace EulerGen.Generator.Emit;

/// <summary>A lane of a vector that is only loaded if it is used.</summary>
internal sealed class Lane(Lazy<string> vector, int index)
{
    public string Vector => vector.Value;

    public int Index { get; } = index;
}

/// <summary>Collects lanes of several vectors into one, with the shuffles that each processor has.</summary>
internal sealed class LaneGatherer(BlockForm form, BlockSite site)
{
    private readonly VectorDialect dialect = form.Dialect;
    private readonly Dictionary<string, string> locals = [];

    private string Arm => dialect.Context.AdvSimd + ".Arm64";

    /// <summary>A local for an expression, the same one each time.</summary>
    public string Local(string name, string expression)
    {
        if (new Code(expression).IsName)
        {
            return expression;
        }

        if (!locals.TryGetValue(expression, out string? local))
        {
            locals[expression] = local = site.Scope.Take(name);
            site.Writer.Line($"var {local} = {expression};");
        }

        return local;
    }

    /// <summary>
    /// The wanted lanes, of the whole vector or alike in each 128-bit part. Two outputs that draw on the same
    /// vectors share their first step; <paramref name="side"/> tells them apart.
    /// </summary>
    public Code Gather(Lane[] wanted, Lane[] partner, int side)
    {
        string[] sources = [.. wanted.Select(lane => lane.Vector).Distinct()];
        if (sources.Length == 1 && wanted.Select((lane, i) => lane.Index == i).All(inPlace => inPlace))
        {
            return sources[0];
        }

        if (form.IsPortable)
        {
            return Portable(wanted, sources);
        }

        if (wanted.Length == dialect.Lanes && dialect.Bits == 512)
        {
            return Permuted(wanted, sources, side == 0 ? [.. wanted, .. partner] : [.. partner, .. wanted]);
        }

        if (wanted.Length == 2)
        {
            int[] inEachPart = [.. Enumerable.Repeat(wanted[0].Index + (2 * wanted[1].Index), dialect.Lanes / 2)];
            return Shuffle(wanted[0].Vector, wanted[1].Vector, inEachPart);
        }

        return Shuffle(
            Pairs(wanted, partner, side, 0), Pairs(wanted, partner, side, 2), side, 2 + side, side, 2 + side);
    }

    /// <summary>Two wanted lanes, each beside the partner's if that comes from the same vector.</summary>
    private string Pairs(Lane[] wanted, Lane[] partner, int side, int first)
    {
        bool shareSources = wanted[first].Vector == partner[first].Vector
            && wanted[first + 1].Vector == partner[first + 1].Vector;
        int Pick(int lane) => (lane % 2 == side || !shareSources ? wanted : partner)[first + (lane / 2)].Index;
        return Local(
            "pairs", Shuffle(wanted[first].Vector, wanted[first + 1].Vector, Pick(0), Pick(1), Pick(2), Pick(3)));
    }

    private string Shuffle(string low, string high, params int[] fields) =>
        $"{dialect.X86}.Shuffle({low}, {high}, {Literal.Of(fields.Select((field, i) => field << (2 * i)).Sum())})";

    private Code Portable(Lane[] wanted, string[] sources)
    {
        // A shuffle gives zero for an index beyond the last lane.
        Code LanesOf(string source) =>
            dialect.Shuffle(source, wanted.Select(lane => lane.Vector == source ? lane.Index : dialect.Lanes));
        var merged = new Code(string.Join(" | ", sources.Select(LanesOf)), Precedence.Or);
        return Code.Conditional(Arm + ".IsSupported", OnArm(wanted, sources), merged);
    }

    private string OnArm(Lane[] wanted, string[] sources)
    {
        string Unzip(int parity, string low, string high) =>
            $"{Arm}.Unzip{(parity == 0 ? "Even" : "Odd")}({low}, {high})";
        int index = wanted[0].Index;
        if (sources.Length == dialect.Lanes && wanted.All(lane => lane.Index == index))
        {
            return sources.Length == 2
                ? Unzip(index, sources[0], sources[1])
                : Unzip(index / 2, Unzip(index % 2, sources[0], sources[1]), Unzip(index % 2, sources[2], sources[3]));
        }

        int size = 16 / dialect.Lanes;
        IEnumerable<int> Bytes(Lane lane) =>
            Enumerable.Range((16 * Array.IndexOf(sources, lane.Vector)) + (size * lane.Index), size);
        string table = string.Join(", ", sources.Select(source => source + ".AsByte()"));
        Code places = dialect.Create("(byte)" + Literal.List(wanted.SelectMany(Bytes)));
        return dialect.AsNumbers($"{Arm}.VectorTableLookup(({table}), {places})").Text;
    }

    private string Permuted(Lane[] wanted, string[] sources, Lane[] bothOutputs)
    {
        if (sources.Length <= 2)
        {
            return Permute(sources[0], sources[sources.Length - 1], wanted);
        }

        if (sources.Length == 3)
        {
            string firstTwo = Local("pairs", Permute(sources[0], sources[1], wanted));
            return Permute(
                firstTwo,
                sources[2],
                wanted.Select((lane, i) => lane.Vector == sources[2] ? dialect.Lanes + lane.Index : i));
        }

        // Each pair of sources gives half its lanes to the two outputs together, which fills one vector.
        Lane[] FromPair(int pair) => [.. bothOutputs.Where(lane => Array.IndexOf(sources, lane.Vector) / 2 == pair)];
        string low = Local("pairs", Permute(sources[0], sources[1], FromPair(0)));
        string high = Local("pairs", Permute(sources[2], sources[3], FromPair(1)));
        List<(string, int)> held = [.. FromPair(0).Concat(FromPair(1)).Select(lane => (lane.Vector, lane.Index))];
        return Permute(low, high, wanted.Select(lane => held.IndexOf((lane.Vector, lane.Index))));
    }

    private string Permute(string lower, string upper, Lane[] lanes) =>
        Permute(lower, upper, lanes.Select(lane => lane.Index + (lane.Vector == lower ? 0 : dialect.Lanes)));

    private string Permute(string lower, string upper, IEnumerable<int> indices)
    {
        string function = dialect.Context.IsDouble ? "PermuteVar8x64x2" : "PermuteVar16x32x2";
        return $"{dialect.X86}.{function}({lower}, {dialect.Indices(indices)}, {upper})";
    }
}
