namespace EulerGen.Tests.Properties;

/// <summary>Draws the job, the axes and the options of a declaration.</summary>
public sealed class OptionDraws(Declaration declaration, Draws draws, Precision precision)
{
    private static readonly Job[] Jobs =
    [
        .. Enumerable.Repeat(Job.Extract, 10), Job.Convert, Job.Convert, Job.Convert, Job.Aim, Job.Aim, Job.Align,
        Job.Compose, Job.Compose, Job.Compose, Job.ToVelocity, Job.ToRates, Job.Look, Job.Point, Job.Rebase,
    ];

    private static readonly Resolution[] DegreeSteps =
    [
        new("0.01", 1, 100), new("0.01f", 1, 100), new("360.0 / 65536", 360, 65536), new("0.25", 1, 4), new("1", 1),
        new("15", 15), new("0.03", 3, 100), new("0.7", 7, 10), new("1.0 / 3600", 1, 3600),
    ];

    private static readonly Resolution[] RadianSteps =
    [
        new("0.001", 1, 1000), new("0.1", 1, 10), new("1e-5", 1, 100_000),
        new("2 * 3.141592653589793 / 65536", 2 * Math.PI / 65536), new("3.141592653589793 / 180", Math.PI / 180),
    ];

    /// <summary>Whether the axes are parameters.</summary>
    public bool HasRunTimeAxes { get; private set; }

    public bool HasEnum => declaration.Enum != "";

    public void Draw()
    {
        declaration.Job = draws.Any(Jobs);
        DrawAxes(extrinsic: Flag(3, "Frame", "EulerFrame.Extrinsic"), degrees: Flag(2, "Unit", "AngleUnit.Degrees"));
        declaration.Limits = new double[declaration.Joints][];
        if (declaration.Job == Job.Rebase)
        {
            declaration.Options.Clear();
            (declaration.Head, declaration.Enum, HasRunTimeAxes) = (("ChangeBasis", DrawSystems()), "", false);
            return;
        }

        if (declaration.Job != Job.ToRates && draws.OneIn(4))
        {
            declaration.FurtherAttributes.Add($"ChangeBasis({DrawSystems()})");
        }

        if (declaration.Job is Job.Look or Job.Point)
        {
            (int axis, double sign) = (draws.Below(3), draws.Sign());
            declaration.Forward = [.. Enumerable.Range(0, 3).Select(i => i == axis ? sign : 0)];
            declaration.Options["Forward"] = $"\"{(sign < 0 ? "-" : "")}{"XYZ"[axis]}\"";
        }
        else if (declaration.Job is not (Job.ToRates or Job.ToVelocity) && !declaration.Options.ContainsKey("From"))
        {
            Flag(4, "Passive");
        }

        bool callsMath = declaration.Host != Host.Nano && Flag(8, "Trig", "TrigSource.System");
        _ = !callsMath && Flag(8, "Deterministic");
        if (declaration.FindsAngles)
        {
            DrawExtraction();
        }
        else if (declaration.Job is Job.ToRates or Job.ToVelocity)
        {
            Flag(2, "Velocity", "VelocityFrame.World");
        }
        else if (draws.OneIn(5))
        {
            DrawStep();
        }
    }

    /// <summary>Sets an option once in so many declarations.</summary>
    public bool Flag(int odds, string option, string value = "true") =>
        draws.OneIn(odds) && declaration.Options.TryAdd(option, value);

    private void DrawAxes(bool extrinsic, bool degrees)
    {
        int joints = declaration.Aims || draws.OneIn(7) ? 1 + draws.Below(2) : 3;
        int kind = draws.Below(10);
        string[] names = [.. Enumerable.Range(0, kind == 0 ? 3 : 1).Select(_ => Order(joints)).Distinct()];
        Gimbal[] gimbals = [.. names.Select(name => Gimbal.Of(name, extrinsic, degrees))];
        declaration.Head = ("EulerOrder", $"\"{names[0]}\"");
        if (kind == 0)
        {
            declaration.Head = ("EulerOrder", "");
            declaration.Enum = $"public enum Order {{ {string.Join(", ", names)} }}";
        }
        else if (kind <= 4)
        {
            HasRunTimeAxes = kind == 1;
            double[][] axes = kind == 2
                ? [.. gimbals[0].Axes.Select(axis => Vectors.Scaled(axis, draws.Sign() * 2))]
                : Mechanisms.Draw(draws, draws.Below(6), precision).Axes[..joints];
            gimbals = [new Gimbal(axes, extrinsic, degrees)];
            string constants = string.Join(", ", axes.Select(axis => $"new double[] {{ {Suite.List(axis)} }}"));
            declaration.Head = ("EulerAxes", HasRunTimeAxes ? "" : constants);
        }

        // Incoming axes that begin the outgoing ones are copied, which is a path of its own.
        string from = draws.OneIn(3) ? names[0][..(1 + draws.Below(joints))] : Order(1 + draws.Below(3));
        Gimbal source = Gimbal.Of(from, extrinsic, degrees);
        bool sharesOptions = declaration.Job == Job.Convert && draws.OneIn(2);
        bool allowsByAxis =
            kind is 0 or > 4 && gimbals.Append(sharesOptions ? source : gimbals[0]).All(HasDistinctAxes);
        bool byAxis = allowsByAxis && draws.OneIn(3);
        declaration.Options["Layout"] = byAxis ? "AngleLayout.ByAxis" : "AngleLayout.Sequence";
        declaration.Orders = [.. gimbals.Select(gimbal => new Convention(gimbal, byAxis))];
        if (sharesOptions)
        {
            declaration.From = new Convention(source, byAxis);
            declaration.Options["From"] = $"\"{from}\"";
        }
        else if (declaration.Job == Job.Convert)
        {
            DrawEulerFrom(from, degrees);
        }
    }

