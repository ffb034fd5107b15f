namespace EulerGen.Generator.Emit;

/// <summary>
/// Local functions for the 128-bit operations that each processor does best in another way. One assembly may run on
/// any of them, so each function chooses by a check that every runtime folds away.
/// </summary>
internal sealed class PortableHelpers(VectorDialect dialect)
{
    private const string IsWebAssembly = $"global::{MethodContext.Intrinsics}.Wasm.PackedSimd.IsSupported";

    private readonly MethodContext context = dialect.Context;
    private readonly string type = dialect.Type;

    /// <summary>The function that takes a mask and two vectors.</summary>
    public string Select() => Inlined(
        "Select" + dialect.Suffix,
        "One instruction on SSE and AVX as well as on AVX-512 and Arm.",
        $"{type} mask, {type} then, {type} otherwise",
        () => Code.Conditional(
            $"{dialect.X86}.IsSupported && !{dialect.RangeClass}.IsSupported",
            dialect.Blend("mask", "then", "otherwise"),
            dialect.Static("ConditionalSelect", "mask", "then", "otherwise")));

    /// <summary>The function that takes a vector, a lane, and a uniform vector to put there.</summary>
    public string WithLane() => Inlined(
        "WithLane" + dialect.Suffix,
        "WebAssembly's interpreter keeps vectors in memory, where writing one number stalls the next read.",
        $"{type} vector, int lane, {type} uniform",
        () =>
        {
            Code lanes = dialect.Indices(Enumerable.Range(0, dialect.Lanes));
            Code isLane = dialect.Static("Equals", lanes, dialect.Create(context.IsDouble ? "(long)lane" : "lane"));
            Code selected = dialect.Static("ConditionalSelect", dialect.AsNumbers(isLane), "uniform", "vector");
            return Code.Conditional(IsWebAssembly, selected, "vector.WithElement(lane, uniform.ToScalar())");
        });

    /// <summary>The function that puts a Vector3 in the first three lanes.</summary>
    public string FromVector3() => Inlined(
        "ToLanes",
        "AsVector128 is free in a register, but stalls in WebAssembly.",
        "global::System.Numerics.Vector3 v",
        () =>
        {
            Code firstTwo = dialect.WithLane(dialect.Create("v.X"), 1, dialect.Create("v.Y"));
            return Code.Conditional(
                IsWebAssembly, dialect.WithLane(firstTwo, 2, dialect.Create("v.Z")), "v.AsVector128()");
        });

    /// <summary>
    /// The function that gives the first of two vectors where a comparison holds, and else the second.
    /// </summary>
    public string Extreme(string wanted, string comparison) => Inlined(
        wanted + dialect.Suffix,
        "The same on every processor, for NaN and -0 too.",
        $"{type} a, {type} b",
        () => dialect.Select(dialect.Static(comparison, "a", "b"), "a", "b"));

    private string Inlined(string wanted, string comment, string parameters, Func<Code> body) =>
        context.Helper(wanted, (writer, name) =>
        {
            writer.Line("// " + comment);
            context.Hint(writer, "AggressiveInlining");
            writer.Line($"static {type} {name}({parameters}) => {body()};");
        });
}
