namespace EulerGen.Tests.Properties;

/// <summary>Draws a valid declaration: the options, and then a signature that suits them.</summary>
public sealed class SignatureDraws
{
    private static readonly string[] References = ["Parent", "Mount"];

    private readonly Declaration declaration;
    private readonly Draws draws;
    private readonly OptionDraws options;
    private readonly Host host;
    private readonly string inputNumber;
    private readonly string resultNumber;
    private readonly Passing buffers;
    private readonly Form form;

    private SignatureDraws(int seed, Host host)
    {
        (this.host, declaration, draws) = (host, new Declaration(seed, host), new Draws(seed));
        inputNumber = draws.OneIn(2) ? "float" : "double";
        resultNumber = draws.OneIn(6) ? (inputNumber == "float" ? "double" : "float") : inputNumber;
        options = new OptionDraws(declaration, draws, Precision.Of(inputNumber));
        form = draws.OneIn(4) ? (Form)(2 + draws.Below(3)) : (Form)draws.Below(2);
        buffers = host.IsModern && !draws.OneIn(4) ? Passing.Span : Passing.Array;
    }

    private Passing Written => declaration.IsBatch ? buffers : Passing.Out;

    public static Declaration Draw(int seed, Host host) => new SignatureDraws(seed, host).Draw();

    private Declaration Draw()
    {
        options.Draw();
        declaration.IsBatch =
            declaration.Job is Job.Extract or Job.Convert or Job.Compose or Job.Look or Job.Point or Job.Rebase
            && draws.OneIn(4);
        AddInputs();
        if (options.HasRunTimeAxes)
        {
            Shape vector = Vector(inputNumber);
            declaration.Ports.AddRange(
                Enumerable.Range(0, declaration.Joints).Select(i => Setting("axis" + i, vector, "Axis")));
        }

        bool takesReferences = declaration.Job is not (Job.Rebase or Job.ToRates or Job.ToVelocity) && draws.OneIn(4);
        foreach (string marker in References.Where(_ => takesReferences && !draws.OneIn(3)))
        {
            (Form kind, Shape shape) = FurtherRotation(inputNumber);
            declaration.Ports.Add(ForAllOrEach(Setting(marker.ToLowerInvariant(), shape, marker) with { Form = kind }));
        }

        bool choosesOrder = options.HasEnum && declaration.FindsAngles && !declaration.IsBatch && draws.OneIn(2);
        if (declaration.FindsAngles)
        {
            AddAngles(choosesOrder);
        }
        else
        {
            AddOtherResult();
        }

        if (options.HasEnum)
        {
            Shape order = Shape.Lone("Order");
            declaration.Ports.Add(
                choosesOrder ? new Port("order", order, Passing.Out, IsResult: true) : Setting("order", order));
        }

        return declaration;
    }

    private void AddInputs()
    {
        switch (declaration.Job)
        {
            case Job.Extract or Job.Rebase:
                bool countsRaw = form == Form.Quaternion && draws.OneIn(8);
                AddSource(Rotation(form, countsRaw ? draws.Any(["short", "int"]) : inputNumber, ShowsItsSide), form);
                break;
            case Job.Look:
                AddSource(Vector(inputNumber));
                break;
            case Job.Aim or Job.Align:
                string[] names = declaration.Job == Job.Aim ? ["from1", "to1"] : ["from1", "from2", "to1", "to2"];
                declaration.Ports.AddRange(names.Select(name => new Port(name, Vector(inputNumber), Passing.ByValue)));
                break;
            case Job.Convert:
                bool isInOneUnit = declaration.From.Gimbal.HalfTurn == declaration.HalfTurn;
                string number = isInOneUnit ? AngleNumber(inputNumber, isResult: false) : inputNumber;
                AddSource(Angles(number, declaration.From.Gimbal.Axes.Length));
                break;
            case Job.Compose or Job.Point:
                bool CannotBeADirection(Shape shape) => declaration.Job == Job.Compose || shape.Members[0] != ".X";
                string counted = declaration.Step is null ? inputNumber : draws.Any(["short", "ushort", "int"]);
                AddSource(Angles(counted, allows: CannotBeADirection));
                break;
            default:
                AddSource(Angles(inputNumber, allows: IsPlain));
                declaration.Ports.Add(declaration.Job == Job.ToVelocity
                    ? new Port("rates", Angles(inputNumber, allows: IsPlain), Passing.ByValue, Marker: "AngleRates")
                    : new Port("velocity", Vector(inputNumber), Passing.ByValue, Marker: "AngularVelocity"));
                break;
        }
    }

