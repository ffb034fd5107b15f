using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>A chain's solutions for the input of an extraction, and the verdicts on that input.</summary>
internal sealed record Solved(Solutions Solutions, Mask Valid, Mask Rigid)
{
    /// <summary>The rotation that was solved for, if the input is a whole one.</summary>
    public GivenRotation? Rotation { get; init; }

    /// <summary>The directions that were solved for, if the input is a pair of them.</summary>
    public Aiming? Aiming { get; init; }
}

/// <summary>Brings the input of an extraction to the solver that suits it.</summary>
internal sealed class Problem(Planner planner)
{
    public const string TestTheInput = "Test whether the input is usable.";

    private readonly Job job = planner.Job;
    private readonly AngleMath math = planner.AngleMath;
    private readonly Lazy<IncomingAngles> incoming = new(() => new IncomingAngles(planner));

    // One rotation serves every order that is tried, but angles compose differently for the two kinds of solver.
    private readonly Dictionary<bool, GivenRotation> rotations = [];

    public Solved Solve(AxisChain chain)
    {
        if (job.Form is RotationForm.Aim or RotationForm.Direction)
        {
            Aiming aiming = Directions();
            Solutions aimed = AimSolver.Solve(math, chain, aiming.From, aiming.To);
            return new Solved(aimed, aiming.Valid, aiming.Rigid) { Aiming = aiming };
        }

        bool converts = job.Form == RotationForm.Angles;
        if (converts && !job.NeedsTheClosestWithinLimits() && incoming.Value.CopiedTo(chain) is { } copied)
        {
            math.Graph.Step(TestTheInput);
            return new Solved(copied, incoming.Value.AreFinite, true);
        }

        GivenRotation given = Rotation(asMatrix: converts && chain.IsEuler && !job.HasReferences);
        Solutions solutions = RotationSolver.Solve(math, chain, given, job.Options);
        math.Graph.Step(TestTheInput);
        Mask hasAUsableNorm =
            given.Quaternion is { } q ? math.IsUsableNorm(solutions.Norm ?? q.Norm.Named("norm")) : true;
        return new Solved(solutions, given.Valid & hasAUsableNorm, given.Rigid) { Rotation = given };
    }

    private Vec Input(int index) => planner.Inputs[index].Vector;

    private Aiming Directions()
    {
        math.Graph.Step("The directions, as unit vectors.");
        if (job.Form == RotationForm.Direction)
        {
            return planner.Frames.Relative(planner.Frames.Forward(), Input(0));
        }

        return job.Options.Passive
            ? planner.Frames.Relative(Input(1), Input(0))
            : planner.Frames.Relative(Input(0), Input(1));
    }

    private GivenRotation Rotation(bool asMatrix)
    {
        if (!rotations.TryGetValue(asMatrix, out GivenRotation? given))
        {
            rotations[asMatrix] = given = planner.Frames.Relative(Read(asMatrix));
        }

        return given;
    }

    private GivenRotation Read(bool asMatrix)
    {
        if (job.Form == RotationForm.Align)
        {
            GivenRotation aligned = VectorInputs.FromAlignment(math, Input(0), Input(1), Input(2), Input(3));
            return job.Options.Passive ? aligned.Inverse() : aligned;
        }

        return job.Form == RotationForm.Angles
            ? incoming.Value.Compose(asMatrix)
            : RotationInput.Read(math, planner.Inputs[0], job);
    }
}
