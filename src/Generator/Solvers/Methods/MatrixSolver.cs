using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>Three coordinate axes from a matrix, reading whichever entries the product table points to.</summary>
internal static class MatrixSolver
{
    private const string NeverTheOrigin = "never (0, 0), even for a singular matrix";

    /// <summary>
    /// Day's method: the last angle is what remains once the first is undone, so the noise of the first
    /// near lock is made up for. The first two angles come from one column, whose scale cancels.
    /// </summary>
    public static Solutions Stable(AngleMath math, AxisChain chain, GivenRotation given)
    {
        Mat m = given.Matrix!;
        var entries = new Entries(chain, m);
        math.Graph.Step("At lock the last axis lies along the first: its part to the side vanishes.");
        Value sideNorm = entries.Outer.Norm.Named("sideNorm");
        double tolerance = math.LockDistance;
        Mask locked = (sideNorm <= entries.Pivot * (tolerance * tolerance) * entries.Pivot).Named("locked")
            .Noted("(lock distance)²");

        math.Graph.Step("Each angle as a cosine and a sine, up to a positive factor.");
        Value side = Select(locked, entries.PivotIsCosine ? 0 : Tiny(math), Sqrt(sideNorm));
        Complex atLock = chain.ZeroOutermost
            ? new Complex(NegateIf(given.Mirrored, 1), 0)
            : OffOrigin(math, entries.OuterWhenInnerIsZero, "cosAtLock");
        Complex outer = Complex.Select(locked, atLock, entries.Outer);
        Complex remainder = entries.Remainder(chain.ZeroOutermost ? outer : entries.Outer);
        Complex inner = entries.AtEqualScale(remainder, given.Lengths, NearlySubnormal(math));
        inner = chain.ZeroOutermost ? inner : Complex.Select(locked, new Complex(1, 0), inner);
        outer = given.Mirrored.IsFalse ? outer : outer.NamedAsAngle("AsGiven");
        outer = new Complex(NegateIf(given.Mirrored, outer.Re), NegateIf(given.Mirrored, outer.Im));
        Complex middle = entries.Middle(NegateIf(given.Mirrored, entries.Pivot), side);
        middle = entries.PivotIsCosine ? OffOrigin(math, middle, "cosMiddle") : middle;
        Solutions solutions = Finish(math, chain, given, entries, [outer, middle, inner], side, locked);
        return solutions with { LockDistance = tolerance };
    }

    /// <summary>Eberly's three cases: independent arctangents unless the pivot has reached ±1.</summary>
    public static Solutions Eberly(AngleMath math, AxisChain chain, GivenRotation given)
    {
        given = given.Unscaled();
        var entries = new Entries(chain, given.Matrix!);
        math.Graph.Step("Eberly's cases: the pivot is 1, -1 or between.");
        Mask locked = (Abs(entries.Pivot) >= 1).Named("locked");
        Value side = Select(locked, 0, Sqrt((1 - entries.Pivot) * (1 + entries.Pivot)));
        var zero = new Complex(1, 0);
        Complex outer =
            Complex.Select(locked, chain.ZeroOutermost ? zero : entries.OuterWhenInnerIsZero, entries.Outer);
        Complex innerAtLock = chain.ZeroOutermost ? entries.Remainder(zero) : zero;
        Complex inner = Complex.Select(locked, innerAtLock, entries.Inner);
        Complex[] phases = [ZeroAtOrigin(outer), entries.Middle(entries.Pivot, side), ZeroAtOrigin(inner)];
        return Finish(math, chain, given, entries, phases, side, locked);

        // Legacy code relies on atan2(0, 0) being 0.
        static Complex ZeroAtOrigin(Complex phase) =>
            phase with { Re = Select(phase.Re.EqualTo(0) & phase.Im.EqualTo(0), 1, phase.Re) };
    }

    /// <summary>A singular matrix can give the point (0, 0), whose angle alone would be NaN.</summary>
    private static Complex OffOrigin(AngleMath math, Complex phase, string name) =>
        phase with { Re = (phase.Re + Tiny(math)).Named(name).Noted(NeverTheOrigin) };

