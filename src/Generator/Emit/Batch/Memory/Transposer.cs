namespace EulerGen.Generator.Emit;

/// <summary>
/// Moves a block between elements of any size in one buffer and one vector for each member, touching nothing else.
/// </summary>
/// <remarks>
/// AVX-512 permutes across whole vectors, which suits elements of up to four numbers. Otherwise each
/// 128-bit part of a vector takes its own run of elements, and the shuffles stay within the parts.
/// Elements of four numbers fill whole parts, so AVX-512 can load whole vectors and then shuffle within parts,
/// which is cheapest. That leaves the block transposed, until the permutes of the store undo it.
/// </remarks>
internal sealed class Transposer(BlockForm form, BlockSite site, NumberRun run, bool isTransposed)
{
    private readonly VectorDialect dialect = form.Dialect;
    private readonly VectorMemory memory = new(form.Dialect.Context, run.Window(form.Dialect.Context, site), run.Type);
    private readonly LaneGatherer gatherer = new(form, site);
    private readonly int stride = run.Stride;

    /// <summary>How many consecutive numbers are moved at once.</summary>
    private int PartSize => stride == 1 || (dialect.Bits == 512 && stride <= 4) ? dialect.Lanes : LanesInPart(dialect);

    /// <summary>A transposed vector with each element in the lane of its own number.</summary>
    public static Code InElementOrder(VectorDialect dialect, Code vector) =>
        dialect.Shuffle(vector, Enumerable.Range(0, dialect.Lanes).Select(element => TransposedLane(dialect, element)));

    /// <summary>The vector of every element's number at an offset.</summary>
    public Code Load(int offset)
    {
        int part = isTransposed ? LanesInPart(dialect) : PartSize;
        Lane At(int place) => new(new Lazy<string>(() => Chunk(place / part, part)), place % part);
        Lane[] Wanted(int member) => [.. Enumerable.Range(0, part).Select(element => At((element * stride) + member))];
        return gatherer.Gather(Wanted(offset), Wanted(Partner(offset)), offset % 2);
    }

    /// <summary>Stores the members, given in the order of memory.</summary>
    public void Store(Code[] members)
    {
        int part = PartSize;
        int LaneOf(int element) => isTransposed ? TransposedLane(dialect, element) : element;
        Lane At(int place) => new(new Lazy<string>(() => members[place % stride].Text), LaneOf(place / stride));
        Lane[] Wanted(int chunk) => [.. Enumerable.Range(chunk * part, part).Select(At)];
        for (int chunk = 0; chunk < stride; chunk++)
        {
            string vector =
                gatherer.Local("chunk", gatherer.Gather(Wanted(chunk), Wanted(Partner(chunk)), chunk % 2).Text);
            int pieces = dialect.Lanes / part;
            for (int i = 0; i < pieces; i++)
            {
                string piece = pieces == 1 ? vector : Part(vector, i);
                site.Writer.Line(memory.Store(piece, dialect.Bits / pieces, (chunk + (i * stride)) * part));
            }
        }
    }

    private static int LanesInPart(VectorDialect dialect) => dialect.Lanes * 128 / dialect.Bits;

    private static int TransposedLane(VectorDialect dialect, int element) =>
        (element % 4 * LanesInPart(dialect)) + (element / 4);

    private int Partner(int member) => Math.Min(member ^ 1, stride - 1);

    private string Part(string vector, int part) => dialect.Bits == 256
        ? $"{vector}.{(part == 0 ? "GetLower" : "GetUpper")}()"
        : $"{dialect.X86}.ExtractVector128({vector}, {Literal.Of(part)})";

    private string Chunk(int chunk, int part)
    {
        string Whole(int vector) => gatherer.Local("chunk", memory.Load(dialect.Bits, vector * dialect.Lanes));
        if (!isTransposed)
        {
            return gatherer.Local("chunk", Parts(dialect.Bits, chunk * part, part));
        }

        // A part holds a whole element of floats, but half an element of doubles.
        string evenOrOddParts = chunk % 2 == 0 ? "0b10_00_10_00" : "0b11_01_11_01";
        return part == 4
            ? Whole(chunk)
            : gatherer.Local(
                "halves", $"{dialect.X86}.Shuffle4x128({Whole(chunk & 2)}, {Whole(chunk | 1)}, {evenOrOddParts})");
    }

    private string Parts(int bits, int offset, int part)
    {
        var vector = new VectorDialect(dialect.Context, bits);
        if (vector.Lanes == part)
        {
            return memory.Load(bits, offset);
        }

        int upperOffset = offset + (vector.Lanes / 2 * stride);
        return vector.Create(Parts(bits / 2, offset, part), Parts(bits / 2, upperOffset, part)).Text;
    }
}
