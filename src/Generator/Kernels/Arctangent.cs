using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Kernels;

/// <summary>atan2: the angle from the nearest half-axis, whose tangent is at most 1, added to that axis with one rounding.</summary>
internal static class Arctangent
{
    public static Routine For(Arithmetic arithmetic)
    {
        string summary = $"The angle of the point (x, y) in {(arithmetic.Degrees ? "degrees" : "radians")}; never -0 or minus a half turn.";
        if (arithmetic.SystemTrig)
        {
            return new Routine("Atan2", r => [PlusZero(arithmetic.AboveMinusHalfTurn(Graph.Apply(Op.SystemAtan2, r.Number("y"), r.Number("x"), arithmetic.Radian).Named("angle")))])
            {
                Summary = summary,
            };
        }

        Routine Batched(string name, string note, bool right = false, bool upper = false) =>
            new(name, r => [AxisLast(arithmetic, r.Number("y"), r.Number("x"), right, upper)]) { Summary = summary + note };
        Routine anywhere = Batched("Atan2Any", "");
        Routine rightHalf = Batched("Atan2Right", " For x ≥ 0.", right: true);
        Routine upperHalf = Batched("Atan2Upper", " For y ≥ 0.", upper: true);
        return new Routine("Atan2", r => [AxisFirst(arithmetic, r.Number("y"), r.Number("x"))])
        {
            Summary = summary,
            ForBatch = arguments => arguments[1].IsUnsigned ? rightHalf : arguments[0].IsUnsigned ? upperHalf : anywhere,
        };
    }

    /// <summary>Picks the half-axis while the division runs, for the shortest wait.</summary>
    private static Value AxisFirst(Arithmetic arithmetic, Value y, Value x)
    {
        Mask steep = Steep(y, x);
        Value quarter = QuarterTurn(arithmetic, Side(arithmetic, y, x));
        Value axis = (quarter - Select(steep, 0, TimesSignOf(quarter, x))).Named("halfAxis");
        return InRange(arithmetic, MultiplyAdd(Atan(arithmetic, steep, y, x, steep), arithmetic.Radian, axis).Named("angle"));
    }

    /// <summary>Picks among the finished sums, which masked instructions do at no cost.</summary>
    private static Value AxisLast(Arithmetic arithmetic, Value y, Value x, bool right, bool upper)
    {
        Mask steep = Steep(y, x);
        Value atan = Atan(arithmetic, steep, y, x, false);
        Value quarter = upper ? arithmetic.HalfTurn / 2 : QuarterTurn(arithmetic, right ? y : Side(arithmetic, y, x));
        Value behind = MultiplyAdd(atan, arithmetic.Radian, quarter + quarter);
        Value flat = Select(right ? false : x < 0, behind, atan * arithmetic.Radian).Named("flat");
        Value angle = Select(steep, MultiplyAdd(atan, -arithmetic.Radian, quarter), flat).Named("angle");
        return right || upper ? angle : InRange(arithmetic, angle);
    }

    /// <summary>
    /// A number with the sign of the result. In radians a result would round to −π just when −y is within
    /// ε·|x|, so leaning by that much sends it to π instead, with nothing to test afterwards. A tie rounds
    /// to the even neighbour, which π is in double and is not in float.
    /// </summary>
    private static Value Side(Arithmetic arithmetic, Value y, Value x) =>
        arithmetic.Degrees ? y : MultiplyAdd(x, -arithmetic.Epsilon * (arithmetic.IsDouble ? 1 : 1 - (arithmetic.Epsilon / 2)), y).Named("side");

    private static Value InRange(Arithmetic arithmetic, Value angle) => arithmetic.Degrees ? arithmetic.AboveMinusHalfTurn(angle) : angle;

    private static Mask Steep(Value y, Value x) => new Mask(Graph.Apply(Op.Exceeds, y, x)).Named("steep");

    private static Value QuarterTurn(Arithmetic arithmetic, Value y) => TimesSignOf(arithmetic.HalfTurn / 2, y).Named("quarterTurn");

    /// <summary>The arctangent of the lesser coordinate over the greater.</summary>
    private static Value Atan(Arithmetic arithmetic, Mask steep, Value y, Value x, Mask negated)
    {
        var point = new Complex(Graph.Apply(Op.Greater, steep.Value, y, x), Graph.Apply(Op.Lesser, steep.Value, y, x)).Named("point");
        Value eighths = 0;
        if (arithmetic.IsDouble)
        {
            // Turning a point near a diagonal back by an eighth of a turn halves the polynomial.
            Mask diagonal = new Mask(Graph.Apply(Op.Exceeds, point.Im * (1 + Math.Sqrt(2)), point.Re)).Named("diagonal");
            eighths = Select(diagonal, TimesSignOf(TimesSignOf(1, y), x), 0).Named("eighths");
            point = new Complex(MultiplyAdd(eighths, point.Im, point.Re), MultiplyAdd(-eighths, point.Re, point.Im));
        }

        Value ratio = point.Im / point.Re;
        Value t = NegateIf(negated, ratio).Named("t");
        Value square = (ratio.Named("ratio") * ratio).Named("square");
        Value series = PairedSeries(arithmetic.IsDouble ? Coefficients.AtanDouble : Coefficients.AtanSingle, square, "fourth");
        return MultiplyAdd(NegateIf(negated, eighths), Math.PI / 4, MultiplyAdd(t * square, series, t)).Named("atan");
    }
}
