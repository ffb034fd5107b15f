namespace EulerGen.Generator.Emit;

/// <summary>How a loop walks through the blocks of a batch.</summary>
internal enum LoopKind
{
    /// <summary>One block at a time, which takes the fewest instructions.</summary>
    Direct,

    /// <summary>Two blocks at a time, half a block apart. That needs 32 registers.</summary>
    Overlapped,

    /// <summary>Several short passes over a strip of blocks, which suits 16 registers.</summary>
    Strips,
}

/// <summary>One of the loops that a batch chooses among at run time.</summary>
internal sealed record BlockForm(VectorDialect Dialect, LoopKind Loop)
{
    /// <summary>Whether it runs on every processor with vectors, and not on x86 alone.</summary>
    public bool IsPortable => Loop == LoopKind.Direct;

    /// <summary>The condition under which it runs. Every runtime folds it.</summary>
    public string IsAvailable => Dialect.Bits == 128 && !IsPortable
        ? $"{Dialect.IsAvailable} && {Dialect.X86}.IsSupported"
        : Dialect.IsAvailable;

    /// <summary>The fewest elements that it is worth starting for.</summary>
    public int LeastCount => Dialect.Bits == 128 && !IsPortable ? 3 * Dialect.Lanes : Dialect.Lanes;

    public string Name => (Loop == LoopKind.Strips ? "Strips" : "Blocks") + Dialect.Suffix;

    /// <summary>The widest first.</summary>
    public static BlockForm[] All(MethodContext context) =>
    [
        new(new VectorDialect(context, 512), context.Job.Options.Continuous ? LoopKind.Strips : LoopKind.Overlapped),
        new(new VectorDialect(context, 256), LoopKind.Strips),
        new(new VectorDialect(context, 128), LoopKind.Strips),
        new(new VectorDialect(context, 128), LoopKind.Direct),
    ];
}
