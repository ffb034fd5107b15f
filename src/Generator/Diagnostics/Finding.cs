using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Diagnostics;

/// <summary>A diagnostic that compares by value. It keeps its place in the syntax tree, which <c>#pragma</c> needs.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Location Location, string Message)
{
    private const int LongestQuote = 40;

    public static Finding OfFault(Location location, string method, Exception fault) =>
        new(Rules.Fault, location, $"EulerGen failed on {Quote(method)} with {fault.GetType().Name}: {fault.Message} This is a bug in EulerGen; please report it with the declaration.");

    /// <summary>The user's text, short and on one line.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' ? '?' : c))}{(text.Length > LongestQuote ? "..." : "")}'";

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, Message);
}

/// <summary>Ends the reading of a method at its first error.</summary>
internal sealed class RejectedException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;
}
