using System.Collections.Immutable;
using System.Reflection;
using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EulerGen.Generator;

/// <summary>
/// Repeats the generator's diagnostics for <c>dotnet format</c>, which listens only to analyzers. Builds and editors
/// hear the generator itself, so there this does nothing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FormatAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        typeof(Rules)
            .GetFields()
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .ToImmutableArray();

    private static bool IsInDotnetFormat => Assembly.GetEntryAssembly()?.GetName().Name == "dotnet-format";

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        if (IsInDotnetFormat)
        {
            context.RegisterCompilationAction(Repeat);
        }
    }

    private static void Repeat(CompilationAnalysisContext context)
    {
        // With its own output present, the generator would find every method implemented already.
        Compilation asWritten =
            context.Compilation.RemoveSyntaxTrees(context.Compilation.SyntaxTrees.Where(IsOurOutput));
        var parsing = (CSharpParseOptions?)asWritten.SyntaxTrees.FirstOrDefault()?.Options;
        GeneratorDriver driver =
            CSharpGeneratorDriver.Create([new EulerGenerator().AsSourceGenerator()], parseOptions: parsing);
        ImmutableArray<Diagnostic> findings =
            driver.RunGenerators(asWritten, context.CancellationToken).GetRunResult().Diagnostics;
        foreach (Diagnostic finding in findings.Where(NeedsNoChoice))
        {
            context.ReportDiagnostic(finding);
        }
    }

    private static bool IsOurOutput(SyntaxTree tree) => tree.FilePath.Contains(typeof(EulerGenerator).FullName);

    /// <summary>Of several fixes, dotnet format would apply the first, which is a guess.</summary>
    private static bool NeedsNoChoice(Diagnostic finding) => Correction.FromProperties(finding.Properties).Count() == 1;
}
