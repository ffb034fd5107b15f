namespace EulerGen.Tests.Support;

public static class Sweeps
{
    /// <summary>
    /// EULERGEN_EFFORT multiplies the number of random cases, for a longer search than CI has time for.
    /// </summary>
    public static readonly int Effort =
        int.TryParse(Environment.GetEnvironmentVariable("EULERGEN_EFFORT"), out int effort) ? effort : 1;

    public static TheoryData<string> Precisions => ["float", "double"];

    public static IEnumerable<(string Order, bool Extrinsic)> OrdersAndFrames =>
        Gimbal.Orders.SelectMany(order => new[] { (order, false), (order, true) });

    /// <summary>Random rotations, then rotations from 1 rad down to 0 from each lock or end of reach.</summary>
    public static IEnumerable<Rotation> Poses(Gimbal gimbal, Precision precision, Draws draws, int count)
    {
        for (int i = 0; i < count * Effort; i++)
        {
            yield return gimbal.Compose(draws.Angles(3, gimbal.HalfTurn));
            yield return gimbal.Compose(draws.NearLock(gimbal, Math.Pow(precision.Epsilon / 4, draws.Between(0, 1))));
            yield return gimbal.Compose(
                draws.NearLock(gimbal, i % 4 == 0 ? 0 : draws.Between(0, 12) * precision.Epsilon));
        }
    }

    /// <summary>All triples of whole quarter turns, in degrees.</summary>
    public static IEnumerable<double[]> QuarterTurns() => Enumerable.Range(0, 64)
        .Select(i => new double[] { (i % 4 * 90) - 90, (i / 4 % 4 * 90) - 90, (i / 16 * 90) - 90 });
}
