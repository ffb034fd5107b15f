using EulerGen.Generator.Algebra;
using EulerGen.Generator.Kernels;
using EulerGen.Generator.Model;
using static EulerGen.Generator.Algebra.Value;

namespace EulerGen.Generator.Solvers;

/// <summary>The graph being built, with the operations on angles that every solver needs.</summary>
internal sealed class AngleMath(Graph graph, Arithmetic arithmetic)
{
    public Graph Graph { get; } = graph;

    public Arithmetic Arithmetic { get; } = arithmetic;

    public TrigKernels Kernels { get; } = TrigKernels.For(arithmetic);

    /// <summary>False where every result is moved by whole turns afterwards, so that no range matters.</summary>
    public bool NeedsRange { get; init; } = true;

    /// <summary>Whether the method is <c>Precise</c>.</summary>
    public bool IsPrecise { get; private init; }

    /// <summary>The step of <c>Resolution</c>, if there is one.</summary>
    public AngleStep? Step { get; private init; }

    /// <summary>The distance from lock, in radians, within which coordinate axes are at lock.</summary>
    public double LockDistance { get; private set; }

    /// <summary>Whether earlier angles are counts that wrap, and so say nothing about whole turns.</summary>
    public bool PreviousWraps { get; private init; }

    public bool StoresSingles => !Arithmetic.IsDouble || Arithmetic.Narrows;

    /// <summary>The same graph, for angles that are in radians whatever the method's unit.</summary>
    public AngleMath InRadians => InUnit(degrees: false);

    /// <summary>A new graph, with the arithmetic and tolerances that a job calls for.</summary>
    public static AngleMath For(Job job)
    {
        AngleStep? step = AngleStep.Of(job);
        Port? previous = job.Options.Continuous ? job.Outputs[0] : job.Near;
        bool isMovedLater = job.Options.Precise || (job.Near is not null && job.Form != RotationForm.Angles);
        var math = new AngleMath(new Graph(), WorkingPrecision.Of(job))
        {
            NeedsRange = !isMovedLater,
            IsPrecise = job.Options.Precise,
            Step = step,
            PreviousWraps = previous?.Indexed.All(slot => step?.Wraps(slot.Type, job.Turn()) == true) == true,
        };
        math.LockDistance = Tolerances.LockDistance(math, job);
        return math;
    }

    /// <summary>The same graph, for composing angles that are in another unit than the method's.</summary>
    public AngleMath InUnit(bool degrees) => new(Graph, Arithmetic with { Degrees = degrees });

    /// <summary>The arguments of complex numbers, in the signed range.</summary>
    public Value[] Arguments(IReadOnlyList<Complex> phases, Func<int, string> name) =>
        Graph.Map(Kernels.Atan2, phases.Select(phase => new[] { phase.Im, phase.Re }), name);

    /// <summary>
    /// The cosine and sine of each angle, or of its half. In degrees the halves may be scaled by factors
    /// whose product is 1.
    /// </summary>
    public Complex[] Turns(IReadOnlyList<Value> angles, bool halved, Func<int, string> suffix)
    {
        bool reduces = !Arithmetic.SystemTrig || Arithmetic.Degrees;
        Value Reduced(Value angle, int i) => reduces ? Kernels.Unwound(angle).Named("unwound" + suffix(i)) : angle;
        Complex Turn(Value[] row, int i) => new(row[1].Named("c" + suffix(i)), row[0].Named("s" + suffix(i)));

        Routine kernel = halved ? Kernels.SinCosOfHalf : Kernels.SinCos;
        Value[][] rows = Graph.Map(kernel, angles.Select((angle, i) => new[] { Reduced(angle, i) }));
        Complex[] turns = [.. rows.Select(Turn)];

        IEnumerable<Value> weights =
            rows.SelectMany((row, i) => row.Skip(2).Select(w => w.Named("weight" + suffix(i))));
        Value totalWeight = weights.Aggregate((Value)1, (product, weight) => product * weight);
        Value scale = Sqrt(totalWeight).Named("scale");
        int last = turns.Length - 1;
        turns[last] = (turns[last] * new Complex(scale, 0)).Named("scaled");
        return turns;
    }

    /// <summary>
    /// Applies one formula to each angle and its companions, side by side where there are lanes. The
    /// formula asks for its parameters in the order of the columns.
    /// </summary>
    public Value[] Each(string name, Func<Routine, Value> formula, params IReadOnlyList<Value>[] columns)
    {
        IEnumerable<Value[]> rows = columns[0].Select((_, row) => columns.Select(column => column[row]).ToArray());
        return Graph.Map(new Routine(name, r => [formula(r)]), rows, row => name + row);
    }

