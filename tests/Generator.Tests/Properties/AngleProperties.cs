namespace EulerGen.Tests.Properties;

/// <summary>What must hold of the angles that one call, or one element of a batch, finds.</summary>
public sealed class AngleProperties
{
    // In radians. From this far from a lock, an end of reach or a stop, rounding cannot change a decision.
    private const double Clear = 0.05;

    private readonly Declaration declaration;
    private readonly Trial trial;
    private readonly Row row;
    private readonly Convention convention;
    private readonly double[] previous;
    private readonly double halfTurn;
    private readonly double radian;
    private readonly double step;
    private readonly Shape shape;

    /// <summary>Takes the port that holds the previous angles, if any: the seed, or the result before.</summary>
    public AngleProperties(Declaration declaration, Trial trial, Row row, (string Port, Row Row)? before)
    {
        (this.declaration, this.trial, this.row) = (declaration, trial, row);
        convention = declaration.Orders[declaration.ChoosesOrder ? (int)row["order"][0] : trial.Order];
        (halfTurn, radian) = (declaration.HalfTurn, declaration.HalfTurn / Math.PI);
        (step, shape) = (declaration.Step?.Size ?? 0, declaration.Port("result").Shape);
        previous = before is var (port, earlier) ? declaration.AnglesIn(port, earlier, convention) : null;
        previous = previous?.Any(double.IsNaN) == true ? null : previous;
    }

    /// <summary>
    /// The method's own verdict. Under <c>Closest</c> there may be none, and then only what is known counts.
    /// </summary>
    private bool IsSolved =>
        declaration.Has("solved") ? row["solved"][0] > 0 : !declaration.Says("Closest") || IsKnownToBeSolvable();

    private bool Wraps => shape.Number is "short" or "ushort" && Math.Round(2 * halfTurn / step) == 65536;

    private Gimbal Gimbal => convention.Gimbal;

    /// <summary>The limits, and the ends of a type that could overflow.</summary>
    private double[][] Limits => shape.Number == "short" && !Wraps && declaration.FollowsPrevious
        ? [.. declaration.Limits.Select(limit => limit ?? [-32768 * step, 32767 * step])]
        : declaration.Limits;

    public void Check()
    {
        if (trial.Pose is null)
        {
            CheckBadInput();
            return;
        }

        Require(IsSolved || !IsKnownToBeSolvable(), "a pose within reach and limits was refused");
        if (!IsSolved && declaration.IsOptional)
        {
            return;
        }

        foreach (string port in declaration.Has("second") ? ["result", "second"] : (string[])["result"])
        {
            CheckEachAngle(port);
            CheckRoundTrip(Angles(port));
        }

        if (IsSolved)
        {
            CheckLock(Angles("result"));
            CheckChoice(Angles("result"));
        }
        else if (declaration.Says("Closest") || !declaration.IsLimited)
        {
            CheckClosest(Angles("result"));
        }

        if (declaration.Has("remainder"))
        {
            Rotation left = trial.Pose.Value * Gimbal.Compose(Angles("result")).Inverse;
            declaration.ExpectRotation("remainder", row, left, Rounding(Angles("result")));
        }
    }

    private static void Require(bool holds, string otherwise) => Assert.True(holds, otherwise);

    private bool IsKnownToBeSolvable()
    {
        if (trial.Truth is not { } truth)
        {
            return declaration is { IsEuler: true, IsLimited: false };
        }

        // Other axes magnify rounding towards an end of reach, which may carry an angle over its stop.
        Gimbal gimbal = declaration.Orders[trial.Order].Gimbal;
        double distance =
            declaration.Joints == 3 ? gimbal.FromExtreme(truth[1]) : IsAmbiguousAim(truth, gimbal) ? 0 : Clear;
        double magnified = 1000 * declaration.Epsilon / Math.Max(distance, 3 * Math.Sqrt(declaration.Epsilon));
        double margin = declaration.IsEuler ? 0 : magnified * radian;
        return Choices.Placed(truth, Limits, truth, halfTurn, margin) is not null;
    }

    /// <summary>Counts that wrap are read as the whole turn that was meant.</summary>
    private double[] Angles(string port)
    {
        double[] angles = declaration.AnglesIn(port, row, convention);
        return Wraps ? Choices.Placed(angles, Limits, previous ?? new double[3], halfTurn, 0) : angles;
    }

    private void CheckBadInput()
    {
        Require(!declaration.Has("solved") || !IsSolved, "bad input was solved");
        Require(!declaration.Has("locked") || row["locked"][0] == 0, "bad input was locked");
        double marker = shape.IsInteger || declaration.IsOptional ? 0 : double.NaN;
        Require(row["result"].All(marker.Equals), $"bad input did not give {marker}");
    }

