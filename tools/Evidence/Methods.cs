namespace EulerGen.Evidence;

/// <summary>
/// The generated methods under test. Deterministic code never fuses a multiply-add, and so stands for
/// the hosts that cannot.
/// </summary>
internal static partial class Methods
{
    private const VectorConvention Column = VectorConvention.Column;
    private const ExtractionMethod Precisely = ExtractionMethod.Precise;

    [EulerOrder]
    public static partial Angles<float> Stable(Quat<float> q, Order order);

    [EulerOrder(Vectors = Column)]
    public static partial Angles<float> Stable(Mat<float> m, Order order);

    [EulerOrder]
    public static partial Angles<double> Stable(Quat<double> q, Order order);

    [EulerOrder(Vectors = Column)]
    public static partial Angles<double> Stable(Mat<double> m, Order order);

    [EulerOrder(Deterministic = true)]
    public static partial Angles<float> StableUnfused(Quat<float> q, Order order);

    [EulerOrder(Deterministic = true, Vectors = Column)]
    public static partial Angles<float> StableUnfused(Mat<float> m, Order order);

    [EulerOrder(Deterministic = true)]
    public static partial Angles<double> StableUnfused(Quat<double> q, Order order);

    [EulerOrder(Deterministic = true, Vectors = Column)]
    public static partial Angles<double> StableUnfused(Mat<double> m, Order order);

    [EulerOrder(Method = Precisely)]
    public static partial Angles<float> Precise(Quat<float> q, Order order);

    [EulerOrder(Method = Precisely, Vectors = Column)]
    public static partial Angles<float> Precise(Mat<float> m, Order order);

    [EulerOrder(Method = Precisely)]
    public static partial Angles<double> Precise(Quat<double> q, Order order);

    [EulerOrder(Method = Precisely, Vectors = Column)]
    public static partial Angles<double> Precise(Mat<double> m, Order order);

    [EulerOrder(Method = Precisely, Deterministic = true)]
    public static partial Angles<float> PreciseUnfused(Quat<float> q, Order order);

    [EulerOrder(Method = Precisely, Deterministic = true, Vectors = Column)]
    public static partial Angles<float> PreciseUnfused(Mat<float> m, Order order);

    [EulerOrder(Method = Precisely, Deterministic = true)]
    public static partial Angles<double> PreciseUnfused(Quat<double> q, Order order);

    [EulerOrder(Method = Precisely, Deterministic = true, Vectors = Column)]
    public static partial Angles<double> PreciseUnfused(Mat<double> m, Order order);

    [EulerOrder(Unit = AngleUnit.Degrees, Range = AngleRange.Positive)]
    public static partial Angles<float> PositiveDegrees(Quat<float> q, Order order);

    [EulerOrder(Unit = AngleUnit.Degrees, Range = AngleRange.Positive, Vectors = Column)]
    public static partial Angles<float> PositiveDegrees(Mat<float> m, Order order);

    [EulerOrder(Unit = AngleUnit.Degrees, Range = AngleRange.Positive)]
    public static partial Angles<double> PositiveDegrees(Quat<double> q, Order order);

    [EulerOrder(Unit = AngleUnit.Degrees, Range = AngleRange.Positive, Vectors = Column)]
    public static partial Angles<double> PositiveDegrees(Mat<double> m, Order order);
}
