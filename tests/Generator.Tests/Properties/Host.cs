using System.Reflection;
using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Properties;

/// <summary>What a user's project offers, and so which signatures can be written in it.</summary>
public sealed record Host(string Name, Framework Framework, bool IsModern, bool HasGenerics = true)
{
    public static readonly Host Net10 = new(".NET 10", Framework.Net10, IsModern: true);
    public static readonly Host Net8 = new(".NET 8", Framework.Net8, IsModern: true);
    public static readonly Host NetStandard = new(".NET Standard 2.0", Framework.NetStandard20, IsModern: false);
    public static readonly Host Nano = new("nanoFramework", Framework.Net10, IsModern: false, HasGenerics: false);

    private static readonly Lazy<MetadataReference[]> NanoReferences = new(() =>
    [
        MetadataReference.CreateFromFile(typeof(Host).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "NanoFramework").Value),
        MetadataReference.CreateFromFile(
            Path.Combine(Repository.Built("src/Abstractions.Nano", "netstandard2.0"), "EulerGen.Abstractions.dll")),
    ]);

    public Compilation Project(string source) =>
        this == Nano ? Build.Compile(source).WithReferences(NanoReferences.Value) : Build.Compile(source, Framework);

    /// <summary>Code made for a device is compiled again, to run here.</summary>
    public Compilation Runnable(Compilation output) =>
        this == Nano ? output.WithReferences(Build.Compile("").References) : output;
}