    /// <summary>Lost beside the product of two entries of any usable matrix, yet not zero times a third.</summary>
    private static double Tiny(AngleMath math) => math.Arithmetic.IsDouble ? 1e-220 : 1e-35;

    /// <summary>Lost even beside a product of three entries, next to lock.</summary>
    private static double NearlySubnormal(AngleMath math) => math.Arithmetic.IsDouble ? 3e-308 : 2e-38;

    private static Solutions Finish(
        AngleMath math, AxisChain chain, GivenRotation given, Entries entries, Complex[] phases, Value side,
        Mask locked)
    {
        Value[] first = chain.Angles(math, phases);
        Value length = Abs(given.Lengths.Dot(chain.Axes[2]));
        Value overlap = NegateIf(given.Mirrored, chain.Axes[0].Dot(given.Matrix! * chain.Axes[2]));
        Value[] second = math.OtherSolution(first, repeatedAxis: entries.PivotIsCosine);
        return new Solutions(first, second, Solutions.FreeAtLock(chain, locked))
        {
            HasSecond = !locked,
            Outer = new OuterAxes(overlap / length, side / length, overlap > 0),
        };
    }

    /// <summary>The entries of a matrix, found by what the table says that they are.</summary>
    private sealed class Entries
    {
        private readonly AxisChain chain;
        private readonly Mat matrix;
        private readonly ProductTable lastTwo;

        public Entries(AxisChain chain, Mat matrix)
        {
            (this.chain, this.matrix) = (chain, matrix);
            ProductTable table = ProductTable.Of(chain.Axes);
            lastTwo = ProductTable.Of([chain.Axes[1], chain.Axes[2]]);
            PivotIsCosine = table.Find("c1") is not null;
            string side = PivotIsCosine ? "s1" : "c1";
            Pivot = table.Read(matrix, PivotIsCosine ? "c1" : "s1");
            Outer = Read(table, matrix, $"c0·{side}", $"s0·{side}");
            Inner = Read(table, matrix, $"{side}·c2", $"{side}·s2");
            OuterWhenInnerIsZero = Read(ProductTable.Of([chain.Axes[0], chain.Axes[1]]), matrix, "c0", "s0");
        }

        /// <summary>The one entry that depends on the middle angle alone.</summary>
        public Value Pivot { get; }

        public bool PivotIsCosine { get; }

        public Complex Outer { get; }

        public Complex Inner { get; }

        public Complex OuterWhenInnerIsZero { get; }

        public Complex Middle(Value pivot, Value side) =>
            PivotIsCosine ? new Complex(pivot, side) : new Complex(side, pivot);

        /// <summary>The inner angle of what is left when the outer rotation is undone.</summary>
        public Complex Remainder(Complex outer)
        {
            Mat undo = Mat.About(chain.Axes[0], outer);
            Mat undone = Mat.Of((row, column) => undo.Column(row).Dot(matrix.Column(column)));
            return Read(lastTwo, undone, "c1", "s1");
        }

        /// <summary>
        /// A remainder's parts lie in two columns. Each takes the other's length, to save dividing. The nudge keeps
        /// that of a singular matrix off (0, 0).
        /// </summary>
        public Complex AtEqualScale(Complex inner, Vec lengths, double nudge)
        {
            Value cosLength = lengths[lastTwo.Find("c1")!.Value.Column];
            Value sinLength = lengths[lastTwo.Find("s1")!.Value.Column];
            (cosLength, sinLength) = cosLength == sinLength ? (1, 1) : (cosLength, sinLength);
            Value cos = MultiplyAdd(inner.Re, sinLength, nudge).Named("cosRemainder").Noted(NeverTheOrigin);
            return new Complex(cos, inner.Im * cosLength);
        }

        private static Complex Read(ProductTable table, Mat matrix, string cos, string sin) =>
            new(table.Read(matrix, cos), table.Read(matrix, sin));
    }
}
