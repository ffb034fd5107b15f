using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>
/// Usage: Portable [count]. Prints each loop's nanoseconds per rotation, or under qemu its instructions.
/// </summary>
public static class Program
{
    private const double Seconds = 3;

    /// <summary>Arm64's getppid, which ignores its arguments. count_instructions.c watches for it.</summary>
    private const long MarkerCall = 173;

    public static void Main(string[] args)
    {
        if (args is ["count"])
        {
            CountInstructions(Loops.All);
        }
        else
        {
            Time(Loops.All);
        }
    }

    /// <summary>
    /// Loops take turns, so that a slow spell of the machine hits all alike, and each keeps its best.
    /// </summary>
    private static void Time((string Name, Action Run)[] loops)
    {
        double[] best = [.. loops.Select(_ => double.MaxValue)];
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < Seconds)
        {
            for (int i = 0; i < loops.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                loops[i].Run();
                best[i] = Math.Min(best[i], (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency);
            }
        }

        for (int i = 0; i < loops.Length; i++)
        {
            Console.WriteLine(FormattableString.Invariant($"{loops[i].Name}\t{best[i] / Loops.Count:0.000}"));
        }
    }

    private static void CountInstructions((string Name, Action Run)[] loops)
    {
        foreach ((string name, Action run) in loops)
        {
            // The first pass compiles the loop.
            run();
            Console.Write(name + "\t");
            Mark(0);
            run();
            Mark(Loops.Count);
        }
    }

    private static void Mark(long rotations) => _ = SystemCall(MarkerCall, rotations);

    [DllImport("libc", EntryPoint = "syscall")]
    private static extern long SystemCall(long number, long argument);
}
