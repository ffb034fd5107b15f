namespace EulerGen.HostCheck;

/// <summary>
/// Usage: HostCheck hash, to check the deterministic results; or HostCheck INPUTS RESULTS, to run HostJudge's sweep.
/// </summary>
public static class Program
{
    public static int Main(string[] args)
    {
        if (args.Length == 1)
        {
            return PinnedHash.Check() ? 0 : 1;
        }

        using var inputs = new BinaryReader(File.OpenRead(args[0]));
        using var results = new BinaryWriter(File.Create(args[1]));
        while (inputs.BaseStream.Position < inputs.BaseStream.Length)
        {
            string name = inputs.ReadString();
            double[] numbers = [.. Enumerable.Range(0, inputs.ReadInt32()).Select(_ => inputs.ReadDouble())];
            results.Write(SweptJobs.All.Single(job => job.Name == name).Run(numbers));
        }

        return SweptJobs.RefusesAShortDestination() ? 0 : 1;
    }
}
