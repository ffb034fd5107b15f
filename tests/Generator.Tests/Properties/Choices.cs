namespace EulerGen.Tests.Properties;

/// <summary>The documented rules for choosing among solutions and whole turns, by enumeration.</summary>
public static class Choices
{
    /// <summary>
    /// The angle, plus the whole turns that put it within the limit and nearest to a target; null if none do.
    /// </summary>
    public static double? Turned(double angle, double[] limit, double target, double halfTurn)
    {
        double start = limit is null ? target : Math.Clamp(target, limit[0], limit[1]);
        double turns = Math.Round((start - angle) / (2 * halfTurn));
        return Enumerable.Range(-1, 3).Select(further => (double?)(angle + ((turns + further) * 2 * halfTurn)))
            .Where(turned => limit is null || (turned >= limit[0] && turned <= limit[1]))
            .MinBy(turned => Math.Abs(turned.Value - target));
    }

    /// <summary>
    /// The solution in its best whole turns, with each limit narrowed by a margin; null if it does not fit.
    /// </summary>
    public static double[] Placed(
        double[] solution, double[][] limits, double[] targets, double halfTurn, double margin)
    {
        double[] Narrowed(double[] limit) =>
            limit is null ? null : [limit[0] + margin, Math.Max(limit[0] + margin, limit[1] - margin)];
        double?[] placed = [.. solution.Select((angle, i) => Turned(angle, Narrowed(limits[i]), targets[i], halfTurn))];
        return placed.Contains(null) ? null : [.. placed.Select(angle => angle.Value)];
    }
}
