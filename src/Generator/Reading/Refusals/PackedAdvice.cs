using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>Corrections that add <c>[Packed]</c>.</summary>
internal static class PackedAdvice
{
    public static readonly string[] UsualRotations = ["Xyzw", "Wxyz", "RowMajor3x3", "ColumnMajor4x4"];

    public static TextEdit Edit(DeclarationEditor editor, Item item, string packing)
    {
        string attribute = $"Packed({editor.Ours("PackedAs")}.{packing})";
        return editor.MarkOrReplace(item.Node, item.Markers.Packed?.Syntax(), attribute);
    }

    public static Correction[] For(DeclarationEditor editor, Item item, params string[] packings) =>
    [
        .. packings
            .Where(packing => Packing.Named(packing, 0)!.CanHold(item.BufferItem!))
            .Select(packing => editor.Offer($"Mark it {packing}", Edit(editor, item, packing))),
    ];
}
