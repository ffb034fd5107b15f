using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What an attribute or a marked parameter says of the job, before any type is looked at.</summary>
internal enum Cue
{
    None,
    From,
    Forward,
    AngleRates,
    AngularVelocity,

    /// <summary>The method has <c>[ChangeBasis]</c> alone.</summary>
    NoAngles,
}

/// <summary>One job, and the signature that selects it.</summary>
/// <param name="Name">What it does, for a message.</param>
/// <param name="Cue">When it is considered.</param>
/// <param name="Kind">The job.</param>
/// <param name="Inputs">Its unmarked inputs.</param>
/// <param name="Outputs">Its results.</param>
/// <param name="Form">The form of its rotation, unless an operand has one.</param>
internal sealed record JobRow(
    string Name, Cue Cue, JobKind Kind, Want[] Inputs, Want[] Outputs, RotationForm? Form = null);

/// <summary>Every job.</summary>
internal static class JobTable
{
    private const string WithAngles =
        "to a method that finds or composes angles. "
        + "Rates would need its own velocity, and a change of form has no side for it";

    /// <summary>The jobs that each marked parameter has a part in.</summary>
    public static readonly (Role Role, Func<JobRow, bool> IsUsedBy, string Where)[] Roles =
    [
        (Role.Near, row => row.Kind == JobKind.Extract, "to a method that finds angles"),
        (Role.AngleRates, row => row.Cue == Cue.AngleRates, "to a method with an order"),
        (
            Role.AngularVelocity,
            row => row.Cue == Cue.AngularVelocity,
            "to a method with an order and no [AngleRates], since a method goes one way"),
        (Role.Parent, RelatesRotations, WithAngles),
        (Role.Mount, RelatesRotations, WithAngles),
        (Role.Remainder, LeavesARotation, "to a method that finds the angles of a whole rotation"),
    ];

    private static readonly JobRow[] WithOneResult =
    [
        new("extract angles", Cue.None, JobKind.Extract, [Want.Rotation], [Want.Angles]),
        new("compose a rotation", Cue.None, JobKind.Compose, [Want.Angles], [Want.Rotation]),
        new("aim", Cue.None, JobKind.Extract, [Want.Vector, Want.Vector], [Want.Angles], RotationForm.Aim),
        new(
            "align",
            Cue.None,
            JobKind.Extract,
            [Want.Vector, Want.Vector, Want.Vector, Want.Vector],
            [Want.Angles],
            RotationForm.Align),
        new("convert angles", Cue.From, JobKind.Extract, [Want.IncomingAngles], [Want.Angles], RotationForm.Angles),
        new("look in a direction", Cue.Forward, JobKind.Extract, [Want.Vector], [Want.Angles], RotationForm.Direction),
        new("give a direction", Cue.Forward, JobKind.Compose, [Want.Angles], [Want.Vector], RotationForm.Direction),
        new("convert a rotation", Cue.NoAngles, JobKind.ChangeForm, [Want.Rotation], [Want.Rotation]),
        new(
            "find a velocity",
            Cue.AngleRates,
            JobKind.RatesToVelocity,
            [Want.Angles],
            [Want.Vector],
            RotationForm.Angles),
        new(
            "find rates",
            Cue.AngularVelocity,
            JobKind.VelocityToRates,
            [Want.Angles],
            [Want.Angles],
            RotationForm.Angles),
    ];

    private static readonly JobRow[] Rows =
    [
        .. WithOneResult,
        .. WithOneResult.Where(row => row.Kind == JobKind.Extract)
            .Select(row => row with { Outputs = [Want.Angles, Want.Angles] }),
    ];

    public static IEnumerable<JobRow> For(Cue cue) => Rows.Where(row => row.Cue == cue);

    private static bool RelatesRotations(JobRow row) => row.Kind is JobKind.Extract or JobKind.Compose;

    private static bool LeavesARotation(JobRow row) =>
        row is { Kind: JobKind.Extract, Form: not (RotationForm.Aim or RotationForm.Direction) };
}
