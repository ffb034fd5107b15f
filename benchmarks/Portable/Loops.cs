using System.Numerics;

namespace EulerGen.Benchmarks;

/// <summary>
/// Every measured loop. Each is written out, so that a runtime may inline the textbook as freely as us.
/// </summary>
internal static class Loops
{
    public const int Count = 16384;

    private static readonly Random Random = new(2718);
    private static readonly Quaternion[] Rotations = [.. Enumerable.Range(0, Count).Select(_ => Rotation())];
    private static readonly Vector3[] Angles = [.. Rotations.Select(_ => new Vector3(Angle(), Angle(), Angle()))];
    private static readonly Vector3[] Extracted = new Vector3[Count];
    private static readonly Quaternion[] Composed = new Quaternion[Count];

    public static (string Name, Action Run)[] All =>
    [
        ("call quaternion", () => Extract(Rotations, Extracted)),
        ("Textbook", () => ExtractByTextbook(Rotations, Extracted)),
        ("call compose", () => Compose(Angles, Composed)),
        ("Textbook, compose", () => ComposeByTextbook(Angles, Composed)),
        ("call deterministic", () => Replay(Rotations, Extracted)),
#if NET
        ("batch quaternion", () => Ours.Angles(Rotations, Extracted)),
        ("batch compose", () => Ours.Compose(Angles, Composed)),
#endif
    ];

    private static void Extract(Quaternion[] q, Vector3[] angles)
    {
        for (int i = 0; i < q.Length; i++)
        {
            angles[i] = Ours.Angles(q[i]);
        }
    }

    private static void Replay(Quaternion[] q, Vector3[] angles)
    {
        for (int i = 0; i < q.Length; i++)
        {
            angles[i] = Ours.Replayed(q[i]);
        }
    }

    private static void ExtractByTextbook(Quaternion[] q, Vector3[] angles)
    {
        for (int i = 0; i < q.Length; i++)
        {
            angles[i] = Textbook.Angles(q[i]);
        }
    }

    private static void Compose(Vector3[] angles, Quaternion[] q)
    {
        for (int i = 0; i < angles.Length; i++)
        {
            q[i] = Ours.Compose(angles[i]);
        }
    }

    private static void ComposeByTextbook(Vector3[] angles, Quaternion[] q)
    {
        for (int i = 0; i < angles.Length; i++)
        {
            q[i] = Textbook.Compose(angles[i]);
        }
    }

    private static float Angle() => (float)(((2 * Random.NextDouble()) - 1) * Math.PI);

    /// <summary>Uniform over all rotations, by Shoemake's method.</summary>
    private static Quaternion Rotation()
    {
        float share = (float)Random.NextDouble();
        (float a, float b) = (MathF.Sqrt(share), MathF.Sqrt(1 - share));
        (float first, float second) = (Angle(), Angle());
        return new Quaternion(a * MathF.Sin(first), a * MathF.Cos(first), b * MathF.Sin(second), b * MathF.Cos(second));
    }
}
