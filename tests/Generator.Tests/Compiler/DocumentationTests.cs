using System.Text.RegularExpressions;

namespace EulerGen.Tests.Compiler;

/// <summary>
/// Every C# block of the manual. A plain block compiles; one tagged with a diagnostic raises it; one tagged
/// "generated" is in the output of the block before it; one tagged "source" is in the generator.
/// </summary>
public partial class DocumentationTests
{
    private const string PackageReadme = "src/Package/README.md";

    public static TheoryData<string> Pages =>
    [
        "README.md",
        PackageReadme,
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void CodeIsTrue(string page)
    {
        Build last = null;
        foreach ((string tag, string code) in Manual.Blocks(Manual.Text(page)))
        {
            if (tag is "generated" or "source")
            {
                string whole = tag == "generated" ? last.GeneratedText : Sources();
                Assert.All(code.Split('\n'), line => Assert.Contains(line, whole));
                continue;
            }

            last = Manual.BuildOf(code);
            Assert.Equal(tag, string.Concat(last.Findings.Select(finding => finding.Id)));
            Assert.Empty(last.CompilerComplaints);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void LinksLeadToAFileAndItsHeading(string page) => Assert.All(Link().Matches(Manual.Text(page)), link =>
    {
        (string file, string anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
        string target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file);
        IEnumerable<string> anchors =
            Manual.Text(target).Split('\n').Where(line => line.StartsWith('#')).Select(AnchorOf);
        Assert.Contains(anchor, anchors.Append(""));
    });

    [Fact]
    public void ThePackagesReadmeStandsAlone() => Assert.Empty(Link().Matches(Manual.Text(PackageReadme)));

    [Fact]
    public void TheReadyDeclarationsCompile()
    {
        MatchCollection rows = ReadyDeclaration().Matches(Manual.Text("docs/coordinates.md"));
        Assert.NotEmpty(rows);
        IEnumerable<string> members = rows.Select((row, i) =>
            $"{row.Groups[1]} public static partial {row.Groups[2].Value.Replace(" M(", $" M{i}(")};");
        Assert.NotEmpty(Manual.BuildOf(string.Join('\n', members)).Emit());
    }

    [Fact]
    public void EveryDiagnosticHasASection() => Assert.Equal(
        Id().Matches(Sources()).Select(id => "## " + id.Value).Distinct().Order(),
        File.ReadLines(Path.Combine(Repository.Root, "docs", "diagnostics.md"))
            .Where(line => line.StartsWith("## ", StringComparison.Ordinal)));

    private static string Sources() => string.Concat(
        Directory.GetFiles(Path.Combine(Repository.Root, "src", "Generator"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText));

    private static string AnchorOf(string heading) =>
        string.Concat(
            heading.TrimStart('#', ' ')
                .ToLowerInvariant()
                .Replace(' ', '-')
                .Where(c => char.IsLetterOrDigit(c) || c == '-'));

    [GeneratedRegex(@"\| `(\[.*\])` \| `(.* M\(.*)` \|")]
    private static partial Regex ReadyDeclaration();

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"EULER\d{3}")]
    private static partial Regex Id();
}
