using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Examples;

/// <summary>A method as its examples see it: one set of angles on one side, and one rotation on the other.</summary>
internal sealed class ExampleTarget(Job job)
{
    public Convention Convention => Convention.Of(Sequence, Places, job.Options);

    /// <summary>The axes as written.</summary>
    public EquatableArray<Axis> Sequence => job.Orders[0].Axes;

    /// <summary>Where each angle of the sequence is held.</summary>
    public IReadOnlyList<int> Places => Angles.Places[0];

    /// <summary>The angles' names, as the signature holds them.</summary>
    public IReadOnlyList<string> AngleNames => [.. Angles.Indexed.Select(slot => slot.Name)];

    public bool HasRowVectors => Rotation.HasRowVectors;

    public Surroundings Surroundings { get; } = SurroundingsOf(job);

    private Port Angles => job.Kind == JobKind.Compose ? job.Inputs[0] : job.Outputs[0];

    private Port Rotation => job.Kind == JobKind.Compose ? job.Outputs[0] : job.Inputs[0];

    /// <summary>The target, or an error at the example if a rotation and its angles cannot describe the job.</summary>
    public static ExampleTarget Of(Job job, Location example) => Obstacle(job) is { } obstacle
        ? throw Rules.BadExample.At(
            example,
            $"An example pairs one rotation with its angles, but this method {obstacle}. "
            + "Move the example to a method that extracts or composes in one fixed convention.")
        : new ExampleTarget(job);

    /// <summary>Typed angles in the method's unit. Those of an integer type are counts of its step.</summary>
    public double[] InUnit(double[] typed) =>
        [
            .. Angles.Indexed.Select((slot, place) =>
                slot.Type.IsInteger ? typed[place] * (job.Options.Resolution ?? 1) : typed[place]),
        ];

    /// <summary>
    /// A change of basis takes R to World·R·Bodyᵀ. An extraction's example holds the rotation before that.
    /// </summary>
    private static Surroundings SurroundingsOf(Job job)
    {
        if (job.Basis is not { } basis)
        {
            return Surroundings.None;
        }

        (Versor world, Versor body) = (TurnOf(basis.World.Proper), TurnOf(basis.Body.Proper));
        return job.Kind == JobKind.Compose
            ? new Surroundings(world, body.Inverse)
            : new Surroundings(world.Inverse, body);
    }

    private static Versor TurnOf(AxisMap map) => Versor.OfColumns(map.Rows[0], map.Rows[1], map.Rows[2]).Inverse;

    private static string? Obstacle(Job job) => job switch
    {
        { Kind: not (JobKind.Extract or JobKind.Compose) } => "converts no angles to or from a rotation",
        { Form: RotationForm.Angles } => "converts angles to angles",
        { Form: RotationForm.Aim or RotationForm.Align or RotationForm.Direction } => "works with directions",
        { HasReferences: true } => "also has a parent or a mount",
        { OrderParameter: not null } => "has its order in a parameter",
        { Axes.Count: > 0 } => "has its axes in parameters",
        _ => null,
    };
}
