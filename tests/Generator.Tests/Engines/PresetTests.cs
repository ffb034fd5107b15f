namespace EulerGen.Tests.Engines;

public class PresetTests
{
    // Each product is a function of the angles as the field holds them.
    private static readonly Dictionary<string, (bool Degrees, Func<double, double, double, Rotation> Product)> Presets =
        new()
        {
            ["SystemNumerics"] = (false, (yaw, pitch, roll) => R("Y", yaw) * R("X", pitch) * R("Z", roll)),
            ["Unity"] = (true, (x, y, z) => R("Y", y) * R("X", x) * R("Z", z)),
            ["Godot"] = (false, (x, y, z) => R("Y", y) * R("X", x) * R("Z", z)),
            ["Blender"] = (false, (x, y, z) => R("Z", z) * R("Y", y) * R("X", x)),
            ["ThreeJs"] = (false, (x, y, z) => R("X", x) * R("Y", y) * R("Z", z)),
            ["Unreal"] = (true, (pitch, yaw, roll) => R("Z", yaw) * R("Y", -pitch) * R("X", -roll)),
            ["Ros"] = (false, (roll, pitch, yaw) => R("Z", yaw) * R("Y", pitch) * R("X", roll)),
            ["Aerospace"] = (false, (yaw, pitch, roll) => R("Z", yaw) * R("Y", pitch) * R("X", roll)),
            ["Kuka"] = (true, (a, b, c) => R("Z", a) * R("Y", b) * R("X", c)),
            ["Fanuc"] = (true, (w, p, r) => R("Z", r) * R("Y", p) * R("X", w)),
            ["Relion"] = (true, (rot, tilt, psi) => (R("Z", rot) * R("Y", tilt) * R("Z", psi)).Inverse),
            ["Bunge"] = (false, (phi1, phi, phi2) => (R("Z", phi1) * R("X", phi) * R("Z", phi2)).Inverse),
        };

    public static TheoryData<string> Names => [.. Enum.GetNames<EulerConvention>()];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryPresetIsItsFieldsProduct(string name)
    {
        var (suite, draws) = (new Suite("double"), new Draws(130));
        string attribute = $"[EulerOrder(EulerConvention.{name})]";
        (Method toTuple, Method toVector, Method compose) = (
            suite.Add(attribute, "T3 M(QUAT)"),
            suite.Add(attribute, "Vector3 M(MAT)"),
            suite.Add(attribute, "T[] M(T a0, T a1, T a2)"));
        double unit = Presets[name].Degrees ? 180 / Math.PI : 1;
        for (int i = 0; i < 100; i++)
        {
            double[] held = name is "Relion" or "Bunge"
                ? [draws.Between(-3, 3), draws.Between(0.1, 3), draws.Between(-3, 3)]
                : draws.Angles(3, 1.5);
            Rotation pose = Presets[name].Product(held[0], held[1], held[2]);
            double[] expected =
            [
                .. held.Select(angle =>
                    unit * (angle < 0 && name is "Unity" or "Bunge" ? angle + (2 * Math.PI) : angle)),
            ];
            Expect.Close(expected, toTuple.Call(pose.Quaternion), 1e-11);
            Expect.Close(expected, toVector.Call(pose.Matrix), 1e-4);
            Expect.Close(pose.Matrix, compose.Call(expected), 1e-14);
        }
    }

    [Fact]
    public void NamesAreMatchedAndOptionsOverride()
    {
        var suite = new Suite("double", types: "public sealed record Attitude(double Roll, double Yaw, double Pitch);");
        Method named = suite.Add("[EulerOrder(EulerConvention.Aerospace)]", "(T Roll, T Pitch, T Yaw) M(QUAT)");
        Method record = suite.Add("[EulerOrder(EulerConvention.Ros)]", "T[] M(Attitude a)");
        Method byAxis = suite.Add("[EulerOrder(EulerConvention.Aerospace, Layout = AngleLayout.ByAxis)]", "T3 M(QUAT)");
        Method sequence = suite.Add(Suite.Order("ZYX", "Layout = AngleLayout.Sequence"), "Vector3 M(QUAT)");
        Method signed = suite.Add(
            "[EulerOrder(EulerConvention.Unity, Range = AngleRange.Signed, Unit = AngleUnit.Radians)]", "T3 M(QUAT)");
        Method relion = suite.Add("[EulerOrder(EulerConvention.Relion)]", "T3 M(QUAT)");
        Method unity = suite.Add("[EulerOrder(EulerConvention.Unity)]", "T3 M(QUAT)");
        double[] q = Gimbal.Of("ZYX").Compose(0.1, 0.2, 0.3).Quaternion;
        Expect.Close(
            [0.3, 0.2, 0.1, 0.3, 0.2, 0.1, 0.1, 0.2, 0.3],
            [.. named.Call(q), .. byAxis.Call(q), .. sequence.Call(q)],
            1e-7);
        Expect.Close([0, -0.5, 0], signed.Call(R("Y", -0.5).Quaternion), 1e-15);
        Expect.Close([0, 0, -90], relion.Call(R("Z", Math.PI / 2).Quaternion), 1e-13);
        Expect.Close([90, 270, 0], unity.Call((R("X", Math.PI / 2) * R("Z", Math.PI / 2)).Quaternion), 1e-13);
        Expect.Close(Rotation.Of(q).Matrix, record.Call(0.3, 0.1, 0.2), 1e-15);
    }

    [Fact]
    public void BlenderTakesTheSolutionWithTheLeastTravelUnlessTold()
    {
        var suite = new Suite("double");
        Method blender = suite.Add("[EulerOrder(EulerConvention.Blender, Unit = AngleUnit.Degrees)]", "T3 M(QUAT)");
        Method canonical = suite.Add(
            "[EulerOrder(EulerConvention.Blender, Unit = AngleUnit.Degrees, Prefer = SolutionChoice.Canonical)]",
            "T3 M(QUAT)");
        double[] q = R("Y", 0.75 * Math.PI).Quaternion;
        Expect.Close([0, 135, 0, 180, 45, 180], [.. blender.Call(q), .. canonical.Call(q)], 1e-12);
    }

    [Fact]
    public void TheManualsNotesOnUnrealAndGodotHold()
    {
        var suite = new Suite("double");
        Method asVector = suite.Add("[EulerOrder(EulerConvention.Unreal, Layout = AngleLayout.ByAxis)]", "T3 M(QUAT)");
        Method godot = suite.Add("[EulerOrder(EulerConvention.Godot, Unit = AngleUnit.Degrees)]", "T3 M(QUAT)");
        const double Degree = Math.PI / 180;
        Expect.Close(
            [30, 10, 20],
            asVector.Call(Presets["Unreal"].Product(10 * Degree, 20 * Degree, 30 * Degree).Quaternion),
            1e-12);
        Expect.Close([60, 180, 180], godot.Call(R("X", 120 * Degree).Quaternion), 1e-12);
    }

    private static Rotation R(string axis, double radians) => Gimbal.Of(axis).Compose(radians);
}
