using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Kernels;

/// <summary>
/// atan2: the angle from the nearest half-axis, whose tangent is at most 1, added to that axis with one rounding.
/// Its forms differ only in when they pick the axis and the sign, so all give the same bits.
/// </summary>
internal sealed class Arctangent
{
    private const string FoldStep = "Measure from the nearest half-axis, so that the tangent t is at most 1.";

    private readonly Arithmetic arithmetic;
    private readonly bool isWide;

    private Arctangent(Arithmetic arithmetic, bool isWide) => (this.arithmetic, this.isWide) = (arithmetic, isWide);

    /// <summary>Where a point is known to lie.</summary>
    private enum Region
    {
        Any,
        Right,
        Upper,
    }

    private string Summary =>
        $"The angle of the point (x, y) in {(arithmetic.Degrees ? "degrees" : "radians")}; "
        + "never -0 or minus a half turn.";

    private double QuarterTurn => arithmetic.HalfTurn / 2;

    /// <summary>Whether <see cref="Side"/> keeps results off minus a half turn.</summary>
    private bool Leans => !arithmetic.Degrees && !isWide;

    public static Routine For(Arithmetic arithmetic)
    {
        var kernel = new Arctangent(arithmetic, isWide: false);
        return arithmetic.SystemTrig ? kernel.FromSystem() : kernel.Inline();
    }

    private static Region RegionOf(IReadOnlyList<Value> arguments)
    {
        if (arguments[1].IsUnsigned)
        {
            return Region.Right;
        }

        return arguments[0].IsUnsigned ? Region.Upper : Region.Any;
    }

    private static string Restriction(Region region) => region switch
    {
        Region.Right => " For x ≥ 0.",
        Region.Upper => " For y ≥ 0.",
        _ => "",
    };

    private static Mask Steep(Value y, Value x) => new Mask(Graph.Apply(Op.Exceeds, y, x)).Named("steep");

    private static Mask HasSign(Value value) => new(Graph.Apply(Op.HasSign, value));

    private Routine FromSystem() => new("Atan2", r =>
    {
        Value angle = Graph.Apply(Op.SystemAtan2, r.Number("y"), r.Number("x"), arithmetic.Radian).Named("angle");
        return [PlusZero(arithmetic.AboveMinusHalfTurn(angle))];
    })
    {
        Summary = Summary,
    };

    private Routine Inline()
    {
        Region[] regions = [Region.Any, Region.Right, Region.Upper];
        Routine[] batched = [.. regions.Select(Batched)];
        Routine[] folds = [.. regions.Select(FirstStage)];
        (Routine finish, Routine finishInRange) = (SecondStage(Region.Any), SecondStage(Region.Right));
        Routine[] Stages(Region region) =>
            [folds[(int)region], Leans || region == Region.Right ? finishInRange : finish];
        return new Routine("Atan2", r => [AxisFirst(r.Graph, r.Number("y"), r.Number("x"))])
        {
            Summary = Summary,
            GivesAngles = true,
            ForBatch = arguments => batched[(int)RegionOf(arguments)],
            InStages = arguments => Stages(RegionOf(arguments)),
            WithoutBranches = BothStages(),
            Widened = arithmetic.IsDouble ? null : new Arctangent(arithmetic, isWide: true).BothStages(),
        };
    }

    private Routine Batched(Region region)
    {
        Value[] Body(Routine r) => [AxisLast(r.Number("y"), r.Number("x"), region)];
        return new Routine("Atan2" + region, Body) { Summary = Summary + Restriction(region) };
    }

    private Routine FirstStage(Region region) => new("Fold" + region, r =>
    {
        (Tangent tangent, Value axis) = Fold(r.Number("y"), r.Number("x"), region);
        return arithmetic.IsDouble ? [tangent.Ratio, axis, tangent.Eighths] : [tangent.Ratio, axis];
    })
    {
        Summary =
            "The half-axis nearest to the point (x, y), and the tangent of the angle from it." + Restriction(region),
    };

    private Routine SecondStage(Region region) => new(Leans || region == Region.Any ? "Unfold" : "Unfold" + region, r =>
    {
        (Value t, Value axis) = (r.Number("t"), r.Number("halfAxis"));
        Value angle = Unfold(new Tangent(t, arithmetic.IsDouble ? r.Number("eighths") : 0), axis);
        return [region == Region.Any ? InRange(angle) : angle];
    })
    {
        Summary = "The angle that has the tangent t from a half-axis.",
    };

    private Routine BothStages() => new("Atan2", r =>
    {
        (Value y, Value x) = (r.Number("y"), r.Number("x"));
        r.Graph.Step(FoldStep);
        (Tangent tangent, Value axis) = Fold(y, x, Region.Any);
        r.Graph.Step("Add its arctangent to the half-axis.");
        return [InRange(Unfold(tangent, axis))];
    })
    {
        Summary = Summary,
        IsWide = isWide,
    };

    /// <summary>Picks the half-axis while the division runs, for the shortest wait.</summary>
    private Value AxisFirst(Graph graph, Value y, Value x)
    {
        graph.Step(FoldStep);
        Mask steep = Steep(y, x);
        Value quarter = TimesSignOf(QuarterTurn, Side(y, x)).Named("quarterTurn");
        Value axis = (quarter - Select(steep, 0, TimesSignOf(quarter, x))).Named("halfAxis");
        Tangent tangent = LesserOverGreater(steep, y, x);
        Value t = NegateIf(steep, tangent.Ratio).Named("t");
        graph.Step("Add its arctangent to the half-axis.");
        Value atan = Atan(t, tangent.Ratio, NegateIf(steep, tangent.Eighths));
        return InRange(MultiplyAdd(atan, arithmetic.Radian, axis).Named("angle"));
    }

