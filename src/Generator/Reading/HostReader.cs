using System.Runtime.CompilerServices;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Finds what the consumer's references offer, whatever its framework is called.</summary>
internal static class HostReader
{
    // Every method of a compilation asks; the table lets the compilation go when the compiler does.
    private static readonly ConditionalWeakTable<Compilation, Host> Hosts = new();

    public static Host Read(Compilation compilation) => Hosts.GetValue(compilation, static key => new Host
    {
        Math = Has(key, "System.Math", "Atan2"),
        MathF = Has(key, "System.MathF", "Sqrt"),
        Vectors = Has(key, "System.Runtime.Intrinsics.Vector512", "ConditionalSelect"),
        Estimates = Has(key, "System.Runtime.Intrinsics.Vector512", "MultiplyAddEstimate"),
        MemoryMarshal = Has(key, "System.Runtime.InteropServices.MemoryMarshal", "AsBytes"),
        GeneratedCode = Has(key, "System.CodeDom.Compiler.GeneratedCodeAttribute", "Tool"),
        AggressiveInlining = Has(key, "System.Runtime.CompilerServices.MethodImplOptions", "AggressiveInlining"),
    });

    private static bool Has(Compilation compilation, string type, string member) =>
        compilation.GetTypesByMetadataName(type)
            .Where(found => compilation.IsSymbolAccessibleWithin(found, compilation.Assembly))
            .ToArray() is { Length: 1 } visible
        && !visible[0].GetMembers(member).IsEmpty;
}
