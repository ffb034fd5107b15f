using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Examples;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What every part of the reading of one method needs.</summary>
/// <param name="Attributes">The method's attributes.</param>
/// <param name="Members">Types as the method can see them.</param>
/// <param name="Editor">Makes corrections to its declaration.</param>
/// <param name="Host">What the compilation offers.</param>
/// <param name="Restated">A convention to read in place of the attribute's own.</param>
internal sealed record ReaderContext(
    MethodAttributes Attributes, Members Members, DeclarationEditor Editor, Host Host, Spelling? Restated = null)
{
    /// <summary>The options of the attribute that governs the method.</summary>
    public Settings Settings { get; } = new(Attributes.Governing, Editor, Restated);

    public List<Finding> Warnings { get; } = [];

    /// <summary>A fresh reading of the same method, under another convention.</summary>
    public ReaderContext Under(Spelling spelling) => new(Attributes, Members, Editor, Host, spelling);
}
