namespace EulerGen.Tests.Properties;

/// <summary>One input, and what is known about it.</summary>
/// <param name="Inputs">The numbers to pass.</param>
/// <param name="Frames">The parent, the mount and the change of basis.</param>
/// <param name="Order">The order that its angles are in.</param>
public sealed record Trial(Row Inputs, Frames Frames, int Order)
{
    /// <summary>The rotation that the angles compose to; null for bad input.</summary>
    public Rotation? Pose { get; init; }

    /// <summary>Angles of that pose, where some are known.</summary>
    public double[] Truth { get; init; }

    /// <summary>For aiming: the direction that the pose turns. Nothing else of the pose matters then.</summary>
    public double[] Start { get; init; }
}

/// <summary>Draws inputs: at lock, near it, against the stops, many turns out, and a few bad ones.</summary>
public sealed class Trials(Declaration declaration, Draws draws)
{
    // Enough for two blocks of the widest vectors, and a remainder.
    private const int Count = 45;

    private readonly List<Trial> trials = [];

    private bool IsEberly => declaration.Says("Method", "Eberly");

    public Trial[] Draw()
    {
        while (trials.Count < Count)
        {
            Trial settings = WithSettings();
            Trial trial = declaration.Job switch
            {
                Job.Extract or Job.Rebase => WithRotation(settings),
                Job.Convert => WithIncomingAngles(settings),
                Job.Aim or Job.Look or Job.Align => WithVectors(settings),
                _ => WithAngles(settings),
            };
            trials.Add(trials.Count % 20 == 7 ? Spoiled(trial) : trial);
        }

        return [.. trials];
    }

    private bool IsShared(string port) => declaration.Port(port)?.Passing == Passing.Shared && trials.Count > 0;

    private Trial WithSettings()
    {
        int order = IsShared("order") ? trials[0].Order : draws.Below(declaration.Orders.Length);
        Convention convention = declaration.Orders[order];
        var inputs = new Row { ["order"] = [order] };
        for (int i = 0; declaration.Has("axis" + i); i++)
        {
            inputs["axis" + i] = convention.Gimbal.Axes[i];
        }

        if (declaration.Port("near") is { } near)
        {
            double[] previous =
                WithWholeTurns(draws.Angles(declaration.Joints, declaration.HalfTurn), declaration.HalfTurn);
            previous = !near.Shape.IsInteger && draws.OneIn(10) ? Vectors.Scaled(previous, double.NaN) : previous;
            inputs["near"] =
                IsShared("near") ? trials[0].Inputs["near"] : declaration.StoredAngles("near", convention, previous);
        }

        Rotation Reference(string port, Func<Frames, Rotation> shared)
        {
            if (!declaration.Has(port))
            {
                return Rotation.Identity;
            }

            Rotation drawn = IsShared(port) ? shared(trials[0].Frames) : draws.Rotation();
            inputs[port] = IsShared(port) ? trials[0].Inputs[port] : declaration.StoredRotation(port, drawn, draws);
            return drawn;
        }

        var frames = new Frames(
            declaration, Reference("parent", first => first.Parent), Reference("mount", first => first.Mount));
        return new Trial(inputs, frames, order);
    }

    /// <summary>Mostly a pose that the joints can take, and sometimes any.</summary>
    private Trial WithPose(Trial trial)
    {
        Gimbal gimbal = declaration.Orders[trial.Order].Gimbal;
        double[] truth = draws.OneIn(6) ? null : Truth(gimbal, declaration.Limits);
        return trial with { Truth = truth, Pose = truth is null ? draws.Rotation() : gimbal.Compose(truth) };
    }

    private Trial WithRotation(Trial trial)
    {
        trial = WithPose(trial);
        double[] numbers = declaration.StoredRotation("source", trial.Frames.GivenFor(trial.Pose.Value), draws);
        trial.Inputs["source"] = numbers;
        if (declaration.Port("source") is { Form: not Form.HalfTurn, Shape.IsInteger: false })
        {
            return trial;
        }

        // These forms cannot hold just any rotation, so the pose is read back from them.
        return trial with
        {
            Truth = null,
            Pose = trial.Frames.PoseOf(declaration.Transposed(Rotation.Of([.. numbers, 0]))),
        };
    }

    private Trial WithIncomingAngles(Trial trial)
    {
        Convention from = declaration.From;
        double[] angles = DrawSource(trial, from);
        Rotation composed = from.Gimbal.Compose(angles);
        Rotation pose = trial.Frames.PoseOf(declaration.Transposed(from.Passive ? composed.Inverse : composed));
        Gimbal target = declaration.Orders[trial.Order].Gimbal;
        bool isCopy = angles.Length == target.Axes.Length && target.Compose(angles).AngleTo(pose) < 1e-20;
        return trial with { Pose = pose, Truth = isCopy ? angles : null };
    }

