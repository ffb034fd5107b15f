using EulerGen.Generator.Algebra;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Fits a solver's plan to the host that it is printed for.</summary>
internal static class HostPlan
{
    // Processors make NaNs of either sign, and pass on different payloads.
    private static readonly Routine OneNaN = new("same", r =>
    {
        Value number = r.Number("number");
        return [Value.Select(number.EqualTo(number), number, double.NaN)];
    });

    public static Plan Of(MethodContext context, Plan plan)
    {
        if (context.IsDeterministic)
        {
            plan.Graph.Step("Give every NaN the same bits.");
            return plan with { Outputs = [.. plan.Outputs.Select(output => WithOneNaN(plan.Graph, output))] };
        }

        return context.MayRunOnMono && !context.IsDouble ? Widening.Of(plan, context.Job) : plan;
    }

    private static Binding WithOneNaN(Graph graph, Binding output) =>
        output with { Values = graph.Map(OneNaN, output.Values.Select(value => new[] { value }), row => "same" + row) };
}
