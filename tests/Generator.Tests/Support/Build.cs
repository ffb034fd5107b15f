using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using EulerGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Tests.Support;

public enum Framework
{
    Net10,
    Net8,
    NetStandard20,
}

/// <summary>A user's source, run through the generator under the strictest settings.</summary>
public sealed class Build
{
    public const string Usings = "using System; using System.Numerics; using EulerGen;\n";

    public static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    private static readonly MetadataReference Abstractions =
        MetadataReference.CreateFromFile(typeof(EulerOrderAttribute).Assembly.Location);

    private static readonly MetadataReference[] RunningFramework =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "*.dll")
            .Where(path =>
                Path.GetFileName(path) is "netstandard.dll" or "mscorlib.dll" or "System.dll"
                    || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // Compilations made from one of these share its symbols, and need not read the references again.
    private static readonly ConcurrentDictionary<Framework, CSharpCompilation> EmptyProjects = new();

    public Build(string source, Framework target = Framework.Net10, params MetadataReference[] references)
        : this(Compile(source, target, references))
    {
    }

    public Build(Compilation input)
    {
        Driver = NewDriver((CSharpParseOptions)input.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> findings);
        (Output, Findings) = (output, findings);
        Assert.Null(Driver.GetRunResult().Results.Single().Exception);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    /// <summary>The generator's own diagnostics.</summary>
    public ImmutableArray<Diagnostic> Findings { get; }

    public IEnumerable<Diagnostic> CompilerComplaints => Output.GetDiagnostics().Where(IsComplaint);

    public string GeneratedText => string.Concat(
        Driver.GetRunResult().Results.Single().GeneratedSources.Select(source =>
            $"{source.HintName}\n{source.SourceText}"));

    /// <summary>Members of one static class named C.</summary>
    public static string InClass(string members) => $"{Usings}static partial class C\n{{\n{members}\n}}\n";

    public static GeneratorDriver NewDriver(CSharpParseOptions parsing) =>
        CSharpGeneratorDriver.Create(
            [new EulerGenerator().AsSourceGenerator()],
            parseOptions: parsing,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public static CSharpCompilation Compile(
        string source, Framework target = Framework.Net10, params MetadataReference[] references)
    {
        CSharpCompilation empty = EmptyProjects.GetOrAdd(target, EmptyProject);
        return (references.Length == 0 ? empty : empty.AddReferences(references))
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, Parsing, "User.cs"));
    }

    /// <summary>The compiled image. Any warning or error fails the test.</summary>
    public byte[] Emit()
    {
        Assert.Empty(Findings);
        using var image = new MemoryStream();
        Assert.Empty(
            Output.Emit(image).Diagnostics.Where(IsComplaint).Select(diagnostic => diagnostic.ToString()).Take(5));
        return image.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    private static CSharpCompilation EmptyProject(Framework target)
    {
        IEnumerable<MetadataReference> framework = target switch
        {
            Framework.Net10 => RunningFramework,
            Framework.Net8 => Net80.References.All,
            _ => NetStandard20.References.All,
        };
        return CSharpCompilation.Create(
            "User",
            references: [.. framework, Abstractions],
            options: new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                checkOverflow: true,
                concurrentBuild: false,
                warningLevel: 9999,
                nullableContextOptions: NullableContextOptions.Enable));
    }

    private static bool IsComplaint(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning;
}
