using Microsoft.CodeAnalysis;

namespace EulerGen.Generator;

[Generator(LanguageNames.CSharp)]
public sealed class EulerGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        _ = context.SyntaxProvider.ForAttributeWithMetadataName("EulerGen.EulerOrderAttribute", (_, _) => true, (_, _) => 0);
    }
}
