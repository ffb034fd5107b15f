using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// The steps between the rotation r of a signature and the R that its angles compose to: r = Parent·R·Mount, and a
/// change of basis. They come before and after the solvers, which know nothing of them.
/// </summary>
internal sealed class ReferenceFrames
{
    private readonly Job job;
    private readonly AngleMath math;
    private readonly GivenRotation? parent;
    private readonly GivenRotation? mount;
    private readonly AxisMap world;
    private readonly AxisMap body;

    public ReferenceFrames(AngleMath math, Job job, Binding? parent, Binding? mount)
    {
        (this.math, this.job) = (math, job);
        this.parent = parent is null ? null : AsQuaternion(RotationInput.Read(math, parent, job));
        this.mount = mount is null ? null : AsQuaternion(RotationInput.Read(math, mount, job));
        (world, body) = MapsOf(job);
    }

    /// <summary>False where the parent or the mount names no rotation, apart from its norm.</summary>
    private Mask Valid => Mask.All(References.Select(reference => reference.Valid));

    private Mask Rigid => Mask.All(References.Select(reference => reference.Rigid));

    private IEnumerable<GivenRotation> References => new[] { parent, mount }.OfType<GivenRotation>();

    private string ReferencesInWords => (parent, mount) switch
    {
        (_, null) => "the parent",
        (null, _) => "the mount",
        _ => "the parent and the mount",
    };

    /// <summary>
    /// What acts on the left of R, and on the right. Under a parent, the "world" of R is that parent's body.
    /// </summary>
    public static (AxisMap World, AxisMap Body) MapsOf(Job job) => job.Basis is { } basis
        ? (job.Parent is null ? basis.World : basis.Body, basis.Body)
        : (AxisMap.Identity, AxisMap.Identity);

    /// <summary>R in the result's system, from an r that is given.</summary>
    public GivenRotation Relative(GivenRotation given)
    {
        if (!job.HasReferences)
        {
            return Changed(given);
        }

        Quat q = given.ToQuaternion();
        math.Graph.Step($"Take out {ReferencesInWords}.");
        q = parent?.Quaternion is { } outer ? (outer.Conjugate * q).Named("local") : q;
        q = mount?.Quaternion is { } inner ? (q * inner.Conjugate).Named("unmounted") : q;
        return Changed(new GivenRotation(q, null) { Valid = given.Valid & Valid, Rigid = given.Rigid & Rigid });
    }

    /// <summary>r in the result's system, from an R that is composed.</summary>
    public GivenRotation Absolute(GivenRotation composed)
    {
        if (!job.HasReferences)
        {
            return Changed(composed);
        }

        Quat q = Changed(composed).ToQuaternion();
        math.Graph.Step($"Multiply by {ReferencesInWords}.");
        q = parent?.Quaternion is { } outer ? (outer * q).Named("carried") : q;
        q = mount?.Quaternion is { } inner ? (q * inner).Named("mounted") : q;
        return new GivenRotation(q, null) { Valid = Valid & math.IsUsableNorm(q.Norm.Named("norm")), Rigid = Rigid };
    }

    /// <summary>
    /// The unit vectors that R must take one to the other, in the result's system, given those for r.
    /// </summary>
    public Aiming Relative(Vec start, Vec goal)
    {
        Vec mounted = mount?.Quaternion is { } inner
            ? (inner.ToScaledMatrix() * start.Direction("given")).Named("mounted")
            : start;
        Vec local = parent?.Quaternion is { } outer
            ? (outer.Conjugate.ToScaledMatrix() * goal.Direction("wanted")).Named("local")
            : goal;
        (Vec from, Vec to) = (body.Apply(mounted).Direction("start"), world.Apply(local).Direction("goal"));
        Mask haveUsableNorms =
            Mask.All(References.Select(reference => math.IsUsableNorm(reference.Quaternion!.Value.Norm)));
        return new Aiming(from, to, (from.Norm + to.Norm > 1) & Valid & haveUsableNorms, Rigid);
    }

    /// <summary>The forward axis, which is in the system of the angles, in that of r.</summary>
    public Vec Forward()
    {
        Axis forward = job.Forward!.Value;
        bool anglesAreTheResult = job.Kind == JobKind.Extract;
        return (anglesAreTheResult ? body.Inverse : body).Apply(forward).ToVec();
    }

    private static GivenRotation AsQuaternion(GivenRotation given) =>
        new(given.ToQuaternion(), null) { Valid = given.Valid, Rigid = given.Rigid };

    private GivenRotation Changed(GivenRotation given)
    {
        if (job.Basis is null)
        {
            return given;
        }

        math.Graph.Step("Change the basis.");
        return given.InBasis(world, body);
    }
}

/// <summary>A unit vector, where it is to point, and the verdicts on the input.</summary>
internal sealed record Aiming(Vec From, Vec To, Mask Valid, Mask Rigid);
