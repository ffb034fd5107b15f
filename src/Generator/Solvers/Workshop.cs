using EulerGen.Generator.Algebra;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>The graph being built, with the operations on angles that every solver needs.</summary>
internal sealed class Workshop(Graph graph, Arithmetic arithmetic)
{
    public Graph Graph { get; } = graph;

    public Arithmetic Arithmetic { get; } = arithmetic;

    public Kernels Kernels { get; } = Kernels.For(arithmetic);

    /// <summary>The same graph, for angles that are in radians whatever the method's unit.</summary>
    public Workshop InRadians => new(Graph, Arithmetic with { Degrees = false });

    /// <summary>The arguments of complex numbers, in the signed range.</summary>
    public Value[] Arguments(IReadOnlyList<Complex> phases, Func<int, string> name) =>
        Graph.Map(Kernels.Atan2, phases.Select(phase => new[] { phase.Im, phase.Re }), name);

    /// <summary>The cosine and sine of each angle, or of its half.</summary>
    public Complex[] Turns(IReadOnlyList<Value> angles, bool halved, Func<int, string> suffix)
    {
        bool reduces = !Arithmetic.SystemTrig || Arithmetic.Degrees;
        IEnumerable<Value[]> rows = angles.Select((angle, i) => new[] { reduces ? Kernels.Unwound(angle).Named("unwound" + suffix(i)) : angle });
        return [.. Graph.Map(halved ? Kernels.SinCosOfHalf : Kernels.SinCos, rows).Select((row, i) => new Complex(row[1].Named("c" + suffix(i)), row[0].Named("s" + suffix(i))))];
    }

    /// <summary>Applies one formula to each angle and its companions, side by side where there are lanes.</summary>
    public Value[] Each(string name, Func<Value[], Value> formula, params IReadOnlyList<Value>[] columns)
    {
        var routine = new Routine(name, r => [formula([.. columns.Select((_, i) => r.Number(i == 0 ? "angle" : "operand"))])]);
        return Graph.Map(routine, columns[0].Select((_, row) => columns.Select(column => column[row]).ToArray()), row => name + row);
    }

    /// <summary>Chooses between two sets of angles.</summary>
    public Value[] Either(string name, Mask condition, IReadOnlyList<Value> then, IReadOnlyList<Value> otherwise)
    {
        if (condition.Value.IsConstant || then.SequenceEqual(otherwise))
        {
            return [.. condition.IsTrue ? then : otherwise];
        }

        var routine = new Routine(name, r => [Select(r.Condition("condition"), r.Number("then"), r.Number("otherwise"))]);
        return Graph.Map(routine, then.Select((value, i) => new[] { condition.Value, value, otherwise[i] }), row => name + row);
    }

    /// <summary>Angles of any size in the signed range. Those already in it are unchanged.</summary>
    public Value[] Wrapped(string name, IReadOnlyList<Value> angles) => Each(
        name,
        row =>
        {
            Value turns = Select(Abs(row[0]) <= Arithmetic.HalfTurn, 0, Floor(MultiplyAdd(row[0], 1 / Arithmetic.Turn, 0.5))).Named("turns");
            Value rest = Kernels.LessSteps(row[0], turns, 2).Named("rest");

            // The count of turns is itself rounded, so it can be one off.
            Value excess = Select(rest > Arithmetic.HalfTurn, Arithmetic.Turn, Select(rest <= -Arithmetic.HalfTurn, -Arithmetic.Turn, 0));
            return PlusZero(rest - excess);
        },
        [.. angles.Select(Kernels.Unwound)]);

    /// <summary>Adds to each angle the whole turns that bring it nearest to its target.</summary>
    public Value[] NearestTurns(string name, IReadOnlyList<Value> angles, IReadOnlyList<Value> targets) => Each(
        name,
        row =>
        {
            // Just under one turn's reciprocal, so that an angle exactly half a turn above its target stays.
            Value turns = Floor(MultiplyAdd(row[1] - row[0], (1 - Arithmetic.Epsilon) / Arithmetic.Turn, 0.5)).Named("turns");
            double high = Kernels.LeadingPart(Arithmetic.Turn);
            return MultiplyAdd(turns, high, MultiplyAdd(turns, Arithmetic.Turn - high, row[0]));
        },
        angles,
        targets);

    /// <summary>The other solution for perpendicular axes: the outer angles gain a half turn and the middle one is mirrored.</summary>
    public Value[] OtherSolution(IReadOnlyList<Value> angles, bool repeatedAxis) => Each(
        "other",
        row => PlusZero(Kernels.AboveMinusHalfTurn(((row[0] - Graph.Apply(Op.WithSignOf, row[1], row[0])) * row[2]).Named("opposite"))),
        angles,
        [Arithmetic.HalfTurn, repeatedAxis ? 0 : Arithmetic.HalfTurn, Arithmetic.HalfTurn],
        [1, -1, 1]);

    public Mask IsFinite(Value value) => Abs(value) <= Arithmetic.Greatest;

    /// <summary>Whether a squared length is a number that the solvers can work with.</summary>
    public Mask IsUsableNorm(Value norm) => (norm > Arithmetic.LeastNorm) & (norm < Arithmetic.GreatestNorm);

    /// <summary>A result without −0, even after it is rounded to float.</summary>
    public Value Tidy(Value value) => Arithmetic.Narrows ? Select(Abs(value) < float.Epsilon, 0, value) : PlusZero(value);
}
