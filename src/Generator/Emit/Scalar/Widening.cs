using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Holds a float method's geometry in doubles: what leads to a kernel, or follows from a sine. Unity's Mono
/// computes in double anyway, and converts twice for each float local. Angles stay floats, since ranges and
/// limits must hold as they are stored.
/// </summary>
internal sealed class Widening : GraphCopy
{
    private readonly bool[] isWide;

    private Widening(Graph graph, Value[] roots)
    {
        int[] uses = graph.CountUses(roots);
        IEnumerable<Node> results = graph.Nodes.Where(node => uses[node.Id] > 0 && HasWideKernel(node));
        int[] usesBeforeKernels = graph.CountUses(results.SelectMany(result => result.Needs));
        bool[] followsAngle = graph.Downstream(IsAngle);
        bool[] followsKernel = graph.Downstream(HasWideKernel);

        bool IsGeometry(Node node) =>
            (usesBeforeKernels[node.Id] > 0 || followsKernel[node.Id]) && !followsAngle[node.Id];
        isWide = [.. graph.Nodes.Select(node => node.Op switch
        {
            Op.Result => HasWideKernel(node),
            Op.PlusZero => false,
            _ => IsGeometry(node),
        })];
    }

    public static Plan Of(Plan plan, Job job)
    {
        Value[] roots = [.. plan.Roots(job)];
        var copy = new Widening(plan.Graph, roots);
        copy.Run(plan.Graph, roots, _ => false);

        // A continuous batch keeps these in locals of its own.
        foreach (Value carried in plan.Carried)
        {
            copy[carried].Node!.IsWide = false;
        }

        return PlanCopy.Of(plan, copy, copy.Narrowed);
    }

    protected override Value Operand(Node user, Value operand) =>
        isWide[user.Id] || (user.IsMask && operand.Node is { } node && !IsAngle(node))
            ? this[operand]
            : Narrowed(operand);

    protected override Value[][] Call(Routine routine, Value[][] rows) => Graph.Map(routine.Widened ?? routine, rows);

    protected override void Copied(Node original, Node copy) => copy.IsWide = isWide[original.Id];

    private static bool IsAngle(Node node) => node.Source is { GivesAngles: true };

    private static bool HasWideKernel(Node node) => node.Source?.Widened is not null;

    private Value Narrowed(Value original)
    {
        if (original.Node is not { IsMask: false } node || !isWide[node.Id])
        {
            return this[original];
        }

        // An angle too small for a float must not become −0.
        Value rounded = Value.ToSingle(this[new Value(node)]);
        rounded = IsAngle(node) ? Value.PlusZero(rounded) : rounded;
        return original.Negated ? -rounded : rounded;
    }
}
