using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EulerGen.Tests.Compiler;

/// <summary>Seeded mutations of good declarations, half-typed ones among them.</summary>
public partial class MutationTests(ITestOutputHelper output)
{
    private const string Served = "served";
    private const string Refused = "refused";
    private const string NotCSharp = "not C#";
    private const string MissingBody = "CS8795";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TheGeneratorGivesCodeThatCompilesOrItsOwnDiagnostic(int seed)
    {
        var draws = new Draws(seed);
        var members = new HashSet<string>();
        while (members.Count < 250 * Sweeps.Effort)
        {
            string member = draws.Any(MutationSeeds.Declarations);
            members.Add(Enumerable.Range(0, 1 + draws.Below(2)).Aggregate(member, (text, _) => Mutate(text, draws)));
        }

        Compilation types =
            Build.Compile(Build.Usings + MutationSeeds.Types, seed == 2 ? Framework.Net8 : Framework.Net10);
        ILookup<string, string> outcomes = members.ToLookup(member => Outcome(types, member));
        output.WriteLine(
            $"{outcomes[Served].Count()} served, {outcomes[Refused].Count()} refused, the rest not valid C#");
        IEnumerable<string> faults = outcomes.Where(outcome => outcome.Key is not (Served or Refused or NotCSharp))
            .Select(outcome => $"{outcome.Key}\n    {outcome.First()}");
        Assert.True(!faults.Any(), string.Join('\n', faults));
        Assert.True(outcomes[Served].Count() > 25 && outcomes[Refused].Count() > 25);
    }

    [Fact]
    public void TheSeedsAreServed()
    {
        Compilation types = Build.Compile(Build.Usings + MutationSeeds.Types);
        Assert.All(MutationSeeds.Declarations, member => Assert.Equal(Served, Outcome(types, member)));
    }

    /// <summary>One of the three good outcomes, or else the fault.</summary>
    private static string Outcome(Compilation types, string member)
    {
        string source = Build.InClass(member.Replace("#", "public static partial"));
        SyntaxTree user = CSharpSyntaxTree.ParseText(source, Build.Parsing, "Member.cs");
        var build = new Build(types.AddSyntaxTrees(user));
        if (build.Findings.FirstOrDefault(finding => finding.Id == "EULER016") is { } crash)
        {
            return $"Fault: {crash}";
        }

        // Mistakes of the user's own C# are the compiler's to report; the missing body is ours to cure.
        bool isMarked =
            member.Contains("[EulerOrder") || member.Contains("[EulerAxes") || member.Contains("[ChangeBasis");
        if (!isMarked || user.GetDiagnostics().Any(IsError))
        {
            return NotCSharp;
        }

        Diagnostic complaint =
            build.CompilerComplaints.FirstOrDefault(each => each.Id == MissingBody || each.Location.SourceTree != user);
        int errors = build.Findings.Count(IsError);
        if (complaint is null && errors <= 1)
        {
            return errors == 0 ? Served : Refused;
        }

        bool isUsers = types.AddSyntaxTrees(user).GetDiagnostics().Any(each => IsError(each) && each.Id != MissingBody);
        return isUsers ? NotCSharp : $"Fault: {errors} errors; {complaint}";
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string Mutate(string text, Draws draws)
    {
        static string[] AlikeOf(Match token) => Array.Find(MutationSeeds.Alike, set => set.Contains(token.Value));
        Match[] tokens = Token().Matches(text).ToArray();
        Match[] replaceable = [.. tokens.Where(match => AlikeOf(match) is not null)];
        if (replaceable.Length == 0)
        {
            return text;
        }

        string AddOption(Match end) =>
            (end.Value.StartsWith(')') ? ", " : "(") + draws.Any(MutationSeeds.Options) + ")]";
        (Match token, Match known) = (draws.Any(tokens), draws.Any(replaceable));
        return draws.Below(13) switch
        {
            0 => text[..draws.Below(text.Length)],
            1 => text.Remove(token.Index, token.Length),
            2 => text.Insert(token.Index, draws.Any(tokens).Value + " "),
            3 => text.Replace(");", $", {draws.Any(MutationSeeds.Parameters)});"),
            4 => text.Replace(" #", $" [AngleLimit({draws.Below(3)}, -{draws.Below(5)}, {draws.Below(5)})] #"),
            5 => text.Replace(" #", $" [{draws.Any(MutationSeeds.Attributes)}] #"),
            < 9 => AttributeEnd().Replace(text, AddOption, 1),
            _ => text.Remove(known.Index, known.Length).Insert(known.Index, draws.Any(AlikeOf(known))),
        };
    }

    [GeneratedRegex("\"[^\"]*\"|\\d+\\.\\d+|\\w+|\\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"\)\]|(?<=Order|Axes)\]")]
    private static partial Regex AttributeEnd();
}