    private void AddAngles(bool choosesOrder)
    {
        bool hasNear = draws.OneIn(3);
        bool isContinuous = declaration.IsBatch && options.Flag(3, "Continuous");
        if (!hasNear && declaration.Limits.Contains(null))
        {
            options.Flag(3, "Range", "AngleRange.Positive");
        }

        bool hasAChoice = choosesOrder || declaration.Joints == 3 || declaration is { Joints: 2, Aims: true };
        if (!hasNear && hasAChoice)
        {
            options.Flag(3, "Prefer", draws.OneIn(2) ? "SolutionChoice.LeastTravel" : "SolutionChoice.LeastGibbs");
        }

        string number = AngleNumber(resultNumber, isResult: true);
        if (hasNear)
        {
            Port near = Setting("near", Angles(number, allows: shape => IsPlain(shape) || shape.IsScalars), "Near");
            declaration.Ports.Add(isContinuous || near.Shape.IsScalars ? near : ForAllOrEach(near));
        }

        Shape angles = Angles(number, allows: CanBeResult);
        bool reachesAll = declaration is { IsEuler: true, IsLimited: false } || declaration.Says("Closest");
        bool cannotFail = reachesAll && !angles.IsInteger;
        bool givesBoth = !declaration.IsBatch && !choosesOrder && IsPlain(angles) && draws.OneIn(3);
        AddResult(angles, isChecked: givesBoth || !cannotFail || draws.OneIn(2), givesBoth);
        if (declaration.Job is Job.Extract or Job.Convert && draws.OneIn(8))
        {
            (Form kind, Shape shape) = FurtherRotation(resultNumber);
            declaration.Ports.Add(Result("remainder", shape, Written) with { Marker = "Remainder", Form = kind });
        }

        if (!declaration.IsBatch && draws.OneIn(2))
        {
            declaration.Ports.Add(new Port("locked", Shape.Lone("bool"), Passing.Out, IsResult: true));
        }
    }

    private void AddOtherResult()
    {
        switch (declaration.Job)
        {
            case Job.Compose or Job.Rebase:
                Form kind = declaration.Job == Job.Rebase || form == Form.HalfTurn ? (Form)draws.Below(2) : form;
                Shape rotation = Rotation(kind, resultNumber, shape => CanBeResult(shape) && ShowsItsSide(shape));
                AddResult(rotation, isChecked: draws.OneIn(3), kind: kind);
                break;
            case Job.Point:
                AddResult(Vector(resultNumber), isChecked: draws.OneIn(3));
                break;
            case Job.ToVelocity:
                declaration.Ports.Add(new Port("result", Vector(resultNumber), Passing.Returned, IsResult: true));
                break;
            default:
                AddResult(Angles(resultNumber, allows: IsPlain), isChecked: true);
                break;
        }
    }

    private void AddResult(Shape shape, bool isChecked, bool givesBoth = false, Form? kind = null)
    {
        bool canBeNull = declaration.FindsAngles && host.HasGenerics && !declaration.IsBatch && IsPlain(shape);
        declaration.IsOptional = isChecked && !givesBoth && canBeNull && draws.OneIn(4);
        bool canBeReturned =
            !shape.IsScalars && (!declaration.IsBatch || (shape.Stride == 0 && buffers == Passing.Array));
        bool isReturned = declaration.IsOptional || (!isChecked && canBeReturned && !draws.OneIn(3));

        Port result = Result(
            "result", shape, isReturned ? Passing.Returned : Written) with
        { Marker = MarkerOf(kind), Form = kind };
        declaration.Ports.AddRange(givesBoth ? [result, result with { Name = "second" }] : [result]);
        if (isChecked)
        {
            Passing verdict = declaration.IsBatch ? buffers : Passing.Returned;
            declaration.Ports.Add(Result("solved", Shape.Lone(givesBoth ? "int" : "bool"), verdict));
        }
    }

    private Port Result(string name, Shape shape, Passing passing) =>
        new(name, shape, passing, IsResult: true) { IsInBatch = declaration.IsBatch };

