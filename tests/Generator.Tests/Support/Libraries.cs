using Microsoft.CodeAnalysis;

namespace EulerGen.Tests.Support;

public static class Libraries
{
    /// <summary>
    /// Unity's assemblies cannot be referenced here. These types have the same names, members and memory order.
    /// </summary>
    public const string UnityStandIns = """
        #pragma warning disable CS0649, CS8981
        namespace UnityEngine
        {
            struct Vector3 { public float x, y, z; public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; } public float magnitude => 0; }
            struct Quaternion { public float x, y, z, w; public Quaternion(float x, float y, float z, float w) { this.x = x; this.y = y; this.z = z; this.w = w; } }
            struct Matrix4x4 { public float m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33; public float determinant => 0; }
        }

        namespace Unity.Mathematics
        {
            struct float3 { public float x, y, z; public float3 zyx => this; }
            struct float4 { public float x, y, z, w; }
            struct double3 { public double x, y, z; }
            struct quaternion { public float4 value; }
            struct float3x3 { public float3 c0, c1, c2; }
            struct float4x4 { public float4 c0, c1, c2, c3; }
            struct double3x3 { public double3 c0, c1, c2; }
        }
        """;

    public static MetadataReference[] References { get; } =
    [
        Of<Microsoft.Xna.Framework.Matrix>(), Of<Stride.Core.Mathematics.Matrix>(),
        Of<Silk.NET.Maths.Quaternion<float>>(),
        Of<Godot.Basis>(), Of<OpenTK.Matrix3>(), Of<MathNet.Spatial.Euclidean.Quaternion>(), Of<OpenCvSharp.Vec3d>(),
        Of<Rhino.Geometry.Plane>(), Of<UnitsNet.Angle>(),
    ];

    private static PortableExecutableReference Of<T>() => MetadataReference.CreateFromFile(typeof(T).Assembly.Location);
}
