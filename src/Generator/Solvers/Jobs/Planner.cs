using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Builds the graph of a job: makes its inputs, and hands them to the solver that it needs.</summary>
internal sealed class Planner
{
    private readonly Binding[] axes;

    private Planner(Job job)
    {
        Job = job;
        AngleMath = AngleMath.For(job);
        bool isMatrix = job.Kind == JobKind.Extract && job.Form == RotationForm.Matrix;
        Inputs = [.. job.Inputs.Select(port => Bind(port, isMatrix, job.Inputs.Count > 1))];
        axes = [.. job.Axes.Select(port => Bind(port, false, true))];
        Near = job.Near is null ? null : Bind(job.Near, false, true);
    }

    public Job Job { get; }

    public AngleMath AngleMath { get; }

    public Binding[] Inputs { get; }

    public Binding? Near { get; }

    /// <summary>The plan for one of the job's orders, or for all where the job is to choose among them.</summary>
    public static Plan Build(Job job, int order)
    {
        var planner = new Planner(job);
        Port angles = job.Kind == JobKind.Extract ? job.Outputs[0] : job.Inputs[0];
        Plan plan = job.Kind switch
        {
            JobKind.Extract => new Extraction(planner).Plan(order),
            JobKind.Compose => planner.Compose(order),
            _ => planner.Rates(order),
        };
        return plan with { Lanes = planner.ChainOf(order).Reorder(angles.Places[order]) };
    }

    public static Vec Vector(Binding binding) => Vec.Of(i => binding.Values[i]);

    /// <summary>From the order of a port's members to the order of the product.</summary>
    public static Value[] Gather(Port port, IReadOnlyList<Value> held, AxisChain chain, int order) => chain.Reorder(port.Places[order].Select(place => held[place]));

    /// <summary>From the order of the product to the order of a port's members.</summary>
    public static Value[] Scatter(Port port, IEnumerable<Value> angles, AxisChain chain, int order)
    {
        Value[] written = chain.Reorder(angles);
        return [.. Enumerable.Range(0, written.Length).OrderBy(i => port.Places[order][i]).Select(i => written[i])];
    }

    /// <summary>The angles that a port holds, perhaps as counts, in the order of the product.</summary>
    public Value[] Angles(Port port, IReadOnlyList<Value> held, AxisChain chain, int order) =>
        Gather(port, Counts.ToAngles(AngleMath, port, held), chain, order);

    public AxisChain ChainOf(int order) => axes.Length > 0 ? new AxisChain(axes.Select(Vector), Job.Options) : AxisChain.Of(Job.Orders[order], Job.Options);

    /// <summary>A plan that gives these values to the job's outputs.</summary>
    public Plan Finish(params Value[][] results) =>
        new(AngleMath.Graph, Inputs, Near is null ? axes : [.. axes, Near], [.. Job.Outputs.Select((port, i) => new Binding(port, results[i]))]);

    private Binding Bind(Port port, bool isMatrix, bool withHolder) => new(port, [.. port.Indexed.Select(slot => AngleMath.Graph.Input(
        isMatrix ? $"m{slot.Index / 3}{slot.Index % 3}"
        : port.Holder is null ? slot.Name + "Value"
        : withHolder ? port.Holder.TrimStart('@') + slot.Name.Capitalized()
        : char.ToLowerInvariant(slot.Name[0]) + slot.Name.Substring(1)))]);

    private Plan Compose(int order)
    {
        AxisChain chain = ChainOf(order);
        Value[] angles = Angles(Inputs[0].Port, Inputs[0].Values, chain, order);
        IEnumerable<Value> results;
        if (Job.Form == RotationForm.Matrix)
        {
            Mat matrix = chain.Matrix(AngleMath, angles);
            results = (Job.Options.Passive ? matrix.Transposed : matrix).Items;
        }
        else
        {
            Quat q = chain.Quaternion(AngleMath, angles);
            q = Job.Options.Passive ? q.Conjugate : q;
            results = Job.Form == RotationForm.Quaternion ? q.Items : Job.Form == RotationForm.Gibbs ? (q.V / PlusZero(q.W)).Items : RotationVector(q).Items;
        }

        Value[] tidy = Job.Form == RotationForm.Quaternion ? AngleMath.Each("result", r => AngleMath.Tidy(r.Number("part")), [.. results]) : [.. results.Select(AngleMath.Tidy)];
        return Finish(tidy) with { Solved = chain.IsUsable & Mask.All(angles.Select(AngleMath.IsFinite)) };
    }

    private Vec RotationVector(Quat q)
    {
        Value sine = Sqrt(q.V.Norm).Named("sinHalf");
        Value half = AngleMath.InRadians.Arguments([new Complex(Abs(q.W), sine)], _ => "halfAngle")[0];
        return q.V * NegateIf(q.W < 0, Select(sine < 1e-10, 2, half * 2 / sine)).Named("factor");
    }

    private Plan Rates(int order)
    {
        AxisChain chain = ChainOf(order);
        var solver = new RatesSolver(AngleMath, chain, Angles(Inputs[0].Port, Inputs[0].Values, chain, order), Job.Options.WorldVelocity);
        Value[] results;
        Mask exact = true;
        if (Job.Kind == JobKind.RatesToVelocity)
        {
            results = solver.Velocity(Gather(Inputs[1].Port, Inputs[1].Values, chain, order)).Named("velocity").Items;
        }
        else
        {
            (Value[] rates, exact) = solver.Rates(Vector(Inputs[1]));
            results = Scatter(Job.Outputs[0], rates.Select((rate, place) => rate.Named("rate" + chain.Digit(place))), chain, order);
        }

        return Finish([.. results.Select(AngleMath.Tidy)]) with { Solved = exact & chain.IsUsable & Mask.All(results.Select(AngleMath.IsFinite)) };
    }
}