    private Port ForAllOrEach(Port port) =>
        declaration.IsBatch && draws.OneIn(2) ? port with { Passing = buffers } : port;

    private void AddSource(Shape shape, Form? kind = null)
    {
        Passing single = IsPlain(shape) && host.HasGenerics && draws.OneIn(4) ? Passing.In : Passing.ByValue;
        Passing passing = declaration.IsBatch ? buffers : single;
        declaration.Ports.Add(Setting("source", shape, MarkerOf(kind)) with { Passing = passing, Form = kind });
    }

    private Port Setting(string name, Shape shape, string marker = null) =>
        new(
            name,
            shape,
            declaration.IsBatch ? Passing.Shared : Passing.ByValue,
            Marker: marker)
        { IsInBatch = declaration.IsBatch };

    /// <summary>Where there is a step, the angles are often counts of a type that holds them or wraps.</summary>
    private string AngleNumber(string otherwise, bool isResult)
    {
        if (declaration.Step is not { } step || draws.OneIn(2))
        {
            return otherwise;
        }

        double turn = 2 * declaration.HalfTurn / step.Size;
        bool wraps = Math.Round(turn) == 65536;
        bool fits = wraps || turn < (declaration.Says("Range", "Positive") ? 32000 : 64000);
        if (isResult && (declaration.IsLimited || !fits))
        {
            return "int";
        }

        return wraps && draws.OneIn(2) ? "ushort" : "short";
    }

    private static string MarkerOf(Form? kind) =>
        kind is null or Form.Quaternion or Form.Matrix ? null : kind.ToString();

    /// <summary>A matrix only where there is no other, since <c>Vectors</c> would apply to both.</summary>
    private (Form Kind, Shape Shape) FurtherRotation(string number)
    {
        Form kind =
            form != Form.Matrix && host.IsModern && number == "float" && draws.OneIn(2) ? Form.Matrix : Form.Quaternion;
        return (kind, Rotation(kind, number, shape => IsPlain(shape) && shape.Option is null));
    }

    private Shape Rotation(Form kind, string number, Func<Shape, bool> allows = null)
    {
        // A change of basis alone has no options, and a further matrix must not meet one for another.
        bool allowsOptions = declaration.Job != Job.Rebase && !declaration.Ports.Any(port => port.Form == Form.Matrix);
        bool Allows(Shape shape) => (allowsOptions || shape.Option is null) && (allows?.Invoke(shape) ?? true);
        Shape shape = kind switch
        {
            Form.Quaternion => Any(Shapes.Quaternions(number, host), Allows),
            Form.Matrix => Any(Shapes.Matrices(number, host), Allows),
            _ => Vector(number),
        };
        if (kind == Form.Matrix && declaration is { Job: Job.Extract, Ports.Count: 0 })
        {
            options.Flag(2, "Scale", draws.OneIn(2) ? "MatrixScale.None" : "MatrixScale.Polar");
        }

        if (shape.Option?.Split(" = ") is [string option, string value])
        {
            declaration.Options[option] = value;
        }

        return shape;
    }

    private Shape Vector(string number) => Any(Shapes.Vectors(number, host));

    private Shape Angles(string number, int? count = null, Func<Shape, bool> allows = null) =>
        Any(Shapes.Angles(number, host, count ?? declaration.Joints), allows);

    private Shape Any(IEnumerable<Shape> shapes, Func<Shape, bool> allows = null) =>
        draws.Any(
            [.. shapes.Where(shape => (allows?.Invoke(shape) ?? true) && (!declaration.IsBatch || SuitsBatch(shape)))]);

    private static bool SuitsBatch(Shape shape) =>
        shape.Stride > 0 ? shape.Marker is not null : !shape.IsReference;

    /// <summary>Ten arrays could be a matrix and its angle, or an angle and its matrix.</summary>
    private bool ShowsItsSide(Shape shape) =>
        !(
            declaration is { IsBatch: true, Joints: 1 } && buffers == Passing.Array
                && shape is { IsScalars: true, Members.Length: 9 });

    /// <summary>An array from an array would be a batch.</summary>
    private bool CanBeResult(Shape shape) =>
        declaration.IsBatch || shape.Type?.EndsWith(']') != true
            || declaration.Port("source")?.Shape.Type?.EndsWith(']') != true;

    private static bool IsPlain(Shape shape) => shape is { IsScalars: false, IsReference: false };
}
