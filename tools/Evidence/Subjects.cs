using static EulerGen.Evidence.AxesMethods;
using static EulerGen.Evidence.Methods;

namespace EulerGen.Evidence;

/// <summary>Methods that are tried on the same rotations.</summary>
/// <param name="IsSingle">Whether they work on floats.</param>
/// <param name="Rotations">How many rotations a full run draws.</param>
/// <param name="Groups">How many groups share them. Each is searched on its own.</param>
/// <param name="Axes">The axes of a rotation in a group.</param>
/// <param name="Members">The methods.</param>
internal sealed record Family(
    bool IsSingle, int Rotations, int Groups, Func<int, Draws, Gimbal> Axes, Subject[] Members)
{
    public double Epsilon => Math.ScaleB(1, IsSingle ? -23 : -52);
}

internal static class Subjects
{
    private const string Default = "Default";
    private const string Unfused = ", unfused";
    private const string Exact = "`Precise`";
    private const string Others = "Positive degrees";

    private static readonly Gimbal[] Orders = [.. Gimbal.Orders.Select(order => Gimbal.Of(order))];

    public static IEnumerable<Family> All =>
    [
        Coordinate(isSingle: true, 10_000_000, [
            Subject.Of<Quat<float>, float>(Default, 8, Stable),
            Subject.Of<Mat<float>, float>(Default, 8, Stable),
            Subject.Of<Quat<float>, float>(Default + Unfused, 8, StableUnfused),
            Subject.Of<Mat<float>, float>(Default + Unfused, 8, StableUnfused),
            Subject.Of<Quat<float>, float>(Exact, 2, Precise),
            Subject.Of<Mat<float>, float>(Exact, 2, Precise),
            Subject.Of<Quat<float>, float>(Exact + Unfused, 2, PreciseUnfused),
            Subject.Of<Mat<float>, float>(Exact + Unfused, 2, PreciseUnfused),
        ]),
        Coordinate(isSingle: true, 1_000_000, [
            Subject.Of<Quat<float>, float>(Others, 16, PositiveDegrees) with { GivesDegrees = true },
            Subject.Of<Mat<float>, float>(Others, 16, PositiveDegrees) with { GivesDegrees = true },
        ]),
        Coordinate(isSingle: false, 10_000_000, [
            Subject.Of<Quat<double>, double>(Default, 8, Stable),
            Subject.Of<Mat<double>, double>(Default, 8, Stable),
            Subject.Of<Quat<double>, double>(Default + Unfused, 8, StableUnfused),
            Subject.Of<Mat<double>, double>(Default + Unfused, 8, StableUnfused),
            Subject.Of<Quat<double>, double>(Exact, 2.5, Precise),
            Subject.Of<Mat<double>, double>(Exact, 2.5, Precise),
            Subject.Of<Quat<double>, double>(Exact + Unfused, 2.5, PreciseUnfused),
            Subject.Of<Mat<double>, double>(Exact + Unfused, 2.5, PreciseUnfused),
        ]),
        Coordinate(isSingle: false, 1_000_000, [
            Subject.Of<Quat<double>, double>(Others, 16, PositiveDegrees) with { GivesDegrees = true },
            Subject.Of<Mat<double>, double>(Others, 16, PositiveDegrees) with { GivesDegrees = true },
        ]),
        Constant<float>("a wrist", Wrist, StableWrist, PreciseWrist),
        Constant<double>("a wrist", Wrist, StableWrist, PreciseWrist),
        Constant<float>("skewed axes", Skewed, StableSkewed, PreciseSkewed),
        Constant<double>("skewed axes", Skewed, StableSkewed, PreciseSkewed),
        AtRunTime<float>(StableAny, PreciseAny),
        AtRunTime<double>(StableAny, PreciseAny),
    ];

    private static Family Coordinate(bool isSingle, int rotations, Subject[] members) =>
        new(isSingle, rotations, Orders.Length, (order, _) => Orders[order], members);

    private static Family Constant<T>(string name, Gimbal gimbal, Subject.Checked<T> stable, Subject.Checked<T> precise)
        where T : System.Numerics.INumberBase<T> => new(typeof(T) == typeof(float), 1_000_000, 4, (_, _) => gimbal, [
            Subject.OfConstantAxes($"{Default}, {name}", 64, stable),
            Subject.OfConstantAxes($"{Exact}, {name}", 16, precise),
        ]);

    private static Family AtRunTime<T>(Subject.WithAxes<T> stable, Subject.WithAxes<T> precise)
        where T : System.Numerics.INumberBase<T>
    {
        bool isSingle = typeof(T) == typeof(float);
        return new Family(isSingle, 1_000_000, 4, (kind, draws) => RandomAxes(kind, draws, isSingle), [
            Subject.OfAnyAxes($"{Default}, run-time axes", 64, stable),
            Subject.OfAnyAxes($"{Exact}, run-time axes", 16, precise),
        ]);
    }

    /// <summary>By kind: any axes at least 10° apart; barely that; able to lock; and perpendicular.</summary>
    private static Gimbal RandomAxes(int kind, Draws draws, bool isSingle)
    {
        double[] middle = draws.Direction();
        double[] Neighbour(double degrees) =>
            Rotation.About(Vectors.Cross(middle, draws.Direction()), degrees * Math.PI / 180).Apply(middle);

        double any = draws.Between(10, 170);
        (double first, double last) = kind switch
        {
            0 => (any, draws.Between(10, 170)),
            1 => (90 + (80 * draws.Sign()), 90 + (80 * draws.Sign())),
            2 => (any, draws.OneIn(2) ? any : 180 - any),
            _ => (90, 90),
        };
        double[][] axes = [Neighbour(first), middle, Neighbour(last)];
        return new Gimbal([.. axes.Select(axis => Input.Rounded(axis, isSingle))]);
    }
}
