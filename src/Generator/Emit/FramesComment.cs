using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>The lines of the comment that tell of coordinate systems and references.</summary>
internal static class FramesComment
{
    private static readonly string[] Directions = ["forward", "back", "left", "right", "up", "down"];

    public static IEnumerable<string> Of(Job job)
    {
        if (job.HasReferences)
        {
            string before = job.Parent is null ? "" : "Parent·";
            string after = job.Mount is null ? "" : "·Mount";
            yield return $"The whole rotation is {before}R{after}.";
        }

        if (job.Remainder is not null)
        {
            yield return "What is solved for is Remainder·R.";
        }

        if (job.Forward is { } forward)
        {
            yield return "The direction is that of the body's "
                + $"{(forward.IsReversed ? "-" : "+")}{"xyz"[forward.Coordinate]} axis.";
        }

        foreach (string line in job.Basis is { } basis ? Change(job, basis) : [])
        {
            yield return line;
        }
    }

    private static IEnumerable<string> Change(Job job, BasisChange basis)
    {
        (AxisMap world, AxisMap body) = ReferenceFrames.MapsOf(job);
        yield return $"The inputs have {Words(basis.From)}.";
        yield return $"The results have {Words(basis.To)}.";
        string mirror = world.IsMirror ? ", through a mirror" : "";
        yield return $"So a rotation R becomes A·R·{(world == body ? "A" : "B")}ᵀ{mirror}:";
        yield return "";
        for (int row = 0; row < 3; row++)
        {
            yield return Row("A", world, row) + (world == body ? "" : Row("B", body, row));
        }

        yield return "";
    }

    private static string Row(string name, AxisMap map, int row)
    {
        Axis entries = map.Rows[row];
        IEnumerable<string> cells =
            new[] { entries.X, entries.Y, entries.Z }.Select(entry => Literal.Rounded(entry).PadLeft(2));
        return $"    {(row == 1 ? name + " =" : "   ")} | {string.Join(" ", cells)} |";
    }

    private static string Words(CoordinateSystem system)
    {
        string hand = CoordinateSystem.IsLeftHanded(system.World) ? "left-handed" : "right-handed";
        return system.World == system.Body
            ? $"{Words(system.World)} ({hand})"
            : $"{Words(system.World)} in the world, and {Words(system.Body)} in the body ({hand})";
    }

    private static string Words(string letters) =>
        string.Join(
            ", ",
            letters.Select((letter, axis) => $"{"xyz"[axis]} {Directions[CoordinateSystem.Letters.IndexOf(letter)]}"));
}
