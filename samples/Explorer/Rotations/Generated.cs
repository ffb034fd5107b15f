namespace EulerGen.Explorer;

internal enum AxisOrder
{
    Xyz,
    Xzy,
    Yxz,
    Yzx,
    Zxy,
    Zyx,
    Xyx,
    Xzx,
    Yxy,
    Yzy,
    Zxz,
    Zyz,
}

/// <summary>Three angles in degrees, in the order in which a convention's users hold them.</summary>
internal readonly record struct Angles(double First, double Second, double Third)
{
    public static Angles Of(IReadOnlyList<double> values) => new(values[0], values[1], values[2]);

    public double[] ToArray() => [First, Second, Third];
}

/// <summary>Every conversion on the page. Each pair gives both solutions, and the way back.</summary>
internal static partial class Generated
{
    [EulerOrder(Unit = AngleUnit.Degrees)]
    public static partial int Intrinsic(Versor q, AxisOrder order, out Angles first, out Angles second);

    [EulerOrder(Unit = AngleUnit.Degrees)]
    public static partial Versor Intrinsic(Angles angles, AxisOrder order);

    [EulerOrder(Unit = AngleUnit.Degrees)]
    public static partial double[] Matrix(Angles angles, AxisOrder order);

    [EulerOrder(Frame = EulerFrame.Extrinsic, Unit = AngleUnit.Degrees)]
    public static partial int Extrinsic(Versor q, AxisOrder order, out Angles first, out Angles second);

    [EulerOrder(Frame = EulerFrame.Extrinsic, Unit = AngleUnit.Degrees)]
    public static partial Versor Extrinsic(Angles angles, AxisOrder order);

    [EulerOrder(EulerConvention.SystemNumerics, Unit = AngleUnit.Degrees)]
    public static partial int SystemNumerics(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.SystemNumerics, Unit = AngleUnit.Degrees)]
    public static partial Versor SystemNumerics(Angles angles);

    [EulerOrder(EulerConvention.Unity, Unit = AngleUnit.Degrees)]
    public static partial int Unity(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Unity, Unit = AngleUnit.Degrees)]
    public static partial Versor Unity(Angles angles);

    [EulerOrder(EulerConvention.Godot, Unit = AngleUnit.Degrees)]
    public static partial int Godot(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Godot, Unit = AngleUnit.Degrees)]
    public static partial Versor Godot(Angles angles);

    [EulerOrder(EulerConvention.Blender, Unit = AngleUnit.Degrees)]
    public static partial int Blender(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Blender, Unit = AngleUnit.Degrees)]
    public static partial Versor Blender(Angles angles);

    [EulerOrder(EulerConvention.ThreeJs, Unit = AngleUnit.Degrees)]
    public static partial int ThreeJs(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.ThreeJs, Unit = AngleUnit.Degrees)]
    public static partial Versor ThreeJs(Angles angles);

    [EulerOrder(EulerConvention.Unreal, Unit = AngleUnit.Degrees)]
    public static partial int Unreal(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Unreal, Unit = AngleUnit.Degrees)]
    public static partial Versor Unreal(Angles angles);

    [EulerOrder(EulerConvention.Ros, Unit = AngleUnit.Degrees)]
    public static partial int Ros(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Ros, Unit = AngleUnit.Degrees)]
    public static partial Versor Ros(Angles angles);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    public static partial int Aerospace(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Aerospace, Unit = AngleUnit.Degrees)]
    public static partial Versor Aerospace(Angles angles);

    [EulerOrder(EulerConvention.Kuka, Unit = AngleUnit.Degrees)]
    public static partial int Kuka(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Kuka, Unit = AngleUnit.Degrees)]
    public static partial Versor Kuka(Angles angles);

    [EulerOrder(EulerConvention.Fanuc, Unit = AngleUnit.Degrees)]
    public static partial int Fanuc(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Fanuc, Unit = AngleUnit.Degrees)]
    public static partial Versor Fanuc(Angles angles);

    [EulerOrder(EulerConvention.Relion, Unit = AngleUnit.Degrees)]
    public static partial int Relion(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Relion, Unit = AngleUnit.Degrees)]
    public static partial Versor Relion(Angles angles);

    [EulerOrder(EulerConvention.Bunge, Unit = AngleUnit.Degrees)]
    public static partial int Bunge(Versor q, out Angles first, out Angles second);

    [EulerOrder(EulerConvention.Bunge, Unit = AngleUnit.Degrees)]
    public static partial Versor Bunge(Angles angles);
}
