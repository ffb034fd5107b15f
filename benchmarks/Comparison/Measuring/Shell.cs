using System.ComponentModel;
using System.Diagnostics;

namespace EulerGen.Benchmarks;

/// <summary>Runs the programs that the comparison needs.</summary>
internal static class Shell
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Output { get; } = Path.Combine(Root, "artifacts", "comparison");

    public static bool Succeeds(string[] command) => Try(command) is not null;

    public static string Run(string[] command) =>
        Try(command)
            ?? throw new InvalidOperationException($"{string.Join(' ', command)} failed; see {Output}/failures.log.");

    /// <summary>The program's output, or null if it is missing or fails.</summary>
    private static string? Try(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Root,
        };
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
            {
                File.AppendAllText(
                    Path.Combine(Output, "failures.log"), $"{string.Join(' ', command)}\n{output}{errors.Result}\n");
            }

            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Generator.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
