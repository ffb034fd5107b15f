using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>What is known of libraries' types. Members are found by name, so that a user's struct of the same shape works too.</summary>
internal static class KnownTypes
{
    /// <summary>One entry for each library: its namespace, its matrix types, and whether they act on row vectors.</summary>
    private static readonly (string Namespace, string Matrices, bool RowVectors)[] Libraries =
    [
        ("System.Numerics", "Matrix4x4", true),
        ("Microsoft.Xna.Framework", "Matrix", true),
        ("Stride.Core.Mathematics", "Matrix", true),
        ("Silk.NET.Maths", "Matrix3X3 Matrix4X3 Matrix4X4", true),
        ("OpenTK", "Matrix3 Matrix3d Matrix4 Matrix4d", true),
        ("OpenTK.Mathematics", "Matrix3 Matrix3d Matrix4 Matrix4d", true),
        ("Godot", "Basis Transform3D", false),
        ("UnityEngine", "Matrix4x4", false),
        ("Unity.Mathematics", "float3x3 float4x4 double3x3 double4x4", false),
    ];

    /// <summary>Ways to reach the entry at a row and a column, beside members that end in two digits. One that goes through fields alone is preferred.</summary>
    public static readonly Func<int, int, string>[] NestedEntries =
    [
        (row, column) => $"Row{row}.{"XYZW"[column]}",
        (row, column) => $"Row{row + 1}.{"XYZW"[column]}",
        (row, column) => $"Basis.Row{row}.{"XYZW"[column]}",
        (row, column) => $"c{column}.{"xyzw"[row]}",
    ];

    /// <summary>Ways to reach a quaternion's x, y, z and w, beside members that end in those letters.</summary>
    public static readonly string[][] QuaternionMembers =
    [
        ["value.x", "value.y", "value.z", "value.w"],
        ["ImagX", "ImagY", "ImagZ", "Real"],
        ["Xyz.X", "Xyz.Y", "Xyz.Z", "W"],
    ];

    /// <summary>Whether a matrix type acts on row vectors; null if it is not known.</summary>
    public static bool? ActsOnRows(ITypeSymbol type) =>
        Libraries.Where(library => library.Namespace == type.ContainingNamespace.ToDisplayString() && library.Matrices.Split(' ').Contains(type.Name)).Select(library => (bool?)library.RowVectors).FirstOrDefault();
}
