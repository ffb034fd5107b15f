using EulerGen.Generator.Checks;
using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Examples;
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
    /// <summary>
    /// A method with several of our attributes comes here for each, and is read for the one that governs it.
    /// </summary>
    public static MethodReading Read(GeneratorAttributeSyntaxContext target)
    {
        var attributes = new MethodAttributes(target.TargetSymbol);
        return target.Attributes.Contains(attributes.Governing)
            ? Read(target.TargetSymbol, attributes, target.TargetNode, target.SemanticModel)
            : new MethodReading(null, default);
    }

    private static MethodReading Read(ISymbol symbol, MethodAttributes attributes, SyntaxNode node, SemanticModel model)
    {
        Request? request = null;
        try
        {
            if (symbol is not IMethodSymbol method || node is not MethodDeclarationSyntax syntax)
            {
                throw Rules.NotPartial.At(
                    attributes.Governing.Place(),
                    "The attribute belongs on a partial method of a partial type. Move it to one.");
            }

            var editor = new DeclarationEditor(syntax);
            new DeclarationChecks(method, editor).Run();
            request =
                new Request(DeclarationReader.Read(method, syntax, model), HostReader.Read(model.Compilation), null);
            attributes.RefuseClashes();

            var context = new ReaderContext(
                attributes, new Members(model.Compilation, method.ContainingType), editor, request.Host);
            Job job = new ExampleCheck(method, context, each => ReadJob(method, each)).ProvenJob();
            return new MethodReading(WithJob(request, job), context.Warnings.ToArray());
        }
        catch (RejectedException rejection)
        {
            return new MethodReading(request, new[] { rejection.Finding });
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return new MethodReading(
                request, new[] { Finding.OfFault(attributes.Governing.Place(), symbol.Name, fault) });
        }
    }

    private static Job ReadJob(IMethodSymbol method, ReaderContext context)
    {
        var signature = new Signature(method, context);
        Job job = new JobReader(context, signature).Read();
        OptionChecks.Run(job, context);
        CombinationChecks.Run(job, signature, context);
        FailureChecks.Run(job, signature, context);
        return job;
    }

    /// <summary>The array that a batch returns is a local, whose name no other may take.</summary>
    private static Request WithJob(Request request, Job job)
    {
        IEnumerable<string> made =
            job.Batch?.Buffers.Where(buffer => buffer.IsReturned).Select(buffer => buffer.Name) ?? [];
        string[] taken = [.. request.Declaration.TakenNames, .. made];
        return request with { Job = job, Declaration = request.Declaration with { TakenNames = taken } };
    }
}
