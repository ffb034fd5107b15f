namespace EulerGen.Oracle;

/// <summary>Seeded random inputs.</summary>
public sealed class Draws(int seed)
{
    private readonly Random random = new(seed);

    public double Between(double least, double greatest) => least + (random.NextDouble() * (greatest - least));

    public int Below(int count) => random.Next(count);

    public bool OneIn(int odds) => Below(odds) == 0;

    public T Any<T>(IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    public double Sign() => random.Next(2) * 2 - 1;

    public double[] Angles(int count = 3, double halfTurn = Math.PI) =>
        [.. Enumerable.Range(0, count).Select(_ => Between(-halfTurn, halfTurn))];

    public double[] Direction() => Vectors.Unit([Normal(), Normal(), Normal()]);

    /// <summary>Uniform over all rotations.</summary>
    public Rotation Rotation() => new Rotation(Normal(), Normal(), Normal(), Normal()).Normalized();

    /// <summary>Angles whose middle one is a distance, in radians, to either side of either extreme.</summary>
    public double[] NearLock(Gimbal gimbal, double distance) =>
        Vectors.Scaled(
            [Between(-Math.PI, Math.PI), gimbal.Extremes[Below(2)] + (Sign() * distance), Between(-Math.PI, Math.PI)],
            gimbal.HalfTurn / Math.PI);

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Between(0, 2 * Math.PI));
}
