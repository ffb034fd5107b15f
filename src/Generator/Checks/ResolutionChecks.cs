using System.Globalization;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Checks;

/// <summary>Finds what is wrong with a job's <c>Resolution</c>, or with integer angles that lack one.</summary>
internal static class ResolutionChecks
{
    private static readonly NumberType[] RoomyTypes =
        [NumberType.Integer("short", 16, isSigned: true), NumberType.Integer("int", 32, isSigned: true)];

    /// <summary>The reason and its remedy, or null where all is well.</summary>
    public static string? WhyInvalid(Job job)
    {
        if (job.Options.Resolution is not { } size)
        {
            return WhyAStepIsNeeded(job);
        }

        if (!(size > 0 && size <= double.MaxValue))
        {
            return $"Resolution is {Text(size)}. Give a step above zero, such as 0.01, or remove it.";
        }

        AngleStep step = AngleStep.Of(job)!;
        if (job.Kind != JobKind.Extract)
        {
            return WhyTooCoarse(job, step);
        }

        return WhyTooCoarse(job, step)
            ?? WhyTooFine(job, step)
            ?? WhyLimitsAreEmpty(job, step)
            ?? WhyCountsOverflow(job, step);
    }

    private static string? WhyAStepIsNeeded(Job job)
    {
        IEnumerable<Port> angles =
            job.Inputs.Concat(job.Settings).Concat(job.Outputs).Where(port => port.Places.Count > 0);
        if (angles.SelectMany(port => port.Indexed).FirstOrDefault(slot => slot.Type.IsInteger) is not { } counted)
        {
            return null;
        }

        string turn = job.Options.Degrees ? "360.0" : "2 * System.Math.PI";
        return $"Angles of type {counted.Type.Keyword} are counts of a step, and none is given. Add Resolution = 1 "
            + $"for whole {Unit(job)}s, Resolution = 0.01 for hundredths, or Resolution = {turn} / 65536 for 16-bit "
            + "binary angles.";
    }

    /// <summary>With three joints, a step above a quarter turn could round every pose to a lock.</summary>
    private static string? WhyTooCoarse(Job job, AngleStep step)
    {
        (double greatest, string name) = job.Joints == 3 ? (job.Turn() / 4, "a quarter") : (job.Turn() / 2, "half a");
        return (float)step.Size <= (float)greatest
            ? null
            : $"Resolution is {Text(step.Size)} {Unit(job)}s, which is more than {name} turn. "
                + "Give a smaller step, or check Unit.";
    }

    private static string? WhyTooFine(Job job, AngleStep step)
    {
        bool inSingle = job.Outputs.SelectMany(port => port.Indexed).Any(slot => slot.Type == NumberType.Single);

        // Neighbouring multiples must be different numbers, and a count must leave a bit for its half.
        double finest = job.GreatestAngle() * (inSingle ? Arithmetic.SingleEpsilon : Arithmetic.DoubleEpsilon);
        return step.Size >= finest
            ? null
            : $"Resolution is {Text(step.Size)}, but {(inSingle ? "float" : "double")} tells angles of up to "
                + $"{Text(job.GreatestAngle())} apart only by steps of {Text(finest)}. "
                + $"Give a larger step{(inSingle ? ", or use double" : "")}.";
    }

    private static string? WhyLimitsAreEmpty(Job job, AngleStep step)
    {
        bool inSingle = StoresSingles(job);
        Limit? empty = job.Limits.FirstOrDefault(
            limit => step.CountAtLeast(limit.Min, inSingle) > step.CountAtMost(limit.Max, inSingle));
        return empty is null
            ? null
            : $"The limit of joint {Text(empty.Index)}, from {Text(empty.Min)} to {Text(empty.Max)}, holds no multiple "
                + $"of {Text(step.Size)}. Widen it, or give a smaller Resolution.";
    }

    private static string? WhyCountsOverflow(Job job, AngleStep step) => (
        from port in job.Outputs
        from order in Enumerable.Range(0, job.Orders.Count)
        from joint in Enumerable.Range(0, job.Joints)
        let type = Counts.TypeOf(port, order, joint)
        where type.IsInteger && !step.Wraps(type, job.Turn())
        let counts = CountsOf(job, step, job.Orders[order], joint, type)
        where !Holds(type, counts)
        select Overflow(job, step, type, counts)).FirstOrDefault();

    private static string Overflow(Job job, AngleStep step, NumberType type, (double Least, double Greatest) counts)
    {
        string wider = RoomyTypes.FirstOrDefault(each => Holds(each, counts))?.Keyword ?? "double";
        string turn = job.Options.Degrees ? "360.0" : "2 * System.Math.PI";
        return $"In steps of {Text(step.Size)}, an angle runs from {Whole(counts.Least)} to {Whole(counts.Greatest)}, "
            + $"which {type.Keyword} cannot hold. Use {wider}, or write Resolution = {turn} / "
            + $"{Whole(Math.Pow(2, type.Bits))}, with which {type.Keyword} wraps after one turn.";
    }

    /// <summary>The least and greatest count that a joint's result can be.</summary>
    private static (double Least, double Greatest) CountsOf(
        Job job, AngleStep step, Order order, int joint, NumberType type)
    {
        bool inSingle = StoresSingles(job);
        double AtMost(double angle) => step.CountAtMost(angle, inSingle);
        double Below(double angle) => step.CountAtLeast(angle, inSingle) - 1;
        if (job.LimitOf(joint) is { } limit)
        {
            return (-AtMost(-limit.Min), AtMost(limit.Max));
        }

        // Angles that follow earlier ones stay within their type, which need only hold one turn.
        double turn = job.Turn();
        if (job.FollowsEarlierAngles())
        {
            return type.IsSigned ? (-AtMost(turn / 2) - 1, AtMost(turn / 2) + 1) : (0, AtMost(turn) + 1);
        }

        if (joint == 1 && IsAlwaysCanonical(job, order))
        {
            if (order.Axes[0].Coordinate == order.Axes[2].Coordinate)
            {
                return (0, AtMost(turn / 2));
            }

            if (!job.Options.Positive)
            {
                return (-AtMost(turn / 4), AtMost(turn / 4));
            }
        }

        return job.Options.Positive ? (0, Below(turn)) : (-Below(turn / 2), AtMost(turn / 2));
    }

    private static bool IsAlwaysCanonical(Job job, Order order) =>
        job.Options.Prefer == Preference.Canonical && job.Limits.Count == 0 && job.Outputs.Count == 1
        && order.Axes.Count(axis => axis.Coordinate >= 0) == 3;

    private static bool Holds(NumberType type, (double Least, double Greatest) counts) =>
        Counts.Capacity(type).Least <= counts.Least && counts.Greatest <= Counts.Capacity(type).Greatest;

    private static bool StoresSingles(Job job) => WorkingPrecision.Of(job) is { IsDouble: false } or { Narrows: true };

    private static string Unit(Job job) => job.Options.Degrees ? "degree" : "radian";

    private static string Text(double number) => number.ToString("G6", CultureInfo.InvariantCulture);

    private static string Whole(double number) => (number + 0.0).ToString("F0", CultureInfo.InvariantCulture);
}