    private Trial WithAngles(Trial trial)
    {
        Convention convention = declaration.Orders[trial.Order];
        double[] angles = DrawSource(trial, convention);
        double[] rates = draws.Angles(declaration.Joints, 10);
        double[] velocity = convention.Gimbal.Velocity(angles, rates, declaration.Says("Velocity", "World"));
        trial.Inputs["rates"] = declaration.Port("rates")?.Stored(convention.Held(rates));
        trial.Inputs["velocity"] = declaration.Port("velocity")?.Stored(velocity);
        return trial with { Pose = convention.Gimbal.Compose(angles), Truth = angles };
    }

    private Trial WithVectors(Trial trial)
    {
        trial = WithPose(trial);
        Rotation given = trial.Frames.GivenFor(trial.Pose.Value);
        double[] start =
            declaration.Job == Job.Look ? trial.Frames.ToInputAxes(declaration.Forward) : draws.Direction();
        void Store(string port, double[] direction) =>
            trial.Inputs[port] = declaration.Port(port)?.Stored(Vectors.Scaled(direction, draws.Between(0.01, 100)));

        // A passive rotation takes the goal to the start.
        (string from, string to) = declaration.Says("Passive") ? ("to", "from") : ("from", "to");
        double[] across = Vectors.Unit(Vectors.Cross(start, draws.Direction()));
        Store(from + 1, start);
        Store(from + 2, across);
        Store(declaration.Job == Job.Look ? "source" : to + 1, given.Apply(start));
        Store(to + 2, given.Apply(across));
        return declaration.Job == Job.Align
            ? trial
            : trial with { Start = trial.Frames.ToResultAxes(trial.Frames.Mount.Apply(start)) };
    }

    /// <summary>Draws the incoming angles, and gives them back as they were stored.</summary>
    private double[] DrawSource(Trial trial, Convention convention)
    {
        double[] drawn = WithWholeTurns(Truth(convention.Gimbal, new double[3][]), convention.Gimbal.HalfTurn);
        trial.Inputs["source"] = declaration.StoredAngles("source", convention, drawn);
        return declaration.AnglesIn("source", trial.Inputs, convention);
    }

    /// <summary>Angles within the limits. Eberly's method is known to fail near lock, and so is kept from it.</summary>
    private double[] Truth(Gimbal gimbal, double[][] limits)
    {
        double Joint(double[] limit)
        {
            bool isSpecial = !IsEberly && draws.OneIn(4);
            if (limit is not null)
            {
                return isSpecial ? limit[draws.Below(2)] : draws.Between(limit[0], limit[1]);
            }

            return gimbal.HalfTurn * (isSpecial ? (draws.Below(4) - 1) / 2.0 : draws.Between(-1, 1));
        }

        double[] angles = [.. gimbal.Axes.Select((_, joint) => Joint(limits[joint]))];
        if (angles.Length == 3 && !IsEberly && draws.OneIn(2))
        {
            double distance = draws.OneIn(3) ? 0 : Math.Pow(declaration.Epsilon / 4, draws.Between(0, 1));
            double middle = draws.NearLock(gimbal, distance)[1];
            angles[1] = Choices.Turned(middle, limits[1], angles[1], gimbal.HalfTurn) ?? angles[1];
        }

        return angles;
    }

    private double[] WithWholeTurns(double[] angles, double halfTurn) =>
        draws.OneIn(3) ? [.. angles.Select(angle => angle + (2 * halfTurn * (draws.Below(41) - 20)))] : angles;

    /// <summary>
    /// The trial with one number of an input that is no number, or with a quaternion of counts all zero.
    /// </summary>
    private Trial Spoiled(Trial trial)
    {
        Port port = declaration.Port("parent") is { Passing: not Passing.Shared } parent && draws.OneIn(2)
            ? parent
            : declaration.Ports[0];
        double[] numbers = trial.Inputs[port.Name];
        if (!port.Shape.IsInteger)
        {
            numbers[draws.Below(numbers.Length)] =
                draws.Any([double.NaN, double.PositiveInfinity, double.NegativeInfinity]);
        }
        else if (port.Form == Form.Quaternion)
        {
            Array.Clear(numbers);
        }
        else
        {
            return trial;
        }

        return trial with { Pose = null, Truth = null };
    }
}
