using System.Text.RegularExpressions;

namespace EulerGen.Tests.Compiler;

/// <summary>
/// Every C# block of the manual. A plain block compiles; one tagged with a diagnostic raises it; one tagged
/// "generated" is in the output of the block before it; one tagged "source" is in the generator.
/// </summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void CodeAndLinksAreTrue(string page)
    {
        string path = Path.Combine(Repository.Root, page);
        string text = File.ReadAllText(path);
        Assert.All(
            Link().Matches(text),
            link => Assert.True(File.Exists(Path.Combine(Path.GetDirectoryName(path), link.Value)), link.Value));
        Build last = null;
        foreach ((string tag, string code) in Block()
            .Matches(text)
            .Select(block => (block.Groups[1].Value.Trim(), block.Groups[2].Value)))
        {
            if (tag is "generated" or "source")
            {
                string whole = tag == "generated" ? last.GeneratedText : Sources();
                Assert.All(code.Split('\n'), line => Assert.Contains(line, whole));
                continue;
            }

            last = new Build(
                (code.StartsWith("using", StringComparison.Ordinal) ? code : Build.InClass(code))
                + Libraries.UnityStandIns,
                Framework.Net10,
                Libraries.References);
            Assert.Equal(tag, string.Concat(last.Findings.Select(finding => finding.Id)));
            Assert.Empty(last.CompilerComplaints);
        }
    }

    [Fact]
    public void EveryDiagnosticHasASection() => Assert.Equal(
        Id().Matches(Sources()).Select(id => "## " + id.Value).Distinct().Order(),
        File.ReadLines(Path.Combine(Repository.Root, "docs", "diagnostics.md"))
            .Where(line => line.StartsWith("## ", StringComparison.Ordinal)));

    private static string Sources() => string.Concat(
        Directory.GetFiles(Path.Combine(Repository.Root, "src", "Generator"), "*.cs", SearchOption.AllDirectories)
            .Select(File.ReadAllText));

    [GeneratedRegex(@"```csharp([^\n]*)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<=\]\()[\w./-]+(?=[#)])")]
    private static partial Regex Link();

    [GeneratedRegex(@"EULER\d{3}")]
    private static partial Regex Id();
}