    /// <summary>Picks among the finished sums, which masked instructions do at no cost.</summary>
    private Value AxisLast(Value y, Value x, Region region)
    {
        Mask steep = Steep(y, x);
        Tangent tangent = LesserOverGreater(steep, y, x);
        Value atan = Atan(tangent.Ratio, tangent.Ratio, tangent.Eighths);
        Value quarter = region switch
        {
            Region.Upper => QuarterTurn,
            Region.Right => TimesSignOf(QuarterTurn, y).Named("quarterTurn"),
            _ => TimesSignOf(QuarterTurn, Side(y, x)).Named("quarterTurn"),
        };
        Value behind = MultiplyAdd(atan, arithmetic.Radian, quarter + quarter);
        Value flat = Select(region == Region.Right ? false : x < 0, behind, atan * arithmetic.Radian).Named("flat");
        Value angle = Select(steep, MultiplyAdd(atan, -arithmetic.Radian, quarter), flat).Named("angle");
        return region == Region.Any ? InRange(angle) : angle;
    }

    /// <summary>
    /// Makes every choice before the division, and by sign bits, so that only two numbers need be kept.
    /// </summary>
    private (Tangent Tangent, Value Axis) Fold(Value y, Value x, Region region)
    {
        Mask steep = (region == Region.Right ? Abs(y) > x : Steep(y, x)).Named("steep");
        Mask below = region == Region.Upper ? false : HasSign(region == Region.Right ? y : Side(y, x)).Named("below");
        Mask behind = region == Region.Right ? false : HasSign(x).Named("behind");
        Value quarter = Select(below, -QuarterTurn, QuarterTurn).Named("quarterTurn");
        Value half = Select(below, -arithmetic.HalfTurn, arithmetic.HalfTurn).Named("halfTurn");
        Value axis = Select(steep, quarter, Select(behind, half, 0)).Named("halfAxis");
        var point = new Complex(Select(steep, y, x).Named("along"), Select(steep, -x, y).Named("across"));
        Tangent tangent = TangentOf(point, point);
        return (tangent with { Ratio = tangent.Ratio.Named("t") }, axis);
    }

    private Value Unfold(Tangent tangent, Value axis) =>
        MultiplyAdd(Atan(tangent.Ratio, tangent.Ratio, tangent.Eighths), arithmetic.Radian, axis).Named("angle");

    /// <summary>
    /// A number with the sign of the result. In radians a result would round to −π just when −y is within
    /// ε·|x|, so leaning by that much sends it to π instead, with nothing to test afterwards. A tie rounds
    /// to the even neighbour, which π is in double and is not in float.
    /// </summary>
    private Value Side(Value y, Value x)
    {
        double lean = arithmetic.Epsilon * (arithmetic.IsDouble ? 1 : 1 - (arithmetic.Epsilon / 2));
        return Leans
            ? MultiplyAdd(x, -lean, y).Named("side").Noted("y, leaning by ε·x so that no result rounds to -π")
            : y;
    }

    private Value InRange(Value angle)
    {
        if (!isWide)
        {
            return Leans ? angle : arithmetic.AboveMinusHalfTurn(angle);
        }

        double halfStep = (arithmetic.Degrees ? 64 : 1) * Arithmetic.SingleEpsilon;
        Mask tooLow = (angle <= halfStep - (float)arithmetic.HalfTurn).Named("tooLow");
        return Select(tooLow.Noted("a float would hold it as minus a half turn"), arithmetic.HalfTurn, angle);
    }

    private Tangent LesserOverGreater(Mask steep, Value y, Value x)
    {
        Value along = Graph.Apply(Op.Greater, steep.Value, y, x).Named("along");
        Value across = Graph.Apply(Op.Lesser, steep.Value, y, x).Named("across");
        Tangent tangent = TangentOf(new Complex(along, across), new Complex(x, y));
        return tangent with { Ratio = tangent.Ratio.Named("ratio") };
    }

    /// <summary>
    /// The tangent of a point within an eighth of a turn of its axis. Another gives the ratio's sign sooner.
    /// </summary>
    private Tangent TangentOf(Complex point, Complex signs)
    {
        if (!arithmetic.IsDouble)
        {
            return new Tangent(point.Im / point.Re, 0);
        }

        // Turning a point near a diagonal back by an eighth of a turn halves the polynomial.
        Mask diagonal = new Mask(Graph.Apply(Op.Exceeds, point.Im * (1 + Math.Sqrt(2)), point.Re))
            .Named("diagonal").Noted("the tangent is beyond tan(π/8) = 1/(1 + √2)");
        Value eighths = Select(diagonal, TimesSignOf(TimesSignOf(1, signs.Im), signs.Re), 0).Named("eighths");
        Value along = MultiplyAdd(eighths, point.Im, point.Re);
        return new Tangent(MultiplyAdd(-eighths, point.Re, point.Im) / along, eighths);
    }

    /// <summary>atan t plus some eighths of a turn. The ratio is t but for its sign.</summary>
    private Value Atan(Value t, Value ratio, Value eighths)
    {
        Value square = (ratio * ratio).Named("square");
        Value cube = (t * square).Named("cube");
        double[] coefficients = arithmetic.IsDouble ? Coefficients.AtanDouble : Coefficients.AtanSingle;
        Value series =
            PairedSeries(coefficients, square, "fourth").Named("series").Noted("a minimax fit to (atan t - t)/t³");
        return MultiplyAdd(eighths, Math.PI / 4, MultiplyAdd(cube, series, t)).Named("atan");
    }

    /// <summary>An angle as the arctangent of a ratio plus −1, 0 or 1 eighths of a turn.</summary>
    private sealed record Tangent(Value Ratio, Value Eighths);
}