    /// <summary>Chooses between two sets of angles.</summary>
    public Value[] Either(string name, Mask condition, IReadOnlyList<Value> then, IReadOnlyList<Value> otherwise)
    {
        if (condition.Value.IsConstant || then.SequenceEqual(otherwise))
        {
            return [.. condition.IsTrue ? then : otherwise];
        }

        if (condition.Value.Negated)
        {
            return Either(name, !condition, otherwise, then);
        }

        return Each(
            name,
            r => Select(r.Condition("condition"), r.Number("then"), r.Number("otherwise")),
            [.. then.Select(_ => condition.Value)],
            then,
            otherwise);
    }

    /// <summary>Angles of any size in the signed range. Those already in it are unchanged.</summary>
    public Value[] Wrapped(string name, IReadOnlyList<Value> angles) => Each(
        name,
        r =>
        {
            Value angle = r.Number("angle");
            Mask isInRange = Abs(angle) <= Arithmetic.HalfTurn;
            Value turns = Select(isInRange, 0, Floor(MultiplyAdd(angle, 1 / Arithmetic.Turn, 0.5))).Named("turns");
            Value rest = Kernels.LessSteps(angle, turns, 2).Named("rest");

            // The count of turns is itself rounded, so it can be one off.
            return PlusZero(WithinATurn(rest));
        },
        [.. angles.Select(Kernels.Unwound)]);

    /// <summary>An angle that is at most one turn outside the signed range, moved into it.</summary>
    public Value WithinATurn(Value angle)
    {
        Mask isAbove = angle > Arithmetic.HalfTurn;
        Mask isBelow = angle <= -Arithmetic.HalfTurn;
        return angle - Select(isAbove, Arithmetic.Turn, Select(isBelow, -Arithmetic.Turn, 0));
    }

    /// <summary>
    /// Adds to each angle the whole turns that bring it nearest to its target. The gaps that remain are in turns.
    /// </summary>
    public (Value[] Angles, Value[] Gaps) NearestTurns(
        string name, IReadOnlyList<Value> angles, IReadOnlyList<Value> targets)
    {
        var routine = new Routine(name, r =>
        {
            // Just under one turn's reciprocal, so that an angle exactly half a turn above its target stays.
            (Value angle, Value target) = (r.Number("angle"), r.Number("target"));
            double perTurn = (1 - Arithmetic.Epsilon) / Arithmetic.Turn;

            // The second form waits less for the angle. It would fold a constant target in some printers
            // only, and they would round apart.
            Value away = targets.Any(each => each.IsConstant)
                ? MultiplyAdd(target - angle, perTurn, 0.5)
                : MultiplyAdd(angle, -perTurn, MultiplyAdd(target, perTurn, 0.5));
            Value turns = Floor(away.Named("turnsAway").Noted("times just under 1 / turn")).Named("turns");
            double high = Kernels.LeadingPart(Arithmetic.Turn);
            Value moved = MultiplyAdd(turns, high, MultiplyAdd(turns, Arithmetic.Turn - high, angle));
            moved.Named(name).Noted("a turn in two parts, the first of which multiplies exactly");
            return [moved, (away - 0.5 - turns).Named("gap")];
        });
        Value[][] rows = Graph.Map(routine, angles.Select((angle, i) => new[] { angle, targets[i] }));
        Value[] nearest = [.. rows.Select((row, i) => row[0].Named(name + i))];
        Value[] gaps = [.. rows.Select((row, i) => row[1].Named("gap" + i))];
        return (nearest, gaps);
    }

    /// <summary>
    /// The other solution for perpendicular axes: the outer angles gain a half turn and the middle one is mirrored.
    /// </summary>
    public Value[] OtherSolution(IReadOnlyList<Value> angles, bool repeatedAxis)
    {
        Value Opposite(Routine r)
        {
            (Value angle, Value shift, Value sense) = (r.Number("angle"), r.Number("shift"), r.Number("sense"));
            Value opposite = MultiplyAdd(angle, sense, TimesSignOf(shift, angle)).Named("opposite");
            return NeedsRange ? PlusZero(Arithmetic.AboveMinusHalfTurn(opposite)) : opposite;
        }

        Graph.Step("The other solution: the outer angles gain a half turn, and the middle one is mirrored.");
        Value[] shifts = [-Arithmetic.HalfTurn, repeatedAxis ? 0 : Arithmetic.HalfTurn, -Arithmetic.HalfTurn];
        return Each("other", Opposite, angles, shifts, [1, -1, 1]);
    }

    public Mask IsFinite(Value value) => Abs(value) <= Arithmetic.Greatest;

    /// <summary>Whether a squared length is a number that the solvers can work with.</summary>
    public Mask IsUsableNorm(Value norm)
    {
        // Splitting a twofold number multiplies it by 2^27, which must not overflow either.
        double greatest = IsPrecise ? Arithmetic.GreatestNorm / (1 << 27) : Arithmetic.GreatestNorm;
        return norm.IsWithin(Arithmetic.LeastNorm, greatest);
    }

    /// <summary>A result without −0, even after it is rounded to float.</summary>
    public Value Tidy(Value value) =>
        Arithmetic.Narrows ? Select(Abs(value) < float.Epsilon, 0, value) : PlusZero(value);
}
