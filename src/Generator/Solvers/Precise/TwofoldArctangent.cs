using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// atan2 of twofold numbers, to about a tenth of ε: eighths of a turn, plus a ratio t of at most
/// tan(π/8), plus a tail of at most 0.022 that plain doubles hold well enough.
/// </summary>
internal static class TwofoldArctangent
{
    public static Routine For(Arithmetic arithmetic) => new("TwofoldAtan2", r =>
    {
        Twofold y = Twofold.Parameter(r, "y");
        Twofold x = Twofold.Parameter(r, "x");
        Twofold angle = Angle(arithmetic, new TwofoldMath(r.Graph), y, x);
        return [angle.High, angle.Low];
    })
    {
        Summary = $"The angle of the point (x, y) in {(arithmetic.Degrees ? "degrees" : "radians")}, "
            + "as a double and what its rounding left out.",
    };

    private static Twofold Angle(Arithmetic arithmetic, TwofoldMath twofold, Twofold y, Twofold x)
    {
        // Mirror the point into the first eighth of a turn.
        (Twofold across, Twofold along) = (Twofold.Abs(y).Named("across"), Twofold.Abs(x).Named("along"));
        Mask steep = (across.High > along.High).Named("steep");
        Twofold rise = Twofold.Select(steep, along, across).Named("rise");
        Twofold run = Twofold.Select(steep, across, along).Named("run");

        // Turn a point near the diagonal back by that eighth.
        Mask diagonal = (rise.High * (1 + Math.Sqrt(2)) > run.High).Named("diagonal").Noted("1 / tan(π/8)");
        Twofold IfDiagonal(Twofold a) => Twofold.Select(diagonal, a, default);
        Twofold turnedRise = twofold.Sum(rise, -IfDiagonal(run)).Named("turnedRise");
        Twofold turnedRun = twofold.Sum(run, IfDiagonal(rise)).Named("turnedRun");
        Twofold rest = Atan(arithmetic, twofold.Quotient(turnedRise, turnedRun).Named("t"));
        rest = arithmetic.Degrees ? twofold.Product(rest, Twofold.DegreesPerRadian).Named("inDegrees") : rest;

        // Undo the mirrors. π ends in three zero bits, so up to four eighths are exact.
        Mask behind = (x.High < 0).Named("behind");
        Value inOctant = Select(diagonal, 1, 0).Named("inOctant");
        Value inQuadrant = Select(steep, 2 - inOctant, inOctant).Named("inQuadrant");
        Value eighths = Select(behind, 4 - inQuadrant, inQuadrant).Named("eighths");
        Twofold axis = Twofold.OfConstant(arithmetic.HalfTurn / 4).Each(part => part * eighths);
        Twofold above = twofold.Sum(axis, Twofold.NegateIf(behind, Twofold.NegateIf(steep, rest))).Named("above");
        return Twofold.NegateIf((y.High < 0).Named("below"), above).Named("angle");
    }

    private static Twofold Atan(Arithmetic arithmetic, Twofold t)
    {
        Value square = (t.High * t.High).Named("square");
        Value ofLow = (t.Low * (1 - square)).Named("ofLow");
        if (arithmetic.SystemTrig)
        {
            return new Twofold(Graph.Apply(Op.SystemAtan2, t.High, 1, 1).Named("atan"), ofLow);
        }

        Value series = Series(Coefficients.AtanDouble, square);
        return new Twofold(t.High, MultiplyAdd(t.High * square, series, ofLow).Named("tail"));
    }
}