    /// <summary>The incoming angles of a conversion, in a convention of their own.</summary>
    private void DrawEulerFrom(string order, bool degrees)
    {
        Gimbal gimbal = Gimbal.Of(order, extrinsic: draws.OneIn(2), degrees: degrees != draws.OneIn(4));
        declaration.From = new Convention(gimbal, HasDistinctAxes(gimbal) && draws.OneIn(2), Passive: draws.OneIn(4));
        string[] arguments =
        [
            $"\"{order}\"",
            Suite.Frame(gimbal.Extrinsic),
            $"Unit = AngleUnit.{(gimbal.Degrees ? "Degrees" : "Radians")}",
            $"Layout = AngleLayout.{(declaration.From.ByAxis ? "ByAxis" : "Sequence")}",
            $"Passive = {(declaration.From.Passive ? "true" : "false")}",
        ];
        declaration.FurtherAttributes.Add($"EulerFrom({string.Join(", ", arguments)})");
    }

    /// <summary>Each system is one triple, or a world's and a body's of the same handedness.</summary>
    private string DrawSystems()
    {
        string System()
        {
            string world = draws.Any(Basis.Triples);
            string body =
                draws.Any([.. Basis.Triples.Where(triple => Basis.Handedness(triple) == Basis.Handedness(world))]);
            return draws.OneIn(2) ? world : $"{world}/{body}";
        }

        declaration.Systems = (System(), System());
        return $"\"{declaration.Systems.From}\", \"{declaration.Systems.To}\"";
    }

    private static bool HasDistinctAxes(Gimbal gimbal) =>
        gimbal.Axes.Length == 3 && Vectors.Dot(gimbal.Axes[0], gimbal.Axes[2]) == 0;

    private string Order(int joints) => draws.Any(Gimbal.Orders)[..joints];

    private void DrawExtraction()
    {
        _ = declaration.Joints == 3 && Flag(3, "AtLock", "GimbalLock.ZeroFirst");
        bool allowsEberly = declaration.IsEuler && !HasRunTimeAxes;
        _ = Flag(6, "Method", "ExtractionMethod.Precise")
            || (allowsEberly && Flag(12, "Method", "ExtractionMethod.Eberly"));
        if (draws.OneIn(4))
        {
            DrawStep();
        }

        Flag(6, "Closest");
        bool isLimited = draws.OneIn(3);
        for (int joint = 0; isLimited && joint < declaration.Joints; joint++)
        {
            declaration.Limits[joint] = draws.OneIn(3) ? null : DrawLimit(joint);
        }
    }

    private void DrawStep()
    {
        declaration.Step = draws.Any(declaration.Orders[0].Gimbal.Degrees ? DegreeSteps : RadianSteps);
        declaration.Options["Resolution"] = declaration.Step.Text;
    }

    /// <summary>Narrow, about a turn or several turns wide; near zero or turns out; on round angles or not.</summary>
    private double[] DrawLimit(int joint)
    {
        double start = draws.OneIn(3) ? 90 * (draws.Below(7) - 4) : draws.Between(-300, 200);
        double width = draws.OneIn(3) ? 90 * (1 + draws.Below(5)) : draws.Between(20, draws.OneIn(3) ? 900 : 300);
        start += draws.OneIn(5) ? 360 * (draws.Below(7) - 3) : 0;
        double[] limit = [start / 180 * declaration.HalfTurn, (start + width) / 180 * declaration.HalfTurn];
        declaration.FurtherAttributes.Add($"AngleLimit({joint}, {Suite.List(limit)})");
        return limit;
    }
}
