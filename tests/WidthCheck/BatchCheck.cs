using System.Numerics;
using System.Runtime.InteropServices;

namespace EulerGen.WidthCheck;

internal delegate void Batch<TIn, TOut>(ReadOnlySpan<TIn> inputs, Span<TOut> results, Span<bool> solved);

/// <summary>Compares batches of every length with single calls, in buffers whose margins must stay untouched.</summary>
internal sealed class BatchCheck
{
    private const int Margin = 17;

    public List<string> Faults { get; } = [];

    /// <summary>Set while a batch is reached through a copy into other buffers.</summary>
    public bool MayAllocate { get; set; }

    public int Batches { get; private set; }

    public void Compare<TIn, TOut>(string name, TIn[] inputs, Func<TIn, TOut> single, Batch<TIn, TOut> batch)
        where TOut : struct => CompareChecked(name, inputs, input => (false, single(input)), batch);

    public void CompareChecked<TIn, TOut>(
        string name, TIn[] inputs, Func<TIn, (bool Solved, TOut Result)> single, Batch<TIn, TOut> batch)
        where TOut : struct => CompareRuns(name, inputs, () => single, batch);

    /// <summary>Compares a continuous batch with single calls that are each near the last good result.</summary>
    public void CompareStream<TIn>(
        string name, TIn[] inputs, Vector3 seed, Func<TIn, Vector3, (bool, Vector3)> single, Batch<TIn, Vector3> batch)
    {
        Func<TIn, (bool, Vector3)> StartRun()
        {
            Vector3 near = seed;
            return input =>
            {
                (bool solved, Vector3 angles) = single(input, near);
                near = float.IsNaN(angles.X) ? near : angles;
                return (solved, angles);
            };
        }

        CompareRuns(name, inputs, StartRun, batch);
    }

    private void CompareRuns<TIn, TOut>(
        string name, TIn[] inputs, Func<Func<TIn, (bool Solved, TOut Result)>> startRun, Batch<TIn, TOut> batch)
        where TOut : struct
    {
        // The runtime may allocate as it compiles, and these lengths take every form of loop.
        batch(inputs.AsSpan(0, 63), new TOut[63], new bool[63]);
        batch(inputs.AsSpan(0, 14), new TOut[14], new bool[14]);
        batch(inputs, new TOut[inputs.Length], new bool[inputs.Length]);
        foreach (int length in Enumerable.Range(0, 71).Append(inputs.Length))
        {
            int start = length == inputs.Length ? 0 : length * 13;
            var expected = new TOut[length + (2 * Margin)];
            MemoryMarshal.AsBytes(expected.AsSpan()).Fill(0x5A);
            bool[] expectedFlags = [.. expected.Select((_, i) => i < Margin || i >= Margin + length)];
            (TOut[] results, bool[] flags) = ([.. expected], [.. expectedFlags]);
            Func<TIn, (bool Solved, TOut Result)> single = startRun();
            for (int i = 0; i < length; i++)
            {
                (expectedFlags[Margin + i], expected[Margin + i]) = single(inputs[start + i]);
            }

            // The destinations run on past the source's length, and that part must be left alone too.
            long before = GC.GetAllocatedBytesForCurrentThread();
            batch(inputs.AsSpan(start, length), results.AsSpan(Margin), flags.AsSpan(Margin));
            if (!MayAllocate && GC.GetAllocatedBytesForCurrentThread() != before)
            {
                Faults.Add($"{name}, length {length}: allocated");
            }

            string place = $"{name}, length {length}, element";
            Faults.AddRange(Enumerable.Range(0, results.Length)
                .Where(i => flags[i] != expectedFlags[i] || !Bits(results, i).SequenceEqual(Bits(expected, i)))
                .Take(1)
                .Select(i => $"{place} {i - Margin}: {results[i]} {flags[i]}, not {expected[i]} {expectedFlags[i]}"));
            if (inputs[start..(start + length)] is TOut[] inPlace)
            {
                batch((TIn[])(object)inPlace, inPlace, flags);
                Faults.AddRange(Enumerable.Range(0, length)
                    .Where(i => !Bits(inPlace, i).SequenceEqual(Bits(expected, Margin + i)))
                    .Take(1)
                    .Select(i => $"{place} {i}: differs in place"));
            }

            Batches++;
        }
    }

    // A tuple of three floats ends in padding, which a copy may or may not carry.
    private static Span<byte> Bits<T>(T[] values, int index)
        where T : struct =>
            MemoryMarshal.AsBytes(values.AsSpan(index, 1))[..(default(T) is ValueTuple<float, float, float> ? 12 : ^0)];
}
