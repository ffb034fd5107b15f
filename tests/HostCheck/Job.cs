using System.Runtime.InteropServices;

namespace EulerGen.HostCheck;

/// <summary>A generated method, from a flat list of numbers to the bytes of its results.</summary>
internal sealed class Job(string name, Func<double[], byte[]> run)
{
    public string Name => name;

    public static Job Of<TIn, TOut>(string name, Func<TIn, TOut> single, Action<TIn[], TOut[]> batch = null)
        where TIn : struct
        where TOut : struct
    {
        return new Job(name, numbers =>
        {
            TIn[] inputs = Elements<TIn>(numbers);
            byte[] results = Bytes(Array.ConvertAll(inputs, single.Invoke));
            if (batch is not null && !SameBytes(results, RunBatch(batch, inputs)))
            {
                throw new InvalidOperationException($"The batch of \"{name}\" differs from its single calls.");
            }

            return results;
        });
    }

    public static Job OfBatch<TIn, TOut>(string name, Action<TIn[], TOut[]> batch)
        where TIn : struct
        where TOut : struct => new(name, numbers => RunBatch(batch, Elements<TIn>(numbers)));

    public byte[] Run(double[] numbers) => run(numbers);

    private static byte[] RunBatch<TIn, TOut>(Action<TIn[], TOut[]> batch, TIn[] inputs)
        where TOut : struct
    {
        var results = new TOut[inputs.Length];
        batch(inputs, results);
        return Bytes(results);
    }

    private static T[] Elements<T>(double[] numbers)
        where T : struct
    {
        byte[] bytes =
            HoldsDoubles(typeof(T)) ? Bytes(numbers) : Bytes(Array.ConvertAll(numbers, number => (float)number));
        return MemoryMarshal.Cast<byte, T>(bytes.AsSpan()).ToArray();
    }

    private static bool HoldsDoubles(Type type) =>
        type == typeof(double) || type.GenericTypeArguments.Any(HoldsDoubles);

    private static byte[] Bytes<T>(T[] items)
        where T : struct => MemoryMarshal.AsBytes(items.AsSpan()).ToArray();

    private static bool SameBytes(byte[] a, byte[] b) => a.AsSpan().SequenceEqual(b);
}
