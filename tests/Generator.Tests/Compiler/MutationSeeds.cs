namespace EulerGen.Tests.Compiler;

/// <summary>Good declarations, with # for their modifiers, and the pieces that mutations put into them.</summary>
public static class MutationSeeds
{
    public const string Types = """
        enum Order { Xyz, Zxz }
        enum Pair { Xy, Zy }
        record struct Own(double X, double Y, double Z);
        record Boxed(float A, float B, float C);
        record struct Pose(double X, double Y, double Z, double A, double B, double C);
        record struct Counts(short Yaw, short Pitch, short Roll);
        record struct Raw(short W, short X, short Y, short Z);
        record struct Body(Vector3 Position, Quaternion Rotation);
        record struct Turn(double Radians) { public static Turn FromRadians(double radians) => new(radians); }
        """;

    public static readonly string[] Declarations =
    [
        """[EulerOrder("ZYX")] # Vector3 M(Quaternion q);""",
        """[EulerOrder("ZXZ", Unit = AngleUnit.Degrees)] # bool M(in Matrix4x4 m, out Own a, out bool locked);""",
        """[EulerOrder(EulerConvention.Unity)] # void M(ReadOnlySpan<Quaternion> q, Span<Vector3> a);""",
        """[EulerOrder("YXZ")] # Quaternion M(float a, float b, float c);""",
        """
        [EulerAxes([0, 0, 1], [0, 1, 1], [1, 0, 0])] [AngleLimit(0, -1, 2)] # int M(
            Quaternion q, [Near] Vector3 p, out Vector3 a, out Own b);
        """,
        """[EulerAxes] # bool M(Vector3 f, Own t, [Axis] Vector3 m, [Axis] Own n, out Vector2 a);""",
        """[EulerOrder(From = "XY")] # Vector3 M(Vector2 a, Order order);""",
        """[EulerOrder("ZYX")] # bool M(Vector3 a, [AngularVelocity] Vector3 w, out Boxed rates);""",
        """[EulerOrder("Z")] # void M(ReadOnlySpan<Matrix4x4> m, Span<float> a, Span<bool> ok);""",
        """[EulerOrder("Z")] # void M(ReadOnlySpan<float> a, Span<Quaternion> q);""",
        """[EulerOrder("ZYX", From = "XY")] # void M(ReadOnlySpan<Vector2> a, Span<Own> b);""",
        """[EulerOrder] # bool M([Gibbs] Vector3 g, out Vector2 a, out Pair order);""",
        """[EulerOrder("XZY")] # void M(Own a, double[] m);""",
        """[EulerOrder("XYZ")] # bool M(Vector3 a, Vector3 b, Own c, Own d, out Vector3 angles);""",

        // Users' own types and buffers.
        """[EulerOrder(EulerConvention.Kuka)] # Quaternion M(Pose p);""",
        """[EulerOrder(EulerConvention.Kuka)] # void M(Quaternion q, ref Pose p);""",
        """[EulerOrder("ZXZ")] # Quaternion M([EulerMembers("A", "B", "C")] Pose p);""",
        """[EulerOrder("ZYX")] # Vector3? M([EulerMembers("Rotation")] Body b, [Near] Vector3? p);""",
        """[EulerOrder("ZYX")] # Vector3 M([Packed(PackedAs.ColumnMajor4x4)] float[] gl);""",
        """[EulerOrder("ZYX")] # void M([Packed(PackedAs.Wxyz)] float[] q, [Packed(PackedAs.Angles)] float[] a);""",
        """[EulerOrder("ZYX")] # Own[] M(Quaternion[] q);""",
        """[EulerOrder("XY")] # void M(ReadOnlySpan<float> a, ReadOnlySpan<float> b, Span<Quaternion> q);""",
        """[EulerOrder("ZYX")] # (Turn, Turn, Turn) M(Raw q);""",

        // Coordinate systems and references.
        """[EulerOrder(EulerConvention.Ros)] [ChangeBasis("RUF", "FLU")] # Vector3 M(Quaternion q);""",
        """[EulerOrder("XYZ")] [EulerFrom(EulerConvention.Unity)] # Vector3 M(Vector3 a);""",
        """[ChangeBasis("ENU/FLU", "NED/FRD")] # Quaternion M(Matrix4x4 m);""",
        """[EulerOrder("ZYX")] # Vector3 M(Quaternion q, [Parent] Quaternion p, [Mount] Matrix4x4 m);""",
        """[EulerOrder("Z", Closest = true)] # float M(Quaternion q, [Remainder] out Quaternion swing);""",
        """[EulerOrder("XY", Forward = "-Z", Closest = true)] # Vector2 M(Vector3 direction);""",
        """[EulerOrder("XY", Forward = "-Z")] # Vector3 M(Vector2 a);""",

        // Numbers and examples.
        """[EulerOrder("ZYX", Method = ExtractionMethod.Precise)] # Own M(Quaternion q);""",
        """[EulerOrder("ZYX", Resolution = 0.001)] # bool M(Quaternion q, out Counts a);""",
        """[EulerOrder("ZYX", Resolution = 0.001)] # Quaternion M(short a, short b, short c);""",
        """
        [EulerOrder("ZYX")] [EulerExample(Quaternion = [0, 0, 0, 1], Angles = [0, 0, 0])] # Vector3 M(Quaternion q);
        """,
    ];

