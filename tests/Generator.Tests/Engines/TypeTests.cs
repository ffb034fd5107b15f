namespace EulerGen.Tests.Engines;

/// <summary>
/// Every supported type, as input and output, single and batch, read back through the members that its library
/// documents.
/// </summary>
public class TypeTests
{
    private const string Xyzw = "v.X, v.Y, v.Z, v.W";
    private const string RowVectors = "v.M11, v.M21, v.M31, v.M12, v.M22, v.M32, v.M13, v.M23, v.M33";
    private const string Columns = "v.c0.x, v.c1.x, v.c2.x, v.c0.y, v.c1.y, v.c2.y, v.c0.z, v.c1.z, v.c2.z";

    private const string OwnTypes = """
        record struct Imu(long Tick, double Qw, double Qx, double Qy, double Qz) { public Imu() : this(0, 0, 0, 0, 0) { } }
        readonly struct Frozen { public float W { get; init; } public float Z { get; init; } public float Y { get; init; } public float X { get; init; } }
        [System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)]
        struct Shuffled
        {
            [System.Runtime.InteropServices.FieldOffset(8)] public float X;
            [System.Runtime.InteropServices.FieldOffset(0)] public float Y;
            [System.Runtime.InteropServices.FieldOffset(12)] public float Z;
            [System.Runtime.InteropServices.FieldOffset(4)] public float W;
        }
        struct Dcm { public double R11, R12, R13, R21, R22, R23, R31, R32, R33; }
        struct Frame { public Vector3 X, Y, Z; }
        struct Labelled { public float X, Y, Z, W; public string Label { get; set; } }
        readonly record struct Joints(float Z, float X, float Y) { public float Total => X + Y + Z; }
        """;

    private static readonly (string Rotation, string Members, string Angles, string Option)[] Types =
    [
        ("Quaternion", Xyzw, "Vector3", ""),
        ("Matrix4x4", RowVectors, "Vector3", ""),
        ("Microsoft.Xna.Framework.Quaternion", Xyzw, "Microsoft.Xna.Framework.Vector3", ""),
        ("Microsoft.Xna.Framework.Matrix", RowVectors, "Microsoft.Xna.Framework.Vector3", ""),
        ("Stride.Core.Mathematics.Quaternion", Xyzw, "Stride.Core.Mathematics.Vector3", ""),
        ("Stride.Core.Mathematics.Matrix", RowVectors, "Stride.Core.Mathematics.Double3", ""),
        ("Silk.NET.Maths.Quaternion<double>", Xyzw, "Silk.NET.Maths.Vector3D<double>", ""),
        ("Silk.NET.Maths.Matrix3X3<float>", RowVectors, "Silk.NET.Maths.Vector3D<float>", ""),
        ("Silk.NET.Maths.Matrix4X4<double>", RowVectors, "Silk.NET.Maths.Vector3D<double>", ""),
        ("Godot.Quaternion", Xyzw, "Godot.Vector3", ""),
        ("Godot.Basis", "v.X.X, v.Y.X, v.Z.X, v.X.Y, v.Y.Y, v.Z.Y, v.X.Z, v.Y.Z, v.Z.Z", "Godot.Vector3", ""),
        (
            "Godot.Transform3D",
            "v[0, 0], v[1, 0], v[2, 0], v[0, 1], v[1, 1], v[2, 1], v[0, 2], v[1, 2], v[2, 2]",
            "Godot.Vector3",
            ""),
        ("OpenTK.Quaternion", Xyzw, "OpenTK.Vector3", ""),
        ("OpenTK.Quaterniond", Xyzw, "OpenTK.Vector3d", ""),
        ("OpenTK.Matrix3", RowVectors, "OpenTK.Vector3", ""),
        ("OpenTK.Matrix3d", RowVectors, "OpenTK.Vector3d", ""),
        ("OpenTK.Matrix4", RowVectors, "OpenTK.Vector3d", ""),
        ("OpenTK.Matrix4d", RowVectors, "OpenTK.Vector3", ""),
        (
            "MathNet.Spatial.Euclidean.Quaternion",
            "v.ImagX, v.ImagY, v.ImagZ, v.Real",
            "MathNet.Spatial.Euclidean.Vector3D",
            ""),
        ("UnityEngine.Quaternion", "v.x, v.y, v.z, v.w", "UnityEngine.Vector3", ""),
        (
            "UnityEngine.Matrix4x4",
            "v.m00, v.m01, v.m02, v.m10, v.m11, v.m12, v.m20, v.m21, v.m22",
            "UnityEngine.Vector3",
            ""),
        ("Unity.Mathematics.quaternion", "v.value.x, v.value.y, v.value.z, v.value.w", "Unity.Mathematics.float3", ""),
        ("Unity.Mathematics.float3x3", Columns, "Unity.Mathematics.float3", ""),
        ("Unity.Mathematics.float4x4", Columns, "Unity.Mathematics.float3", ""),
        ("Unity.Mathematics.double3x3", Columns, "Unity.Mathematics.double3", ""),
        ("Imu", "v.Qx, v.Qy, v.Qz, v.Qw", "Joints", ""),
        ("Frozen", Xyzw, "(float Y, float Z, float X)", ""),
        ("Shuffled", Xyzw, "Joints", ""),
        ("Labelled", Xyzw, "Joints", ""),
        ("(float W, float X, float Y, float Z)", Xyzw, "Vector3", ""),
        (
            "Dcm",
            "v.R11, v.R12, v.R13, v.R21, v.R22, v.R23, v.R31, v.R32, v.R33",
            "Vector3",
            "Vectors = VectorConvention.Column"),
        (
            "Frame",
            "v.X.X, v.Y.X, v.Z.X, v.X.Y, v.Y.Y, v.Z.Y, v.X.Z, v.Y.Z, v.Z.Z",
            "Vector3",
            "Vectors = VectorConvention.Row"),
    ];

