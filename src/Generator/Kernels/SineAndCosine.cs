using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Kernels;

/// <summary>
/// The sine and cosine of an angle or of its half: remove quarter turns, sum two series, and turn back.
/// </summary>
internal sealed class SineAndCosine(TrigKernels kernels, Arithmetic arithmetic, bool halved)
{
    /// <summary>A double this large has no fraction, so adding it rounds to a whole number.</summary>
    private const double NoFraction = 3L << 51;

    private string Name => halved ? "SinCosOfHalf" : "SinCos";

    private double Share => halved ? 0.5 : 1;

    /// <summary>
    /// The √½ of a quarter turn is left out, for the caller to apply once: rounded twice, it would not give ½.
    /// </summary>
    private bool HasWeight => halved && arithmetic.Degrees;

    private string Summary =>
        $"The sine and cosine of {(halved ? "half " : "")}an angle in {(arithmetic.Degrees ? "degrees" : "radians")}"
        + (HasWeight ? ", each over the square root of a weight." : ".");

    public Routine Build()
    {
        if (arithmetic.SystemTrig)
        {
            Value[] Body(Routine r) => arithmetic.Degrees ? ByQuadrants(r, isWide: false) : FromSystem(r);
            return new Routine(Name, Body) { Summary = Summary };
        }

        Routine Form(bool isWide) => new(Name, r => ByQuadrants(r, isWide)) { Summary = Summary, IsWide = isWide };
        return new Routine(Name, r => ByQuadrants(r, isWide: false))
        {
            Summary = Summary,
            WithoutBranches = Form(isWide: false),
            Widened = arithmetic.IsDouble ? null : Form(isWide: true),
        };
    }

    private Value[] FromSystem(Routine routine)
    {
        Value angle = (routine.Number("angle") * Share).Named("half");
        return [Graph.Apply(Op.SystemSin, angle).Named("sin"), Graph.Apply(Op.SystemCos, angle).Named("cos")];
    }

    private Value[] ByQuadrants(Routine routine, bool isWide)
    {
        Value angle = routine.Number("angle");
        routine.Graph.Step("Remove whole quarter turns.");
        (Value count, Value rest) = isWide ? WideQuarters(angle) : Quarters(angle);
        Value r = (rest.Named(arithmetic.Degrees ? "rest" : "r") * (1 / arithmetic.Radian)).Named("r");

        routine.Graph.Step("The sine and cosine of r, which is within π/4.");
        (Value sin, Value cos) = arithmetic.SystemTrig
            ? (Graph.Apply(Op.SystemSin, r), Graph.Apply(Op.SystemCos, r))
            : BySeries(r);
        (sin, cos) = (sin.Named("sinR"), cos.Named("cosR"));
        Value[] weight = [];
        if (HasWeight)
        {
            routine.Graph.Step("At 45° both are √½, which the weight carries, so that quarter turns stay exact.");
            Mask diagonal = Abs(rest).EqualTo(45).Named("diagonal");
            sin = Select(diagonal, TimesSignOf(1, rest), sin).Named("sinScaled");
            cos = Select(diagonal, 1, cos).Named("cosScaled");
            weight = [Select(diagonal, 0.5, 1).Named("weight")];
        }

        routine.Graph.Step("Put the quarter turns back.");
        Op hasBit = isWide ? Op.HasLowBit : Op.HasBit;
        Mask odd = new Mask(Graph.Apply(hasBit, count, 1)).Named("odd");
        Mask behind = new Mask(Graph.Apply(hasBit, count, 2)).Named("behind");
        (sin, cos) = (NegateIf(behind, sin).Named("sinEven"), NegateIf(behind, cos).Named("cosEven"));
        return [Select(odd, cos, sin).Named("sin"), Select(odd, -sin, cos).Named("cos"), .. weight];
    }

    private (Value Count, Value Left) Quarters(Value angle)
    {
        Value quadrant = Floor(MultiplyAdd(angle, Share * 2 / arithmetic.HalfTurn, 0.5)).Named("quadrant");
        Value rest = kernels.LessSteps(angle * Share, quadrant, 0.5);
        const string InParts = "π/2 goes in three parts, so that the large products are exact";
        return (quadrant, arithmetic.Degrees ? rest : rest.Noted(InParts));
    }

    /// <summary>
    /// A double has digits to spare for a float's quarter turns, and Mono calls a function for a floor.
    /// </summary>
    private (Value Count, Value Left) WideQuarters(Value angle)
    {
        Value shifted = MultiplyAdd(angle, Share * 2 / arithmetic.HalfTurn, NoFraction)
            .Named("shifted").Noted("adding 1.5·2⁵² rounds the quarter turns to a whole number");
        Value quadrant = (shifted - NoFraction).Named("quadrant");
        return (shifted, MultiplyAdd(quadrant, -arithmetic.HalfTurn / 2, angle * Share));
    }

    private (Value Sin, Value Cos) BySeries(Value r)
    {
        Value square = (r * r).Named("square");
        Value cube = (r * square).Named("cube");
        Value sinSeries = Series(arithmetic.IsDouble ? Coefficients.SinDouble : Coefficients.SinSingle, square)
            .Named("sinSeries").Noted("a minimax fit to (sin r - r)/r³");
        Value sin = MultiplyAdd(cube, sinSeries, r);
        Value cosSeries = Series(arithmetic.IsDouble ? Coefficients.CosDouble : Coefficients.CosSingle, square)
            .Named("cosSeries").Noted("a minimax fit to (cos r - 1)/r²");
        return (sin, MultiplyAdd(square, cosSeries, 1));
    }
}
