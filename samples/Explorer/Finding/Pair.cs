namespace EulerGen.Explorer;

/// <summary>A rotation and its angles, as they were pasted.</summary>
internal sealed record Pair(string RotationText, string AnglesText)
{
    /// <summary>What Unity shows for one object.</summary>
    public static readonly Pair Sample = new("(0.1277, 0.1449, 0.2393, 0.9515)", "X 10  Y 20  Z 30");
}
