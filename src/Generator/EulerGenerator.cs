using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Emit;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator;

/// <summary>
/// Implements the partial methods that carry <c>[EulerOrder]</c>, <c>[EulerAxes]</c> or <c>[ChangeBasis]</c>.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class EulerGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in MethodAttributes.Triggers)
        {
            IncrementalValuesProvider<MethodReading> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
                "EulerGen." + attribute,
                static (_, _) => true,
                static (target, _) => MethodReader.Read(target));

            // Findings hold locations, which move with every edit. Requests do not, so only an edited
            // method is written again.
            context.RegisterSourceOutput(
                readings.SelectMany(static (reading, _) => reading.Findings),
                static (output, finding) => output.ReportDiagnostic(finding.ToDiagnostic()));
            context.RegisterSourceOutput(
                readings.Where(static reading => reading.Request is not null)
                    .Select(static (reading, _) => reading.Request!)
                    .WithTrackingName("Requests"),
                Implement);
        }
    }

    private static void Implement(SourceProductionContext output, Request request)
    {
        string source;
        try
        {
            source = SourceFile.Write(request);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // An exception that escaped would discard the code of every other method.
            output.ReportDiagnostic(
                Finding.OfFault(Location.None, request.Declaration.Signature, fault).ToDiagnostic());
            source = SourceFile.Write(request with { Job = null });
        }

        output.AddSource(request.Declaration.HintName, new CompactText(source));
    }
}
