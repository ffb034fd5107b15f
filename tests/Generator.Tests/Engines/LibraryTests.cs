using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Spatial.Euclidean;
using Geometry = Rhino.Geometry;
using Quaternion = System.Numerics.Quaternion;
using Spatial = MathNet.Spatial.Units;

namespace EulerGen.Tests.Engines;

/// <summary>Types whose names do not say what they hold, against what their own libraries do with them.</summary>
public partial class LibraryTests
{
    private const float Degree = MathF.PI / 180;

    private static readonly Vector3 Angles = new(-25, 10, 40);

    [Fact]
    public void RhinosQuaternionHasItsScalarFirstAndItsTransformActsOnColumns()
    {
        Geometry.Quaternion q = ToRhino(Angles);
        Expect.Close(Known.Rotation.Numbers(), [q.Vector.X, q.Vector.Y, q.Vector.Z, q.Scalar], 1e-6);
        Known.HasItsAngles(Of(q));

        Geometry.Transform transform = ToTransform(Angles);
        Geometry.Point3d turned = transform * new Geometry.Point3d(1, 0, 0);
        Expect.Close([Known.Rows[0], Known.Rows[3], Known.Rows[6]], [turned.X, turned.Y, turned.Z], 1e-6);
        Known.HasItsAngles(Of(transform));
    }

    [Fact]
    public void ARhinoPlaneIsItsAxesAndNotItsOrigin()
    {
        static Geometry.Vector3d Column(int i) => new(Known.Rows[i], Known.Rows[3 + i], Known.Rows[6 + i]);
        Known.HasItsAngles(
            Of(new Geometry.Plane { Origin = new(5, 6, 7), XAxis = Column(0), YAxis = Column(1), ZAxis = Column(2) }));
    }

    [Fact]
    public void OpenCvHoldsARotationVector() =>
        Expect.Close([74.8085, -42.9548, -6.0578], Of(new OpenCvSharp.Vec3d(1.2, -0.7, 0.4)).Numbers(), 1e-4);

    [Fact]
    public void MathNetsMatrixAndAnglesAgreeWithItsOwn()
    {
        static Spatial.Angle Degrees(double angle) => Spatial.Angle.FromDegrees(angle);
        Matrix<double> theirs = Matrix3D.RotationAroundZAxis(Degrees(40))
            * Matrix3D.RotationAroundYAxis(Degrees(10))
            * Matrix3D.RotationAroundXAxis(Degrees(-25));
        Known.HasItsAngles(Of(theirs));
        Expect.Close(theirs.ToRowMajorArray(), ToMathNet(Angles).ToRowMajorArray(), 1e-6);
        Assert.Throws<ArgumentException>("m", () => Of(Matrix<double>.Build.Dense(2, 3)));

        var q = new MathNet.Spatial.Euclidean.Quaternion(0.907475, -0.231715, 0.006213, 0.350369).Normalized;
        static double[] Numbers(EulerAngles a) => [a.Alpha.Radians, a.Beta.Radians, a.Gamma.Radians];
        Expect.Close(Numbers(q.ToEulerAngles()), Numbers(ToEulerAngles(q)), 1e-12);
    }

    [Fact]
    public void AnAngleTypeKnowsItsUnitAndAFailureGivesItsDefault()
    {
        Assert.True(ToUnits(Known.Rotation, out var angles));
        Known.HasItsAngles(angles.Yaw.Degrees, angles.Pitch.Degrees, angles.Roll.Degrees);
        Expect.Close(Known.Rotation.Numbers(), OfUnits(angles.Yaw, angles.Pitch, angles.Roll).Numbers(), 1e-6);
        Assert.False(ToUnits(default, out angles));
        Assert.Equal(default, angles);
    }

    [Fact]
    public void SharpDXAndVorticeActOnRows()
    {
        Known.HasItsAngles(
            Of(
                SharpDX.Matrix.RotationX(
                    -25 * Degree) * SharpDX.Matrix.RotationY(10 * Degree) * SharpDX.Matrix.RotationZ(40 * Degree)));
        Matrix4x4 m = Matrix4x4.CreateFromQuaternion(Known.Rotation);
        Known.HasItsAngles(
            Of(new Vortice.Mathematics.Matrix3x3(m.M11, m.M12, m.M13, m.M21, m.M22, m.M23, m.M31, m.M32, m.M33)));
    }

    [SkippableFact(typeof(DllNotFoundException))]
    public void RaylibKeepsColumnsInSystemNumericsMatrix()
    {
        Matrix4x4 m = Raylib_cs.Raymath.QuaternionToMatrix(Known.Rotation);
        Known.HasItsAngles(OfRaylib(new Raylib_cs.Model { Transform = m }));
    }

    [Fact]
    public void StandInsForGlmSharpAndOpenVrAreReadByTheirOwnLayouts()
    {
        string StandIn(string space, string type, IEnumerable<string> members) =>
            $"namespace {space} {{ public struct {type} {{ public float {string.Join(", ", members)}; }} }}";
        string source = Build.InClass("""
            [EulerOrder("ZYX", Unit = AngleUnit.Degrees)] public static partial Vector3 Glm(GlmSharp.mat3 m);
            [EulerOrder("ZYX", Unit = AngleUnit.Degrees)] public static partial Vector3 Vr(Valve.VR.HmdMatrix34_t m);
            """)
            + StandIn("GlmSharp", "mat3", Enumerable.Range(0, 9).Select(i => $"m{i / 3}{i % 3}"))
            + StandIn("Valve.VR", "HmdMatrix34_t", Enumerable.Range(0, 12).Select(i => $"m{i}"));
        Type built = new Build("#pragma warning disable CS1591\n" + source).Load().GetType("C");
        Vector3 Call(string name, IEnumerable<double> numbers)
        {
            Type type = built.GetMethod(name).GetParameters()[0].ParameterType;
            object matrix = Activator.CreateInstance(type);
            type.GetFields().Zip(numbers).ToList().ForEach(each => each.First.SetValue(matrix, (float)each.Second));
            return (Vector3)built.GetMethod(name).Invoke(null, [matrix]);
        }

        Known.HasItsAngles(Call("Glm", Basis.Transposed(Known.Rows)));
        Known.HasItsAngles(Call("Vr", Known.Rows.Chunk(3).SelectMany(row => row.Append(5))));
    }

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(Geometry.Quaternion q);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(Geometry.Transform m);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(Geometry.Plane plane);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of([RotationVector] OpenCvSharp.Vec3d vector);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(Matrix<double> m);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(SharpDX.Matrix m);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Vector3 Of(Vortice.Mathematics.Matrix3x3 m);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees, Vectors = VectorConvention.Column)]
    private static partial Vector3 OfRaylib([EulerMembers("Transform")] Raylib_cs.Model model);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Geometry.Quaternion ToRhino(Vector3 angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Geometry.Transform ToTransform(Vector3 angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Matrix<double> ToMathNet(Vector3 angles);

    [EulerOrder(EulerConvention.Ros)]
    private static partial EulerAngles ToEulerAngles(MathNet.Spatial.Euclidean.Quaternion q);

    [EulerOrder("ZYX")]
    private static partial bool ToUnits(
        Quaternion q, out (UnitsNet.Angle Yaw, UnitsNet.Angle Pitch, UnitsNet.Angle Roll) angles);

    [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
    private static partial Quaternion OfUnits(UnitsNet.Angle yaw, UnitsNet.Angle pitch, UnitsNet.Angle roll);
}
