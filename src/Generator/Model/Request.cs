namespace EulerGen.Generator.Model;

/// <summary>
/// All that one generated file depends on. Without a job, the method was rejected and gets a throwing body.
/// </summary>
internal sealed record Request(Declaration Declaration, Host Host, Job? Job);

/// <summary>The user's method and its surroundings, as C# text.</summary>
/// <param name="HintName">The generated file's name, unique in the compilation.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Containers">The headers of the containing types, outermost first.</param>
/// <param name="Signature">The implementing declaration, without its body.</param>
/// <param name="Parameters">The method's parameters.</param>
/// <param name="ReturnType">The return type, or "void".</param>
/// <param name="TakenNames">Names that generated locals must avoid.</param>
/// <param name="ShadowsSystemNames">Whether a name such as Math means something of the user's here.</param>
/// <param name="Attributes">The names of the user's own attributes on the method, which must not be repeated.</param>
internal sealed record Declaration(
    string HintName,
    string? Namespace,
    EquatableArray<string> Containers,
    string Signature,
    EquatableArray<Parameter> Parameters,
    string ReturnType,
    EquatableArray<string> TakenNames,
    bool ShadowsSystemNames,
    EquatableArray<string> Attributes);

/// <summary>A parameter; the modifier is "", "in ", "ref " or "out ".</summary>
internal sealed record Parameter(string Modifier, string Type, string Name);

/// <summary>What the consumer's references offer.</summary>
internal sealed record Host
{
    public bool Math { get; init; }

    public bool MathF { get; init; }

    /// <summary>Vector128 to Vector512 with their operators (.NET 8).</summary>
    public bool Vectors { get; init; }

    /// <summary>MultiplyAddEstimate, MinNative and MaxNative (.NET 9).</summary>
    public bool Estimates { get; init; }

    public bool MemoryMarshal { get; init; }

    public bool GeneratedCode { get; init; }

    public bool AggressiveInlining { get; init; }
}
