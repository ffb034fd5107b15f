using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Plans every job that ends in a rotation or a direction.</summary>
internal static class Composition
{
    public static Plan Plan(Planner planner, int order)
    {
        (Job job, AngleMath math, AxisChain chain) = (planner.Job, planner.AngleMath, planner.ChainOf(order));
        Value[] angles = planner.Angles(planner.Inputs[0].Port, planner.Inputs[0].Values, chain, order);
        bool asMatrix = job.Form is RotationForm.Matrix or RotationForm.Direction && !job.HasReferences;
        GivenRotation composed = asMatrix
            ? new GivenRotation(null, chain.Matrix(math, angles))
            : new GivenRotation(chain.Quaternion(math, angles), null) { KnownNorm = 1 };
        GivenRotation whole = planner.Frames.Absolute(composed);

        var output = new RotationOutput(math, job);
        Mask areFinite = Mask.All(angles.Select(math.IsFinite));
        Vec Direction() => (whole.ToRotationMatrix() * planner.Frames.Forward()).Named("direction");
        Value[] results = job.Form == RotationForm.Direction
            ? output.Marked(whole.Valid & areFinite, Direction().Items, fillAVector: false)
            : output.Numbers(whole, job.Outputs[0]);
        return planner.Finish(results) with { Solved = chain.IsUsable & areFinite & whole.Valid & whole.Rigid };
    }

    /// <summary>From one form of rotation to another, through a change of basis.</summary>
    public static Plan ChangeForm(Planner planner)
    {
        (Job job, AngleMath math) = (planner.Job, planner.AngleMath);
        (Port from, Port to) = (job.Inputs[0], job.Outputs[0]);
        GivenRotation given = RotationInput.Read(math, planner.Inputs[0], job);

        // A quaternion keeps its norm, so that renaming its axes changes no digit.
        bool keepsItsNorm =
            from is { Form: RotationForm.Quaternion, HasIntegers: false } && to.Form == RotationForm.Quaternion;
        math.Graph.Step(Problem.TestTheInput);
        Mask valid =
            (given.Valid & (given.Quaternion is { } q ? math.IsUsableNorm(q.Norm.Named("norm")) : true)).Named("valid");
        GivenRotation changed =
            planner.Frames.Relative(given with { Valid = valid, KnownNorm = keepsItsNorm ? 1 : null });
        return planner.Finish(new RotationOutput(math, job).Numbers(changed, to)) with { Solved = valid & given.Rigid };
    }
}