    private void CheckEachAngle(string port)
    {
        double Stored(double angle) => shape.Number == "float" ? (float)angle : angle;
        foreach ((double angle, double[] limit) in Angles(port).Zip(declaration.Limits))
        {
            Require(
                double.IsFinite(angle) && (angle != 0 || double.IsPositive(angle)), "an angle is not finite, or is -0");
            if (step > 0 && !Wraps && Math.Abs(angle) <= 2 * halfTurn)
            {
                Require(
                    angle == Stored(declaration.Step.Times(Math.Round(angle / step))) || IsAnEnd(angle, limit),
                    "an angle is no multiple");
            }

            if (limit is not null)
            {
                // The multiple at a stop is stored as its literal is, which in float may lie just outside.
                double rounding =
                    step > 0 ? Math.Abs(angle) * (shape.IsInteger || shape.Number == "float" ? 1.2e-7 : 0) : 0;
                Require(angle >= limit[0] - rounding && angle <= limit[1] + rounding, "an angle is outside its limit");
            }
            else if (!Wraps && previous is null && !(declaration.FollowsPrevious && Limits[0] is not null))
            {
                bool isPositive = declaration.Says("Range", "Positive");
                bool isInRange = isPositive
                    ? angle >= 0 && angle < Stored(2 * halfTurn)
                    : angle > -Stored(halfTurn) && angle <= Stored(halfTurn);
                Require(isInRange || declaration.FollowsPrevious, "an angle is outside the range");
            }
        }

        bool IsAnEnd(double angle, double[] limit) => (limit ?? [halfTurn]).Contains(angle);
    }

    private void CheckRoundTrip(double[] angles)
    {
        if (!IsSolved)
        {
            return;
        }

        double bound = Rounding(angles) + (angles.Length * step / radian);
        if (declaration.Says("Method", "Eberly"))
        {
            bound /= Math.Max(Math.Sin(Gimbal.FromExtreme(angles[1])) - (step / radian), 0);
        }

        double error = Error(angles);
        Require(
            error <= bound,
            $"the round trip is off by {error / declaration.Epsilon:0.#}ε, beyond {bound / declaration.Epsilon:0.#}ε");
    }

    /// <summary>The documented bound, plus the rounding of the inputs and of angles of several turns.</summary>
    private double Rounding(double[] angles)
    {
        double ofInputs = declaration.HasReferences ? 4 : 2;
        double[] counted = declaration is { Job: Job.Convert } && declaration.Port("source").Shape.IsInteger
            ? declaration.AnglesIn("source", row, declaration.From)
            : [];
        double ofTurns = angles.Concat(counted).Sum(angle => 2 * Math.Max(Math.Abs(angle) - halfTurn, 0) / radian);
        return ((declaration.IsEuler ? 16 : 64) + ofInputs + ofTurns) * declaration.Epsilon;
    }

    private double Error(double[] angles) => declaration.Aims
        ? Vectors.Angle(Gimbal.Compose(angles).Apply(trial.Start), trial.Pose.Value.Apply(trial.Start))
        : Gimbal.Compose(angles).AngleTo(trial.Pose.Value);

    /// <summary>No angles within the limits, near these or anywhere, come closer.</summary>
    private void CheckClosest(double[] angles)
    {
        if (declaration.Says("Method", "Eberly"))
        {
            return;
        }

        var draws = new Draws(declaration.Seed);
        double error = Error(angles) - (angles.Length * step / radian) - (8 * Math.Sqrt(declaration.Epsilon));
        for (int i = 0; i < 24; i++)
        {
            double reach = halfTurn * (i % 2 == 0 ? 1 : 0.03);
            double Moved(double angle, double[] limit) =>
                Math.Clamp(
                    angle + draws.Between(-reach, reach), limit?[0] ?? double.MinValue, limit?[1] ?? double.MaxValue);

            double[] rival = [.. angles.Zip(declaration.Limits, Moved)];
            Require(error <= Error(rival), $"({Suite.List(rival)}) comes closer");
        }
    }

