using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>What the parts of one generated method share: its host, the namespaces it uses and its local functions.</summary>
internal sealed class MethodContext(Request request, Job job, int depth)
{
    public const string CompilerServices = "global::System.Runtime.CompilerServices";
    public const string Unsafe = CompilerServices + ".Unsafe";
    public const string MemoryMarshal = "global::System.Runtime.InteropServices.MemoryMarshal";
    public const string Intrinsics = "System.Runtime.Intrinsics";

    private readonly Dictionary<(string Name, object? Source), string> functionNames = [];
    private readonly List<CodeWriter> functions = [];
    private readonly Scope functionScope = new(request.Declaration.TakenNames);

    public Job Job { get; } = job;

    public Host Host { get; } = request.Host;

    public bool IsDouble { get; } = WorkingPrecision.Of(job).IsDouble;

    /// <summary>"float" or "double": the working precision.</summary>
    public string Number => IsDouble ? "double" : "float";

    public string ReturnType => request.Declaration.ReturnType;

    public bool UsesVectors => Host.Vectors && !Job.Options.SystemTrig;

    public SortedSet<string> Usings { get; } = new(StringComparer.Ordinal);

    public IReadOnlyList<CodeWriter> Functions => functions;

    public bool IsPassedByValue(Port port) => Job.Batch is null && request.Declaration.Parameters.Any(parameter => parameter.Name == port.Holder && parameter.Modifier == "");

    public Scope NewScope() => functionScope.Nested();

    /// <summary>A system type by its short name, unless the user has taken that.</summary>
    public string Type(string space, string name)
    {
        Usings.Add(space);
        return request.Declaration.ShadowsSystemNames ? $"global::{space}.{name}" : name;
    }

    /// <summary>The name of a helper whose text is fixed, which is written the first time that it is asked for.</summary>
    public string Function(string wanted, Action<CodeWriter, string> write) => Function(wanted, null, write);

    /// <summary>The same for a function that is written from a source. Two sources never share a function.</summary>
    public string Function(string wanted, object? source, Action<CodeWriter, string> write)
    {
        if (!functionNames.TryGetValue((wanted, source), out string? name))
        {
            functionNames[(wanted, source)] = name = functionScope.Take(wanted);
            var writer = new CodeWriter(depth);
            functions.Add(writer);
            write(writer, name);
        }

        return name;
    }

    /// <summary>The statement that passes the method's arguments, but for a given order, to a local function and returns its result.</summary>
    public string Forward(string wanted, Action<CodeWriter> writeBody, Action<CodeWriter> writePreamble)
    {
        BatchBuffer? made = Job.Batch?.Buffers.FirstOrDefault(buffer => buffer.IsReturned);
        string returned = made is null ? ReturnType : "void";
        IEnumerable<Parameter> declared = request.Declaration.Parameters.Where(parameter => Job.ChoosesOrder || parameter.Name != Job.OrderParameter?.Name);
        Parameter[] parameters = [.. made is null ? declared : declared.Append(new Parameter("", ReturnType, made.Name))];
        string function = Function(wanted, writeBody, (writer, name) =>
        {
            writePreamble(writer);
            writer.Open($"static {returned} {name}({string.Join(", ", parameters.Select(parameter => $"{parameter.Modifier}{parameter.Type} {parameter.Name}"))})");
            writeBody(writer);
            writer.Close();
        });
        return $"{(returned == "void" ? "" : "return ")}{function}({string.Join(", ", parameters.Select(parameter => parameter.Modifier + parameter.Name))});";
    }

    /// <summary>Writes a MethodImpl attribute, where the host has one.</summary>
    public void Hint(CodeWriter writer, string option)
    {
        if (Host.AggressiveInlining)
        {
            writer.Line($"[{CompilerServices}.MethodImpl({CompilerServices}.MethodImplOptions.{option})]");
        }
    }
}
