using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Builds the graph of a job: makes its inputs, and hands them to the planning of its kind.</summary>
internal sealed class Planner
{
    private readonly Binding[] axes;
    private readonly Binding[] settings;

    private Planner(Job job)
    {
        Job = job;
        AngleMath = AngleMath.For(job);
        Inputs = [.. job.Inputs.Select(port => Bind(port, isAlone: job.Inputs.Count == 1))];
        axes = [.. job.Axes.Select(port => Bind(port, isAlone: false))];
        Near = BindSetting(job.Near);
        (Binding? parent, Binding? mount) = (BindSetting(job.Parent), BindSetting(job.Mount));
        settings = [.. axes, .. new[] { Near, parent, mount }.OfType<Binding>()];
        Frames = new ReferenceFrames(AngleMath, job, parent, mount);
    }

    public Job Job { get; }

    public AngleMath AngleMath { get; }

    public Binding[] Inputs { get; }

    public Binding? Near { get; }

    public ReferenceFrames Frames { get; }

    /// <summary>The plan for one of the job's orders, or for all where the job is to choose among them.</summary>
    public static Plan Build(Job job, int order)
    {
        var planner = new Planner(job);
        if (job.Kind == JobKind.ChangeForm)
        {
            return Composition.ChangeForm(planner);
        }

        Port angles = job.Kind == JobKind.Extract ? job.Outputs[0] : job.Inputs[0];
        Plan plan = job.Kind switch
        {
            JobKind.Extract => new Extraction(planner).Plan(order),
            JobKind.Compose => Composition.Plan(planner, order),
            _ => AngleRates.Plan(planner, order),
        };
        return plan with { Lanes = planner.ChainOf(order).Reorder(angles.Places[order]) };
    }

    /// <summary>From the order of a port's members to the order of the product.</summary>
    public static Value[] Gather(Port port, IReadOnlyList<Value> held, AxisChain chain, int order) =>
        chain.Reorder(port.Places[order].Select(place => held[place]));

    /// <summary>From the order of the product to the order of a port's members.</summary>
    public static Value[] Scatter(Port port, IEnumerable<Value> angles, AxisChain chain, int order)
    {
        Value[] written = chain.Reorder(angles);
        return [.. Enumerable.Range(0, written.Length).OrderBy(i => port.Places[order][i]).Select(i => written[i])];
    }

    /// <summary>The angles that a port holds, perhaps as counts, in the order of the product.</summary>
    public Value[] Angles(Port port, IReadOnlyList<Value> held, AxisChain chain, int order) =>
        Gather(port, Counts.ToAngles(AngleMath, port, held), chain, order);

    public AxisChain ChainOf(int order) =>
        axes.Length > 0
            ? new AxisChain(axes.Select(axis => axis.Vector), Job.Options)
            : AxisChain.Of(Job.Orders[order], Job.Options);

    /// <summary>
    /// A plan that gives these values to the job's results. A setting with a value for each element is an input like
    /// any other.
    /// </summary>
    public Plan Finish(params Value[][] results) => new(
        AngleMath.Graph,
        [.. Inputs, .. settings.Where(setting => setting.Port.Spread != Spread.None)],
        [.. settings.Where(setting => setting.Port.Spread == Spread.None)],
        [.. Job.Results.Select((port, i) => new Binding(port, results[i]))]);

    private static string LocalName(Port port, Slot slot, bool isAlone)
    {
        if (isAlone && port.Form == RotationForm.Matrix)
        {
            return $"m{slot.Index / 3}{slot.Index % 3}";
        }

        if (port.Holder is null)
        {
            return slot.Name + "Value";
        }

        return isAlone
            ? char.ToLowerInvariant(slot.Name[0]) + slot.Name.Substring(1)
            : port.Holder.TrimStart('@') + slot.Name.Capitalized();
    }

    private Binding? BindSetting(Port? port) => port is null ? null : Bind(port, isAlone: false);

    private Binding Bind(Port port, bool isAlone) =>
        new(port, [.. port.Indexed.Select(slot => AngleMath.Graph.Input(LocalName(port, slot, isAlone)))]);
}
