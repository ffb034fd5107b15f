using System.Diagnostics;
using EulerGen.HostJudge;

// Usage: HostJudge COMMAND... The command starts HostCheck on some host. It is given a file of inputs to read and a
// file of results to write, which are then judged.
DirectoryInfo folder = Directory.CreateTempSubdirectory();
try
{
    string inputs = Path.Combine(folder.FullName, "inputs");
    string results = Path.Combine(folder.FullName, "results");
    using (var writer = new BinaryWriter(File.Create(inputs)))
    {
        Array.ForEach(Trials.All, trial => trial.WriteInputs(writer));
    }

    using Process host = Process.Start(args[0], [.. args[1..], inputs, results]);
    host.WaitForExit();
    if (host.ExitCode != 0)
    {
        Console.WriteLine($"HostCheck exited with {host.ExitCode}.");
        return 1;
    }

    using var reader = new BinaryReader(File.OpenRead(results));
    Verdict[] verdicts = [.. Trials.All.Select(trial => trial.Judge(reader))];
    string[] faults = [.. verdicts.SelectMany(verdict => verdict.Faults)];
    Verdict tightest = verdicts.MaxBy(verdict => verdict.Worst / verdict.Trial.Bound);
    Console.WriteLine(
        $"{Trials.All.Sum(trial => trial.Cases.Length)} results, {faults.Length} faults; "
        + $"nearest its bound is {tightest.Trial.Name}, at {tightest.Worst:0.00} of {tightest.Trial.Bound} eps");
    Array.ForEach([.. verdicts.SelectMany(verdict => verdict.Faults.Take(3))], Console.WriteLine);
    return faults.Length == 0 ? 0 : 1;
}
finally
{
    folder.Delete(recursive: true);
}
