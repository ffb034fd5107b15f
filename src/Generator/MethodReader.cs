using EulerGen.Generator.Checks;
using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator;

/// <summary>What to write for a method, if anything can be, and what to report.</summary>
internal sealed record MethodReading(Request? Request, EquatableArray<Finding> Findings);

/// <summary>Turns an attributed method into plain values, so that no symbol outlives its compilation.</summary>
internal static class MethodReader
{
    public static MethodReading Read(GeneratorAttributeSyntaxContext target)
    {
        // A method with both attributes comes here twice, and is read when its first one does.
        AttributeData[] attributes = [.. target.TargetSymbol.GetAttributes().Ours().Where(attribute => attribute.Is(Attributes.Order) || attribute.Is(Attributes.Axes))];
        if (attributes.Length > 1 && !target.Attributes.Contains(attributes[0]))
        {
            return new MethodReading(null, default);
        }

        Request? request = null;
        try
        {
            if (target is not { TargetSymbol: IMethodSymbol method, TargetNode: MethodDeclarationSyntax syntax })
            {
                throw Rules.NotPartial.At(target.Attributes[0].Place(), "The attribute belongs on a partial method of a partial type. Move it to one.");
            }

            Compilation compilation = target.SemanticModel.Compilation;
            request = new Request(DeclarationReader.Read(method, syntax, target.SemanticModel), HostReader.Read(compilation), null);
            if (attributes.Length > 1)
            {
                throw Rules.BadSignature.At(attributes[1].Place(), "A method takes one [EulerOrder] or [EulerAxes]. Remove this one.");
            }

            var settings = new Settings(target.Attributes[0]);
            var signature = new Signature(method, syntax);
            var context = new ReaderContext(settings, new Members(compilation, method.ContainingType), new DeclarationEditor(syntax), request.Host);
            Job job = new JobReader(context, signature).Read(method);
            JobChecks.Run(job, signature, settings, request.Host);
            return new MethodReading(request with { Job = job }, context.Warnings.ToArray());
        }
        catch (RejectedException rejection)
        {
            return new MethodReading(request, new[] { rejection.Finding });
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return new MethodReading(request, new[] { Finding.OfFault(target.Attributes[0].Place(), target.TargetSymbol.Name, fault) });
        }
    }
}