    /// <summary>Sets of tokens, of which any may take another's place.</summary>
    public static readonly string[][] Alike =
    [
        [
            "Vector3", "Vector2", "Vector4", "Quaternion", "Matrix4x4", "Own", "Boxed", "Order", "Pair", "Pose",
            "Counts",
            "Raw", "Body", "Turn", "float", "double", "bool", "int", "short", "byte", "ulong", "void", "string",
                "float[]",
            "double[,]", "float[][]", "float?", "Own?", "dynamic", "Missing", "(float, double, float)",
            "(float, float)",
            "Span<float>", "Quaternion[]",
        ],
        [
            "\"ZYX\"", "\"ZXZ\"", "\"YXZ\"", "\"XZY\"", "\"XYZ\"", "\"XY\"", "\"Z\"", "\"zyx\"", "\"\"", "\"ZZ\"",
            "null",
            "EulerConvention.Unreal", "EulerConvention.Bunge", "7",
        ],
        ["\"RUF\"", "\"FLU\"", "\"ENU/FLU\"", "\"NED/FRD\"", "\"RUB\"", "\"RRU\"", "\"RUF/FLU\"", "\"ENU/\"", "\"ruf\"",
            "null"],
        ["\"A\"", "\"B\"", "\"C\"", "\"Rotation\"", "\"Position\"", "\"Rotation.X\"", "\"A.\"", "\"A); //\"", "\"-Z\"",
            "\"X\""],
        ["Xyzw", "Wxyz", "Angles", "RowMajor3x3", "RowMajor3x4", "ColumnMajor3x4", "ColumnMajor4x4"],
        ["0", "1", "2", "-1", "0.001", "1e300", "1e-320", "double.NaN", "400"],
        ["Near", "Axis", "Gibbs", "HalfTurn", "RotationVector", "AngleRates", "AngularVelocity", "Parent", "Mount",
            "Remainder"],
        ["in", "out", "ref", "this", "params", "scoped", ""],
        ["Span", "ReadOnlySpan", "Memory"],
        ["EulerOrder", "EulerAxes", "EulerFrom"],
    ];

    public static readonly string[] Options =
    [
        "Frame = EulerFrame.Extrinsic", "Unit = AngleUnit.Degrees", "Passive = true", "Vectors = VectorConvention.Row",
        "Layout = AngleLayout.ByAxis", "Range = AngleRange.Positive", "AtLock = GimbalLock.ZeroFirst",
        "Scale = MatrixScale.Polar", "Method = ExtractionMethod.Eberly", "Method = ExtractionMethod.Precise",
        "Trig = TrigSource.System", "Prefer = SolutionChoice.LeastGibbs", "From = \"ZX\"", "From = \"X\"",
        "From = null",
        "Continuous = true", "Velocity = VelocityFrame.World", "Closest = true", "Forward = \"X\"", "Forward = \"\"",
        "Resolution = 0.5", "Resolution = 0", "Resolution = 1e-320", "Resolution = double.NaN", "Deterministic = true",
        "Frame = (EulerFrame)9", "Frame = ", "Unknown = 1",
    ];

    public static readonly string[] Attributes =
    [
        "ChangeBasis(\"RUF\", \"FLU\")", "ChangeBasis(\"ENU/FLU\", \"NED/FRD\")", "EulerFrom(\"ZX\")",
        "EulerFrom(\"XYZ\", Passive = true, Unit = AngleUnit.Degrees)", "EulerOrder(\"XYZ\")",
        "EulerExample(Quaternion = [0, 0, 1, 1], Angles = [90, 0, 0])", "EulerExample(Matrix = [1], Angles = [])",
        "return: Packed(PackedAs.Xyzw)", "return: EulerMembers(\"Z\", \"Y\", \"X\")", "return: Gibbs",
    ];

    public static readonly string[] Parameters =
    [
        "out bool extra", "[Near] Vector3 extra", "[Near] float extra", "[Near] Vector3? extra", "Order extra",
        "[Near] ReadOnlySpan<Vector3> extra", "out Order extra", "Span<bool> extra", "bool[] extra",
            "[Axis] Vector3 extra",
        "out Vector3 extra", "float extra", "[Parent] Quaternion extra", "[Mount] ReadOnlySpan<Quaternion> extra",
        "[Parent] Raw extra", "[Remainder] out Matrix4x4 extra", "[Remainder] Span<Quaternion> extra",
    ];
}
