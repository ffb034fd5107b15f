namespace EulerGen.HostCheck;

/// <summary>One hash of a million deterministic results, which must be the same on every host.</summary>
internal static class PinnedHash
{
    // Users' replays depend on these bits, so this binds later releases: never change it, nor the jobs and
    // inputs behind it. A new feature gets a hash of its own.
    private const ulong Pinned = 0x2bc7b24140ca63a4;

    private const int Results = 1_000_000;

    // The constants of 64-bit FNV-1a.
    private const ulong Basis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    public static bool Check()
    {
        int each = (Results / DeterministicJobs.All.Length) + 1;
        var draws = new ExactDraws();
        (string Name, ulong Hash)[] parts =
            [.. DeterministicJobs.All.Select(row => (row.Job.Name, Hash(row.Job.Run(draws.Many(row.Inputs, each)))))];
        ulong hash = Hash([.. parts.SelectMany(part => BitConverter.GetBytes(part.Hash))]);
        Console.WriteLine($"{each * parts.Length} deterministic results hash to {hash:x16}");
        if (hash != Pinned)
        {
            Console.WriteLine($"Expected {Pinned:x16}. Compare these with a host that passes:");
            Array.ForEach(parts, part => Console.WriteLine($"{part.Hash:x16} {part.Name}"));
        }

        return hash == Pinned;
    }

    private static ulong Hash(byte[] bytes)
    {
        ulong hash = Basis;
        foreach (byte next in bytes)
        {
            hash = unchecked((hash ^ next) * Prime);
        }

        return hash;
    }
}
