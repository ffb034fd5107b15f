namespace EulerGen.Tests.Properties;

/// <summary>
/// What stands between the rotation R that angles compose to and the rotation r of a signature: a change
/// of basis, and r = Parent·R·Mount in r's own system.
/// </summary>
public sealed record Frames(Declaration Declaration, Rotation Parent, Rotation Mount)
{
    private static readonly Rotation[] TurnsOfACube =
        [.. Sweeps.QuarterTurns().Select(Gimbal.Of("ZYX", degrees: true).Compose)];

    private (string From, string To) BodyTriples => (Declaration.Systems.From[^3..], Declaration.Systems.To[^3..]);

    /// <summary>The change of the body's axes, without its mirror.</summary>
    public Rotation Body { get; } = Between(Declaration.Systems.From[^3..], Declaration.Systems.To[^3..]);

    /// <summary>
    /// The change of the axes that R is measured from. Under a parent they are that parent's body axes.
    /// </summary>
    public Rotation World { get; } = Declaration.Has("parent")
        ? Between(Declaration.Systems.From[^3..], Declaration.Systems.To[^3..])
        : Between(Declaration.Systems.From[..3], Declaration.Systems.To[..3]);

    /// <summary>The r that is to be given for the angles of a pose to come out.</summary>
    public Rotation GivenFor(Rotation pose) => Parent * World.Inverse * pose * Body * Mount;

    /// <summary>The pose whose angles come out of a given r.</summary>
    public Rotation PoseOf(Rotation given) => World * Parent.Inverse * given * Mount.Inverse * Body.Inverse;

    /// <summary>The r that comes out of the angles of a pose.</summary>
    public Rotation ResultOf(Rotation pose) => Parent * World * pose * Body.Inverse * Mount;

    public double[] ToResultAxes(double[] inBody) => Basis.ChangedVector(inBody, BodyTriples.From, BodyTriples.To);

    public double[] ToInputAxes(double[] inBody) => Basis.ChangedVector(inBody, BodyTriples.To, BodyTriples.From);

    private static Rotation Between(string from, string to)
    {
        double mirror = Basis.Handedness(from) * Basis.Handedness(to);
        bool Matches(Rotation turn, double[] axis) =>
            Vectors.Dot(turn.Apply(axis), Basis.ChangedVector(axis, from, to)) * mirror > 0.9;

        return from == to
            ? Rotation.Identity
            : TurnsOfACube.First(turn => Matches(turn, [1, 0, 0]) && Matches(turn, [0, 1, 0]));
    }
}
