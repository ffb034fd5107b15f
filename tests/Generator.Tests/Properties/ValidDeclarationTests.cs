using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Tests.Properties;

/// <summary>
/// Draws valid declarations across all options, signatures and hosts, compiles them, and holds their
/// results against the oracle. A declaration's seed fixes it and its inputs.
/// </summary>
public class ValidDeclarationTests(ITestOutputHelper output)
{
    private const int PerProject = 20;

    private static readonly Host[] Hosts = [Host.Net10, Host.NetStandard, Host.Net8, Host.Net10, Host.Nano];

    [Fact]
    public void EveryValidDeclarationCompilesAndIsRight()
    {
        int first =
            int.TryParse(Environment.GetEnvironmentVariable("EULERGEN_SEED"), out int seed) ? seed / PerProject : 0;
        int projects = Hosts.Length * Sweeps.Effort;
        string[] faults = [.. Enumerable.Range(first, projects).SelectMany(project =>
        {
            Host host = Hosts[project % Hosts.Length];
            return Faults(
                host,
                [
                    .. Enumerable.Range(project * PerProject, PerProject)
                        .Select(each => SignatureDraws.Draw(each, host)),
                ]);
        })];

        output.WriteLine($"{projects * PerProject} declarations, {faults.Length} with a fault");
        Assert.True(faults.Length == 0, string.Join("\n", faults));
    }

    private static List<string> Faults(Host host, Declaration[] declarations)
    {
        Compilation project = host.Project(Shapes.Types).AddSyntaxTrees(declarations.Select(declaration =>
            CSharpSyntaxTree.ParseText(
                "using EulerGen;\n" + Caller.Source(declaration), Build.Parsing, $"Case{declaration.Seed}.cs")));
        var build = new Build(project);
        using var image = new MemoryStream();
        Compilation runnable = host.Runnable(build.Output);
        IEnumerable<Diagnostic> forDevice = runnable == build.Output ? [] : build.CompilerComplaints;
        Diagnostic[] complaints =
        [
            .. build.Findings.Concat(forDevice).Concat(runnable.Emit(image).Diagnostics)
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1591"),
        ];
        return complaints.Length == 0
            ? FaultsOfResults(image, declarations)
            : FaultsOfBuild(host, declarations, complaints);
    }

    /// <summary>Blames the declarations that drew complaints, and goes on with the others.</summary>
    private static List<string> FaultsOfBuild(Host host, Declaration[] declarations, Diagnostic[] complaints)
    {
        Diagnostic Complaint(Declaration declaration) => complaints.FirstOrDefault(complaint =>
            declarations.Length == 1
                || complaint.Location.GetLineSpan().Path?.Contains($"Case{declaration.Seed}.") == true);

        ILookup<bool, Declaration> builds = declarations.ToLookup(declaration => Complaint(declaration) is null);
        if (!builds[false].Any())
        {
            // No complaint names its file, so each declaration is tried alone.
            return [.. declarations.SelectMany(declaration => Faults(host, [declaration]))];
        }

        IEnumerable<string> blamed = builds[false].Select(declaration => Report(declaration, Complaint(declaration)));
        return [.. blamed, .. Faults(host, [.. builds[true]])];
    }

    private static List<string> FaultsOfResults(MemoryStream image, Declaration[] declarations)
    {
        var context = new AssemblyLoadContext(null, isCollectible: true);
        image.Position = 0;
        System.Reflection.Assembly assembly = context.LoadFromStream(image);
        List<string> faults = [];
        foreach (Declaration declaration in declarations)
        {
            var run = assembly.GetType("Case" + declaration.Seed)
                .GetMethod("Run").CreateDelegate<Action<double[][][], int>>();
            string fault = null;
            Exception thrown =
                Record.Exception(() => fault = new Examination(declaration, new Caller(declaration, run)).FirstFault());
            if ((fault ?? thrown?.ToString()) is { } found)
            {
                faults.Add(Report(declaration, found));
            }
        }

        context.Unload();
        return faults;
    }

    private static string Report(Declaration declaration, object fault) =>
        $"Seed {declaration.Seed} on {declaration.Host.Name}: {fault}\n    {declaration}";
}