    [Fact]
    [Trait("Length", "Long")]
    public void EveryTypeIsReadAndWrittenByItsOwnConvention()
    {
        string source =
            Build.InClass(string.Concat(Types.Select(Exercise))) + OwnTypes + "\n" + Libraries.UnityStandIns;
        Type built = new Build(source, Framework.Net10, Libraries.References).Load().GetType("C");
        var draws = new Draws(110);
        double[][] angles = [.. Enumerable.Range(0, 37).Select(_ => draws.Angles(3, 1.4))];
        foreach (var (index, type) in Types.Index())
        {
            double[][] found = (double[][])built.GetMethod("Run" + index).Invoke(null, [angles]);
            foreach (var (given, result) in angles.Zip(found))
            {
                Rotation pose = Gimbal.Of("ZXY").Compose(given);
                double[] expected =
                [
                    .. type.Members.Split(", v").Length == 4 ? pose.Quaternion : pose.Matrix,
                    given[1],
                    given[2],
                    given[0],
                ];
                Expect.Close([.. expected, .. expected], result, 5e-6, type.Rotation);
            }
        }
    }

    private static string Exercise((string Rotation, string Members, string Angles, string Option) type, int i)
    {
        string attribute = Suite.Order("ZXY", type.Option);
        string xyz = type.Angles.StartsWith("Unity", StringComparison.Ordinal) ? "a.x, a.y, a.z" : "a.X, a.Y, a.Z";
        return $$"""
            {{attribute}} private static partial {{type.Rotation}} Make{{i}}(double first, double second, double third);
            {{attribute}} private static partial {{type.Angles}} Extract{{i}}(in {{type.Rotation}} rotation);
            {{attribute}} private static partial void Extract{{i}}(ReadOnlySpan<{{type.Rotation}}> rotations, Span<{{type.Angles}}> angles);
            {{attribute}} private static partial void Compose{{i}}(ReadOnlySpan<{{type.Angles}}> angles, Span<{{type.Rotation}}> rotations);
            public static double[][] Run{{i}}(double[][] given)
            {
                static double[] Show({{type.Rotation}} v, {{type.Angles}} a) => [{{type.Members}}, {{xyz}}];
                var made = Array.ConvertAll(given, g => Make{{i}}(g[0], g[1], g[2]));
                var (angles, remade, results) = (new {{type.Angles}}[given.Length], new {{type.Rotation}}[given.Length], new double[given.Length][]);
                Extract{{i}}(made, angles);
                Compose{{i}}(angles, remade);
                for (int k = 0; k < given.Length; k++) results[k] = [.. Show(made[k], Extract{{i}}(made[k])), .. Show(remade[k], angles[k])];
                return results;
            }

            """;
    }
}
