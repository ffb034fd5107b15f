using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// What the parts of one generated method share: its host, the namespaces it uses and its local functions.
/// </summary>
internal sealed class MethodContext(Request request, Job job, int depth)
{
    public const string CompilerServices = "global::System.Runtime.CompilerServices";
    public const string Unsafe = CompilerServices + ".Unsafe";
    public const string MemoryMarshal = "global::System.Runtime.InteropServices.MemoryMarshal";
    public const string Intrinsics = "System.Runtime.Intrinsics";

    private readonly Dictionary<(string Name, object? Source), string> functionNames = [];
    private readonly List<CodeWriter> functions = [];
    private readonly List<CodeWriter> helpers = [];
    private readonly Scope functionScope = new(request.Declaration.TakenNames);

    public Job Job { get; } = job;

    public Host Host { get; } = request.Host;

    public bool IsDouble { get; } = WorkingPrecision.Of(job).IsDouble;

    /// <summary>"float" or "double": the working precision.</summary>
    public string Number => IsDouble ? "double" : "float";

    public string ReturnType => request.Declaration.ReturnType;

    /// <summary>
    /// Whether the functions that <see cref="Forward"/> calls return the result. An array is filled instead.
    /// </summary>
    public bool ForwardsResult => ReturnType != "void" && Job.Batch is null;

    public bool UsesVectors => Host.Vectors && !Job.Options.SystemTrig;

    public bool IsDeterministic => Job.Options.Deterministic;

    /// <summary>Whether a multiply-add is one instruction where the processor has it.</summary>
    public bool Fuses => UsesVectors && !IsDeterministic;

    /// <summary>
    /// Whether bad input gives the NaN with every bit set, which vector code makes more cheaply than it selects.
    /// </summary>
    public bool MarksWithAllBits => UsesVectors && !IsDeterministic;

    public bool IsEmbedded => !Host.GeneratedCode && !Host.MemoryMarshal;

    /// <summary>
    /// Whether the kernels are ours, and the target is .NET Standard or another that Unity's Mono can load.
    /// </summary>
    public bool MayRunOnMono => !Host.Vectors && !IsEmbedded && !Job.Options.SystemTrig;

    /// <summary>The condition under which a fused multiply-add is fast. Every runtime folds it.</summary>
    public string HasFusedInstructions => $"{X86("Fma")}.IsSupported || {AdvSimd}.Arm64.IsSupported";

    public string AdvSimd => Type(Intrinsics + ".Arm", "AdvSimd");

    public string UnsafeClass => Type("System.Runtime.CompilerServices", "Unsafe");

    public string MarshalClass => Type("System.Runtime.InteropServices", "MemoryMarshal");

    public SortedSet<string> Usings { get; } = new(StringComparer.Ordinal);

    /// <summary>The local functions in the order in which they were asked for, and then the helpers.</summary>
    public IEnumerable<CodeWriter> Functions => functions.Concat(helpers);

    public bool IsPassedByValue(Port port) => Job.Batch is null
        && request.Declaration.Parameters.Any(parameter => parameter.Name == port.Holder && parameter.Modifier == "");

    public Scope NewScope() => functionScope.Nested();

    /// <summary>A system type by its short name, unless the user has taken that.</summary>
    public string Type(string space, string name)
    {
        Usings.Add(space);
        return request.Declaration.ShadowsSystemNames ? $"global::{space}.{name}" : name;
    }

    public string X86(string name) => Type(Intrinsics + ".X86", name);

    /// <summary>
    /// The name of a small function whose text is fixed, which is written the first time that it is asked for.
    /// </summary>
    public string Helper(string wanted, Action<CodeWriter, string> write) => Function(wanted, null, write);

    /// <inheritdoc cref="Helper"/>
    public string Function(string wanted, Action<CodeWriter, string> write) => Helper(wanted, write);

    /// <summary>The same for a function that is written from a source. Two sources never share a function.</summary>
    public string Function(string wanted, object? source, Action<CodeWriter, string> write)
    {
        if (!functionNames.TryGetValue((wanted, source), out string? name))
        {
            functionNames[(wanted, source)] = name = functionScope.Take(wanted);
            var writer = new CodeWriter(depth);
            (source is null ? helpers : functions).Add(writer);
            write(writer, name);
        }

        return name;
    }

    /// <summary>
    /// The statement that passes the method's arguments, but for a given order, to a local function and
    /// returns its result.
    /// </summary>
    public string Forward(string wanted, Action<CodeWriter> writeBody, Action<CodeWriter> writePreamble)
    {
        BatchBuffer? made = Job.Batch?.Buffers.FirstOrDefault(buffer => buffer.IsReturned);
        string returned = ForwardsResult ? ReturnType : "void";
        IEnumerable<Parameter> declared = request.Declaration.Parameters
            .Where(parameter => Job.ChoosesOrder || parameter.Name != Job.OrderParameter?.Name);
        Parameter[] parameters =
            [.. made is null ? declared : declared.Append(new Parameter("", ReturnType, made.Name))];
        string function = Function(wanted, writeBody, (writer, name) =>
        {
            IEnumerable<string> list =
                parameters.Select(parameter => $"{parameter.Modifier}{parameter.Type} {parameter.Name}");
            writePreamble(writer);
            writer.Open($"static {returned} {name}({string.Join(", ", list)})");
            writeBody(writer);
            writer.Close();
        });
        IEnumerable<string> arguments = parameters.Select(parameter => parameter.Modifier + parameter.Name);
        return $"{(ForwardsResult ? "return " : "")}{function}({string.Join(", ", arguments)});";
    }

    /// <summary>Writes a MethodImpl attribute, where the host has one.</summary>
    public void Hint(CodeWriter writer, string option)
    {
        if (Host.AggressiveInlining)
        {
            const string Space = "System.Runtime.CompilerServices";
            writer.Line($"[{Type(Space, "MethodImpl")}({Type(Space, "MethodImplOptions")}.{option})]");
        }
    }
}
