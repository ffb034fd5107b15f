using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Plans every job that ends in angles: read the rotation, solve, choose, and mark bad input.</summary>
internal sealed class Extraction
{
    private readonly Planner planner;
    private readonly Job job;
    private readonly AngleMath math;
    private readonly Value[]? previous;

    // One pose serves every order that is tried, but angles compose differently for the two kinds of solver.
    private readonly Dictionary<bool, GivenRotation> rotations = [];

    public Extraction(Planner planner)
    {
        (this.planner, job, math) = (planner, planner.Job, planner.AngleMath);
        previous = job.Options.Continuous
            ? [.. job.Outputs[0].Indexed.Select(slot => math.Graph.Input($"previous{slot.Index}"))]
            : planner.Near?.Values;
    }

    public Plan Plan(int order)
    {
        Outcome best = Solve(order);
        for (int other = 1; job.ChoosesOrder && other < job.Orders.Count; other++)
        {
            best = Better(best, Solve(other));
        }

        Mask valid = best.Valid;
        return planner.Finish(best.Results) with
        {
            Solved = (valid & best.Solved).Named("solved"),
            HasSecond = best.HasSecond,
            Locked = valid & best.Locked,
            OrderIndex = best.OrderIndex,
            Carried = job.Options.Continuous ? previous! : [],
        };
    }

    private Value[] OrNaN(Mask valid, Value[] angles)
    {
        bool needsTidying = math.Arithmetic.Narrows || job.Limits.Count > 0;
        var mark = new Routine("result", r => [Select(r.Condition("valid"), needsTidying ? math.Tidy(r.Number("angle")) : r.Number("angle"), double.NaN)]) { MarksBadInput = true };
        return math.Graph.Map(mark, angles.Select(angle => new[] { valid.Value, angle }), row => "result" + row);
    }

    private Outcome Better(Outcome best, Outcome next)
    {
        Mask wins = (next.Valid & (!best.Valid | next.Rank.Beats(math, best.Rank))).Named("isCheaper");
        return new Outcome(
            [.. best.Results.Select((angles, i) => math.Either("cheapest", wins, next.Results[i], angles))],
            new Candidate([], Select(wins, next.Rank.Violation, best.Rank.Violation).Named("leastViolation"), [Select(wins, next.Rank.Cost, best.Rank.Cost).Named("leastCost")]),
            best.Valid | next.Valid,
            Mask.Select(wins, next.Solved, best.Solved),
            Mask.Select(wins, next.HasSecond, best.HasSecond),
            Mask.Select(wins, next.Locked, best.Locked),
            Select(wins, next.OrderIndex, best.OrderIndex).Named("cheapestOrder"));
    }

    private Outcome Solve(int order)
    {
        AxisChain chain = planner.ChainOf(order);
        (Solutions solutions, Mask valid, Mask rigid) = Solve(chain);
        solutions = Refinement.Apply(math, chain, solutions, job);
        valid = (valid & chain.IsUsable).Named("valid");
        Value[]? near = previous is null ? null : planner.Angles(job.Options.Continuous ? job.Outputs[0] : job.Near!, previous, chain, order);
        var picker = new SolutionPicker(math, chain, solutions, job.Options, Counts.Limits(job, order));
        (Candidate best, Value[] other, Mask hasOther) = picker.Choose(near);

        math.Graph.Step("Bad input gives NaN.");
        Value[] Held(Port port, Value[] angles) =>
            Counts.FromAngles(math, port, Planner.Scatter(port, OrNaN(valid, angles), chain, order));

        // Any order that reaches the pose ranks above all that do not.
        Value shortfall = best.Violation + Select(solutions.Reachable, 0, solutions.Miss + 1);
        return new Outcome(
            [.. job.Outputs.Select((port, i) => Held(port, i == 0 ? best.Angles : other))],
            best with { Violation = shortfall.Named("shortfall") },
            valid,
            rigid & solutions.Reachable & best.Fits,
            hasOther,
            solutions.Locked & solutions.Reachable,
            order);
    }

    private (Solutions Solutions, Mask Valid, Mask Rigid) Solve(AxisChain chain)
    {
        if (job.Form == RotationForm.Aim)
        {
            (Vec from, Vec to) = (Input(0).Direction("start"), Input(1).Direction("goal"));
            return (AimSolver.Solve(math, chain, job.Options.Passive ? to : from, job.Options.Passive ? from : to), from.Norm + to.Norm > 1, true);
        }

        if (job.Form == RotationForm.Angles && Incoming() is var (source, angles, finite) && TrivialConversion.Solve(math, source, angles, chain) is { } copied)
        {
            return (copied, finite, true);
        }

        bool wantsMatrix = job.Form == RotationForm.Angles && chain.IsEuler;
        if (!rotations.TryGetValue(wantsMatrix, out GivenRotation? given))
        {
            given = Read(wantsMatrix);

            // In a conversion both sides are passive, which cancels.
            rotations[wantsMatrix] = given = job.Options.Passive && job.Form != RotationForm.Angles ? given.Inverse() : given;
        }

        Solutions solutions = RotationSolver.Solve(math, chain, given, job.Options);
        return (solutions, given.Valid & (given.Quaternion is { } q ? math.IsUsableNorm(solutions.Norm ?? q.Norm.Named("norm")) : true), given.Rigid);
    }

    private GivenRotation Read(bool wantsMatrix)
    {
        Value[] numbers = planner.Inputs[0].Values;
        switch (job.Form)
        {
            case RotationForm.Quaternion:
                return VectorInputs.FromQuaternion(Quat.Of(i => numbers[i]));
            case RotationForm.Matrix:
                return MatrixInput.Read(math, Mat.FromRowOrder(numbers), job.Options.Scale);
            case RotationForm.HalfTurn:
                return VectorInputs.FromHalfTurn(Input(0));
            case RotationForm.Gibbs:
                return VectorInputs.FromGibbs(Input(0));
            case RotationForm.RotationVector:
                return VectorInputs.FromRotationVector(math, Input(0));
            case RotationForm.Align:
                return VectorInputs.FromAlignment(math, Input(0), Input(1), Input(2), Input(3));
            default:
                (AxisChain source, Value[] angles, Mask finite) = Incoming();
                return new GivenRotation(wantsMatrix ? null : source.Quaternion(math, angles), wantsMatrix ? source.Matrix(math, angles) : null) { Valid = finite };
        }
    }

    private Vec Input(int index) => Planner.Vector(planner.Inputs[index]);

    private (AxisChain Chain, Value[] Angles, Mask Finite) Incoming()
    {
        AxisChain chain = AxisChain.Of(job.From!, job.Options);
        Value[] angles = planner.Angles(planner.Inputs[0].Port, planner.Inputs[0].Values, chain, 0);
        return (chain, angles, Mask.All(angles.Select(math.IsFinite)));
    }

    private sealed record Outcome(Value[][] Results, Candidate Rank, Mask Valid, Mask Solved, Mask HasSecond, Mask Locked, Value OrderIndex);
}
