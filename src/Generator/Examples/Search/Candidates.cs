using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

/// <summary>The conventions that a search tries.</summary>
internal static class Candidates
{
    /// <summary>
    /// Every active convention of a number of angles: each order, with each sign of its axes, each layout and each
    /// unit. An extrinsic order is an intrinsic one with its angles held backwards, so it is among them.
    /// </summary>
    /// <param name="count">The number of angles.</param>
    /// <param name="ownAxes">Declared axes, which are tried too unless they are coordinate axes.</param>
    public static IEnumerable<Convention> Active(int count, IReadOnlyList<Axis> ownAxes)
    {
        List<int[]> sequences = Sequences(count);
        List<int[]> layouts = sequences.FindAll(places => places.Max() < count && places.Distinct().Count() == count);
        List<Axis[]> orders = sequences.ConvertAll(letters => Array.ConvertAll(letters, letter => Axis.Along(letter)));
        if (ownAxes.Any(axis => axis.Coordinate < 0))
        {
            orders.InsertRange(0, [[.. ownAxes], [.. ownAxes.Reverse()]]);
        }

        foreach (Axis[] order in orders)
        {
            for (int reversedBits = 0; reversedBits < 1 << count; reversedBits++)
            {
                Axis[] axes = WithSigns(order, reversedBits);
                foreach (int[] places in layouts)
                {
                    yield return new Convention(axes, places, Degrees: true, Passive: false);
                    yield return new Convention(axes, places, Degrees: false, Passive: false);
                }
            }
        }
    }

    /// <summary>The lists of 0, 1 and 2 in which neighbours differ, from the commonest order, ZYX, down.</summary>
    private static List<int[]> Sequences(int length)
    {
        if (length == 0)
        {
            return [[]];
        }

        List<int[]> sequences = [];
        foreach (int[] start in Sequences(length - 1))
        {
            for (int next = 2; next >= 0; next--)
            {
                if (start.Length == 0 || start[start.Length - 1] != next)
                {
                    sequences.Add([.. start, next]);
                }
            }
        }

        return sequences;
    }

    private static Axis[] WithSigns(Axis[] order, int reversedBits)
    {
        var axes = new Axis[order.Length];
        for (int i = 0; i < axes.Length; i++)
        {
            axes[i] = (reversedBits & (1 << i)) == 0 ? order[i] : order[i].Negated;
        }

        return axes;
    }
}
