using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>Plans the jobs between the rates of angles and an angular velocity.</summary>
internal static class AngleRates
{
    public static Plan Plan(Planner planner, int order)
    {
        (Job job, AngleMath math, AxisChain chain) = (planner.Job, planner.AngleMath, planner.ChainOf(order));
        (Binding angles, Binding given) = (planner.Inputs[0], planner.Inputs[1]);
        math.Graph.Step("Carry each axis through the turns beside it.");
        var solver = new RatesSolver(
            math, chain, planner.Angles(angles.Port, angles.Values, chain, order), job.Options.WorldVelocity);
        Value[] results;
        Mask exact = true;
        if (job.Kind == JobKind.RatesToVelocity)
        {
            math.Graph.Step("The velocity is the sum of each rate along its axis.");
            Vec velocity = solver.Velocity(Planner.Gather(given.Port, given.Values, chain, order)).Named("velocity");
            results = VelocityMap(job).Apply(velocity).Items;
        }
        else
        {
            math.Graph.Step("Resolve the velocity along those axes.");
            (Value[] rates, exact) = solver.Rates(given.Vector);
            results = Planner.Scatter(
                job.Outputs[0], rates.Select((rate, place) => rate.Named("rate" + chain.Digit(place))), chain, order);
        }

        Mask solved = exact & chain.IsUsable & Mask.All(results.Select(math.IsFinite));
        return planner.Finish([.. results.Select(math.Tidy)]) with { Solved = solved };
    }

    /// <summary>An angular velocity is an axis of rotation, so a mirror also negates it.</summary>
    private static AxisMap VelocityMap(Job job)
    {
        (AxisMap world, AxisMap body) = ReferenceFrames.MapsOf(job);
        return (job.Options.WorldVelocity ? world : body).Proper;
    }
}
