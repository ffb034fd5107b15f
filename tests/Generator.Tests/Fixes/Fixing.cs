using EulerGen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace EulerGen.Tests.Fixes;

/// <summary>Builds a user's file, and applies the code fixes as an editor would.</summary>
public static class Fixing
{
    private const string Types = """
        enum Order { Xyz, Zxz }
        record struct Pose(double X, double Y, double Z, double A, double B, double C);
        record struct Body(Vector3 Position, Quaternion Rotation);
        record struct Numbered(float q0, float q1, float q2, float q3);
        record struct Attitude(float Roll, float Pitch, float Heading);
        record struct Own(float M11, float M12, float M13, float M21, float M22, float M23, float M31, float M32, float M33);
        record struct Twelve(
            float m0, float m1, float m2, float m3, float m4, float m5, float m6, float m7, float m8, float m9, float m10, float m11);
        """;

    private static readonly CSharpParseOptions Parsing = Build.Parsing.WithLanguageVersion(LanguageVersion.Preview);
    private static readonly Project Empty = new AdhocWorkspace().AddProject("User", LanguageNames.CSharp);

    /// <summary>A file with one member, in which # stands for "public static partial".</summary>
    public static string FileOf(string member) =>
        "using System.Collections.Generic; " + Build.InClass(member.Replace("#", "public static partial")) + Types;

    public static Build BuildOf(string file) =>
        new(Build.Compile("").RemoveAllSyntaxTrees().AddSyntaxTrees(CSharpSyntaxTree.ParseText(file, Parsing)));

    /// <summary>The file after each fix that is offered for a diagnostic.</summary>
    public static async Task<string[]> Fixed(string file, Diagnostic diagnostic)
    {
        Document document = Empty.AddDocument("User.cs", SourceText.From(file));
        List<CodeAction> offers = [];
        var context = new CodeFixContext(document, diagnostic, (action, _) => offers.Add(action), default);
        await new CorrectionProvider().RegisterCodeFixesAsync(context);
        return await Task.WhenAll(offers.Select(async offer =>
        {
            var change = (ApplyChangesOperation)(await offer.GetOperationsAsync(default)).Single();
            return (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();
        }));
    }
}