    private void CheckLock(double[] angles)
    {
        if (declaration.Joints < 3 || !declaration.Has("locked"))
        {
            return;
        }

        double distance = Gimbal.FromExtreme(angles[1]);
        if (row["locked"][0] == 0)
        {
            // Several turns out, a multiple may fall on a lock by chance. The rule is for locks that are multiples.
            double withinATurn = Math.IEEERemainder(angles[1], 2 * halfTurn);
            bool isExactlyAtLock = declaration.IsEuler && step > 0 && distance < 1e-12
                && Math.Abs(Math.IEEERemainder(withinATurn, step)) < 1e-9;
            Require(
                !isExactlyAtLock || Limits[1] is not null,
                "the middle angle rounded to a lock, which was not reported");
            return;
        }

        Require(distance <= Clear + (step / radian), "a pose far from lock was locked");
        int free = declaration.Says("AtLock", "ZeroFirst") ? 0 : 2;
        if (Limits[0] is null && Limits[2] is null)
        {
            double resting = previous?[free] ?? 0;
            double rounding = step == 0 ? 0 : step + (Math.Abs(resting) * 2 * declaration.Epsilon);
            Require(Math.Abs(angles[free] - resting) <= rounding, "the free angle moved at lock");
        }
    }

    /// <summary>No solution that clearly fits is cheaper, and the count is that of the solutions that fit.</summary>
    private void CheckChoice(double[] angles)
    {
        Gimbal gimbal = declaration.Orders[trial.Order].Gimbal;
        double[] known = trial.Truth ?? (declaration.ChoosesOrder || step > 0 ? null : angles);
        bool hasTwo = declaration.Joints == 3;
        if (known is null || (hasTwo && gimbal.FromExtreme(known[1]) < Clear + (step / radian))
            || IsAmbiguousAim(known, gimbal))
        {
            return;
        }

        double margin = (Clear * radian) + step;
        double[][] solutions = hasTwo ? [known, gimbal.OtherSolution(known)] : [known];
        double[][] Fitting(double narrowing) =>
            [
                .. solutions.Select(solution => Choices.Placed(solution, Limits, Targets(), halfTurn, narrowing))
                    .Where(placed => placed is not null),
            ];

        // A rival counts if it has the same whole turns however a stop, or a tie of half a turn, is rounded.
        bool IsClear(double[] rival) => Fitting(-margin).Any(other => other.SequenceEqual(rival))
            && rival.Zip(Targets()).All(joint => Math.Abs(Math.Abs(joint.First - joint.Second) - halfTurn) > margin);

        double slack = 3 * ((0.002 * radian) + step);
        foreach (double[] rival in declaration.ChoosesOrder && convention.ByAxis ? [] : Fitting(margin).Where(IsClear))
        {
            Require(Cost(angles) <= Cost(rival) + slack, $"({Suite.List(rival)}) is a better choice");
        }

        if (hasTwo && declaration.Has("second"))
        {
            Assert.InRange(row["solved"][0], Fitting(margin).Length, Fitting(-margin).Length);
            Require(
                row["result"].SequenceEqual(row["second"]) == (row["solved"][0] == 1),
                "the second solution contradicts the count");
        }
    }

    /// <summary>A direction near an axis, or circles that barely cross, leave the angles ill defined.</summary>
    private bool IsAmbiguousAim(double[] known, Gimbal gimbal)
    {
        if (!declaration.Aims)
        {
            return false;
        }

        double[] goal = gimbal.Compose(known).Apply(trial.Start);
        double[][] motions = [.. known.Select((_, joint) =>
            Vectors.Cross(
                gimbal.Velocity(known, [.. known.Select((_, k) => k == joint ? 1.0 : 0)], inWorld: true), goal))];
        return Vectors.Length(motions.Length == 1 ? motions[0] : Vectors.Cross(motions[0], motions[1])) < Clear;
    }

    /// <summary>A limited joint takes the turn nearest to zero, or one in the positive range.</summary>
    private double[] Targets() =>
        previous
            ?? [.. Limits.Select(limit => limit is not null && declaration.Says("Range", "Positive") ? halfTurn : 0)];

    private double Cost(double[] angles)
    {
        double Signed(double angle) => Math.IEEERemainder(angle, 2 * halfTurn);
        if (previous is not null)
        {
            return Math.Sqrt(angles.Zip(previous, (angle, earlier) => Math.Pow(angle - earlier, 2)).Sum());
        }

        if (declaration.Says("Prefer", "LeastGibbs"))
        {
            // As an angle that grows with the sum, so that one slack serves every cost.
            return 2 * radian * Math.Atan(Math.Sqrt(angles.Sum(angle => Math.Pow(Math.Tan(angle / radian / 2), 2))));
        }

        if (declaration.Says("Prefer", "LeastTravel") || declaration.ChoosesOrder)
        {
            return angles.Zip(Limits, (angle, limit) => Math.Abs(limit is null ? Signed(angle) : angle)).Sum();
        }

        int innermost = Gimbal.Extrinsic ? 0 : angles.Length - 1;
        return Math.Abs(Signed(angles[angles.Length == 3 ? 1 : innermost]));
    }
}
