namespace EulerGen.Tests.Choice;

/// <summary>Searches by enumeration, in degrees. It starts from the two solutions that a plain method gives.</summary>
public static class BruteForce
{
    /// <summary>
    /// Each solution of a both-solutions result, with up to three whole turns either way on each angle.
    /// </summary>
    public static IEnumerable<double[]> AllTurns(double[] bothSolutions) =>
        from solution in bothSolutions[1..7].Chunk(3).Take((int)bothSolutions[0])
        from turns in Enumerable.Range(0, 343)
        select new[]
        {
            solution[0] + (360 * ((turns % 7) - 3)),
            solution[1] + (360 * ((turns / 7 % 7) - 3)),
            solution[2] + (360 * ((turns / 49) - 3)),
        };

    public static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());

    public static double Cost(string prefer, double[] angles) =>
        angles.Sum(angle => prefer == "LeastGibbs" ? Math.Pow(Math.Tan(angle * Math.PI / 360), 2) : Math.Abs(angle));

    public static bool Fits(double[] angles, double[][] limits, double slack = 0) =>
        angles.Zip(limits).All(joint =>
            joint.Second is null || (joint.First >= joint.Second[0] - slack && joint.First <= joint.Second[1] + slack));

    public static string Attributes(double[][] limits) =>
        string.Concat(limits.Select((limit, i) => limit is null ? "" : $"[AngleLimit({i}, {Suite.List(limit)})]"));
}
