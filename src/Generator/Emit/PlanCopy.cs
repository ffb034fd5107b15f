using EulerGen.Generator.Algebra;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Carries a plan over to a copy of its graph.</summary>
internal static class PlanCopy
{
    /// <summary>
    /// The plan on the copy, which has been run. Each result passes through <paramref name="output"/>.
    /// </summary>
    public static Plan Of(Plan plan, GraphCopy copy, Func<Value, Value> output)
    {
        Value Same(Value value) => copy[value];
        Binding[] Mapped(Binding[] bindings, Func<Value, Value> map) =>
            [.. bindings.Select(binding => binding with { Values = [.. binding.Values.Select(map)] })];

        return plan with
        {
            Graph = copy.Graph,
            Inputs = Mapped(plan.Inputs, Same),
            Settings = Mapped(plan.Settings, Same),
            Outputs = Mapped(plan.Outputs, output),
            Solved = new Mask(copy[plan.Solved.Value]),
            HasSecond = new Mask(copy[plan.HasSecond.Value]),
            Locked = new Mask(copy[plan.Locked.Value]),
            OrderIndex = copy[plan.OrderIndex],
            Carried = [.. plan.Carried.Select(Same)],
        };
    }
}
