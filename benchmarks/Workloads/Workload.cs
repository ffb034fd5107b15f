using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>
/// One pass over some inputs. Its results go to an array that is read afterwards, so none can be optimised away.
/// </summary>
public sealed record Workload(string Name, int Count, Action Run, Func<int> Checksum)
{
    public static Workload Of<TIn, TOut>(string name, TIn[] inputs, Action<TIn[], TOut[]> pass)
        where TOut : struct
    {
        var results = new TOut[inputs.Length];
        return new Workload(name, inputs.Length, () => pass(inputs, results), () =>
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(results.AsSpan()));
            return hash.ToHashCode();
        });
    }

    public override string ToString() => Name;
}
