using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// Usage: OldCompiler GENERATOR SOURCE REFERENCE... Compiles as Unity does, with Roslyn 4.3.0 at C# 9, and
// runs the result.
var generator = (IIncrementalGenerator)Assembly.LoadFrom(args[0]).CreateInstance("EulerGen.Generator.EulerGenerator")!;
var parsing = new CSharpParseOptions(LanguageVersion.CSharp9, preprocessorSymbols: ["SPANS"]);
var input = CSharpCompilation.Create(
    "Game",
    [CSharpSyntaxTree.ParseText(File.ReadAllText(args[1]), parsing)],
    args[2..].Select(path => MetadataReference.CreateFromFile(path)));
CSharpGeneratorDriver.Create([generator.AsSourceGenerator()], parseOptions: parsing)
    .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> findings);

using var image = new MemoryStream();

// Builds suppress CS1701, which only says that .NET Standard 2.1 stands in for 2.0.
Diagnostic[] complaints =
[
    .. findings.Concat(output.Emit(image).Diagnostics)
        .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1701"),
];
Array.ForEach(complaints, Console.WriteLine);
Console.Write($"Roslyn {typeof(Compilation).Assembly.GetName().Version}, ");
return complaints.Length > 0 ? 1 : (int)Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, null)!;
