using System.ComponentModel;
using System.Diagnostics;

namespace EulerGen.Benchmarks;

/// <summary>Runs the programs that the comparison needs, and remembers what could not be run.</summary>
internal static class Shell
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Output { get; } = Path.Combine(Root, "artifacts", "comparison");

    public static SortedSet<string> Skipped { get; } = [];

    /// <summary>The program's output, or null if it is missing or fails.</summary>
    public static string? Try(string[] command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true, WorkingDirectory = Root };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        try
        {
            using Process process = Process.Start(start)!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
            {
                File.AppendAllText(Path.Combine(Output, "failures.log"), $"{string.Join(' ', command)}\n{output}{errors.Result}\n");
            }

            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public static string Run(string[] command, params (string Name, string Value)[] environment) =>
        Try(command, environment) ?? throw new InvalidOperationException($"{string.Join(' ', command)} failed; see failures.log in {Output}.");

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Generator.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
