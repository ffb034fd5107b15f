using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Diagnostics;

/// <summary>
/// A diagnostic that compares by value. It keeps its place in the syntax tree, which <c>#pragma</c> needs.
/// </summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Location Location, string Message)
{
    /// <summary>The ways to mend it. The message goes on to show each.</summary>
    public ImmutableArray<Correction> Corrections { get; init; } = ImmutableArray<Correction>.Empty;

    public static Finding OfFault(Location location, string method, Exception fault) => new(
        Rules.Fault,
        location,
        $"EulerGen failed on {Wording.Quote(method)} with {fault.GetType().Name}: {fault.Message} "
        + "This is a bug in EulerGen; please report it with the declaration.");

    public Finding With(params IEnumerable<Correction?> corrections)
    {
        IEnumerable<Correction> useful = corrections.OfType<Correction>().Where(each => each.Edits.Length > 0);
        return this with { Corrections = Corrections.AddRange(useful) };
    }

    public Diagnostic ToDiagnostic()
    {
        IEnumerable<string> advice = Corrections.Where(correction => correction.Shown.Length > 0)
            .Select(correction => $" {correction.Title}: `{correction.Shown}`");
        return Diagnostic.Create(Rule, Location, Correction.ToProperties(Corrections), Message + string.Concat(advice));
    }

    public bool Equals(Finding? other) =>
        other is not null && Rule.Equals(other.Rule) && Location == other.Location && Message == other.Message
        && Corrections.SequenceEqual(other.Corrections);

    public override int GetHashCode() => Message.GetHashCode();
}

/// <summary>Ends the reading of a method at its first error.</summary>
internal sealed class RejectedException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;
}
