using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EulerGen.Tests.Support;

public sealed record Outcome(int ExitCode, string Output, string Errors);

public static class Programs
{
    /// <summary>Runs a project of this repository, which the tests' build has built.</summary>
    public static async Task<Outcome> Run(
        string project, string[] arguments, params (string Name, string Value)[] environment)
    {
        string dotnet = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet");
        var start = new ProcessStartInfo(
            dotnet,
            [Path.Combine(Repository.Built(project, "net10.0"), Path.GetFileName(project) + ".dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        using var process = Process.Start(start);
        string[] text =
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, text[0], text[1]);
    }
}
