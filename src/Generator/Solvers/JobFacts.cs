using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>What several parts of the solvers ask about a job.</summary>
internal static class JobFacts
{
    /// <summary>A whole turn, in the job's unit.</summary>
    public static double Turn(this Job job) => job.Options.Degrees ? 360 : 2 * Math.PI;

    /// <summary>Whether results are those nearest to earlier ones, and so have no range.</summary>
    public static bool FollowsEarlierAngles(this Job job) => job.Near is not null || job.Options.Continuous;

    /// <summary>The limit of a joint, counted as written.</summary>
    public static Limit? LimitOf(this Job job, int joint) => job.Limits.FirstOrDefault(limit => limit.Index == joint);

    /// <summary>The greatest magnitude of an angle that stays in its range or within its limits.</summary>
    public static double GreatestAngle(this Job job)
    {
        double range = job.Options.Positive ? job.Turn() : job.Turn() / 2;
        return job.Limits.Select(limit => Math.Max(-limit.Min, limit.Max)).Append(range).Max();
    }
}
