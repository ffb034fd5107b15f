using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Diagnostics;

/// <summary>
/// Every diagnostic. The message is given where it is raised; docs/diagnostics.md has a section for each.
/// </summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor NotPartial =
        new(
            "EULER001",
            "The method cannot be implemented from another file",
            "{0}",
            "EulerGen",
            DiagnosticSeverity.Error,
            true);

    public static readonly DiagnosticDescriptor BadOrder =
        new("EULER002", "The order is not understood", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor AmbiguousFrame =
        new("EULER003", "A lower-case order needs a Frame", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadAxis =
        new("EULER004", "The axis has no direction", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor ParallelAxes =
        new("EULER005", "Neighbouring axes are parallel", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor CloseAxes =
        new("EULER006", "Neighbouring axes are close", "{0}", "EulerGen", DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor BadType =
        new("EULER007", "The type cannot serve here", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadSignature =
        new("EULER008", "The signature selects no job", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor UnknownVectors =
        new("EULER009", "The matrix type needs Vectors", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor NeedsCheck =
        new("EULER010", "The method needs the checked form", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadOption =
        new("EULER011", "The option cannot apply", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadLimit =
        new("EULER012", "The limit is not valid", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadEnum =
        new("EULER013", "The enum does not name orders", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor MisleadingNames =
        new("EULER014", "The names contradict the order", "{0}", "EulerGen", DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor HostLacks =
        new(
            "EULER015",
            "The target framework lacks what the method needs",
            "{0}",
            "EulerGen",
            DiagnosticSeverity.Error,
            true);

    public static readonly DiagnosticDescriptor Fault =
        new("EULER016", "EulerGen failed", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor UnreadMembers =
        new("EULER017", "Other members may hold the rotation", "{0}", "EulerGen", DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor AmbiguousType =
        new("EULER018", "There is more than one likely reading", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor MisleadingUnit =
        new("EULER019", "The names contradict the unit", "{0}", "EulerGen", DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor BadMembers =
        new("EULER020", "The members or the packing do not fit", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadBasis =
        new("EULER021", "The coordinate system is not understood", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadResolution =
        new("EULER022", "The resolution is not valid", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor BadExample =
        new("EULER023", "The example is not valid", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor ExampleDoesNotFit =
        new("EULER024", "The examples do not fit the convention", "{0}", "EulerGen", DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor UnmarkedBuffer =
        new("EULER025", "An unmarked buffer holds nine numbers", "{0}", "EulerGen", DiagnosticSeverity.Info, true);

    public static RejectedException At(
        this DiagnosticDescriptor rule,
        Location location,
        string message,
        params IEnumerable<Correction?> corrections) =>
        new(new Finding(rule, location, message).With(corrections));
}
