using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What every part of the reading of one method needs.</summary>
/// <param name="Settings">The options of the attribute that governs the method.</param>
/// <param name="Members">Types as the method can see them.</param>
/// <param name="Editor">Makes corrections to its declaration.</param>
/// <param name="Host">What the compilation offers.</param>
internal sealed record ReaderContext(Settings Settings, Members Members, DeclarationEditor Editor, Host Host)
{
    public List<Finding> Warnings { get; } = [];
}
