using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>
/// What is known of libraries' types. Members are found by name, so that a user's struct of the same shape works too.
/// </summary>
internal static class KnownTypes
{
    /// <summary>Ways to reach the entry at a row and a column, beside members that end in two digits.</summary>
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
        ["I", "J", "K", "Real"],
        ["i", "j", "k", "real"],
    ];

    /// <summary>
    /// For each library: its namespace, its matrix types, and whether they act on row vectors when the first index is
    /// the row.
    /// </summary>
    private static readonly (string Namespace, string Matrices, bool RowVectors)[] Libraries =
    [
        ("System.Numerics", "Matrix4x4", true),
        ("Microsoft.Xna.Framework", "Matrix", true),
        ("Stride.Core.Mathematics", "Matrix", true),
        ("Silk.NET.Maths", "Matrix3X3 Matrix4X3 Matrix4X4", true),
        ("OpenTK", "Matrix3 Matrix3d Matrix4 Matrix4d", true),
        ("OpenTK.Mathematics", "Matrix3 Matrix3d Matrix4 Matrix4d", true),
        ("SharpDX", "Matrix Matrix3x3", true),
        ("Vortice.Mathematics", "Matrix3x3 Matrix4x3", true),
        ("Godot", "Basis Transform3D", false),
        ("UnityEngine", "Matrix4x4", false),
        ("Unity.Mathematics", "float3x3 float4x4 double3x3 double4x4", false),
        ("Rhino.Geometry", "Transform", false),

        // Its vectors are columns, but its first index is the column too, and the two cancel.
        ("GlmSharp", "mat3 mat4 dmat3 dmat4", true),
    ];

    /// <summary>Types whose names would mislead, with their members as <c>[EulerMembers]</c> would list them.</summary>
    private static readonly (string Namespace, string Type, string Members)[] Listed =
    [
        ("Rhino.Geometry", "Quaternion", "B C D A"),
        ("Rhino.Geometry", "Plane", "XAxis YAxis ZAxis"),
        ("Valve.VR", "HmdMatrix34_t", "m0 m1 m2 m4 m5 m6 m8 m9 m10"),
    ];

    /// <summary>Whether a matrix type acts on row vectors; null if it is not known.</summary>
    public static bool? ActsOnRows(ITypeSymbol type) => Libraries
        .Where(library => library.Matrices.Split(' ').Contains(type.Name) && type.IsIn(library.Namespace))
        .Select(library => (bool?)library.RowVectors)
        .FirstOrDefault();

    public static string[]? MembersOf(ITypeSymbol type) =>
        Listed.FirstOrDefault(known => known.Type == type.Name && type.IsIn(known.Namespace)).Members?.Split(' ');

    /// <summary>MathNet's matrices, which have any size. Only the base class can be made.</summary>
    public static Grid? GridOf(ITypeSymbol type)
    {
        INamedTypeSymbol? matrix = type.AndBases().OfType<INamedTypeSymbol>()
            .FirstOrDefault(each =>
                each is { Name: "Matrix", Arity: 1 } && each.IsIn("MathNet.Numerics.LinearAlgebra"));
        if (matrix?.TypeArguments[0] is not { } number || !number.IsNumber())
        {
            return null;
        }

        string? blank =
            SymbolEqualityComparer.Default.Equals(matrix, type) ? $"{Names.Of(type)}.Build.Dense(3, 3)" : null;
        return new Grid(number, blank, m => $"{m}.RowCount < 3 || {m}.ColumnCount < 3");
    }
}
