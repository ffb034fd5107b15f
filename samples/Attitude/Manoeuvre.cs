namespace EulerGen.Samples;

/// <summary>A banked aircraft pulls up through the vertical, slowest at the top.</summary>
internal static class Manoeuvre
{
    public static IEnumerable<Sample> Samples() => Enumerable.Range(-10, 21).Select(step =>
    {
        Quat q = Converter.Compose(yaw: 40, pitch: 90 + (60 * Math.Pow(step / 10.0, 5)), roll: 15);
        return new Sample($"{(step + 10) / 10.0:0.0}", q.ToSingle());
    });
}
