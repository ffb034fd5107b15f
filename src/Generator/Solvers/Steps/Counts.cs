using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Angles of an integer type, which are counts of the step. Values are in the order of a port's members.
/// </summary>
internal static class Counts
{
    /// <summary>The angles that an input holds.</summary>
    public static Value[] ToAngles(AngleMath math, Port port, IReadOnlyList<Value> held) =>
        Convert(math, port, held, "fromCount", r => math.Step!.Angle(r.Number("count")));

    /// <summary>What an output is to hold, given angles that are multiples of the step.</summary>
    public static Value[] FromAngles(AngleMath math, Port port, IReadOnlyList<Value> angles) =>
        Convert(math, port, angles, "count", r => math.Step!.Count(r.Number("angle")));

    /// <summary>The least and greatest count that a type holds.</summary>
    public static (double Least, double Greatest) Capacity(NumberType type)
    {
        double size = Math.Pow(2, type.Bits);
        return type.IsSigned ? (-size / 2, (size / 2) - 1) : (0, size - 1);
    }

    /// <summary>
    /// The job's limits. A result that follows earlier angles has no range, so where its type would
    /// overflow, the ends of that type are limits too.
    /// </summary>
    public static IEnumerable<Limit> Limits(Job job, int order)
    {
        if (!job.FollowsEarlierAngles() || AngleStep.Of(job) is not { } step)
        {
            return job.Limits;
        }

        Limit? OfType(int joint)
        {
            (double Least, double Greatest)[] capacities =
            [
                .. job.Outputs.Select(port => TypeOf(port, order, joint))
                    .Where(type => type.IsInteger && !step.Wraps(type, job.Turn()))
                    .Select(Capacity),
            ];
            return capacities.Length == 0 ? null : new Limit(
                joint,
                step.Angle(capacities.Max(capacity => capacity.Least)).Constant,
                step.Angle(capacities.Min(capacity => capacity.Greatest)).Constant);
        }

        return Enumerable.Range(0, job.Joints).Select(joint => job.LimitOf(joint) ?? OfType(joint)).OfType<Limit>();
    }

    /// <summary>The type of the member that holds a joint's angle.</summary>
    public static NumberType TypeOf(Port port, int order, int joint) =>
        port.Indexed.ElementAt(port.Places[order][joint]).Type;

    private static Value[] Convert(
        AngleMath math, Port port, IReadOnlyList<Value> values, string name, Func<Routine, Value> formula)
    {
        bool[] isCount = [.. port.Indexed.Select(slot => slot.Type.IsInteger)];
        if (!isCount.Contains(true))
        {
            return [.. values];
        }

        math.Graph.Step("An integer angle is a count of steps.");
        Value[] converted = math.Each(name, formula, values);
        return [.. values.Select((value, i) => isCount[i] ? converted[i] : value)];
    }
}
