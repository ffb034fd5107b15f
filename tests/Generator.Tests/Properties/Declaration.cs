namespace EulerGen.Tests.Properties;

public enum Job
{
    Extract,
    Convert,
    Aim,
    Align,

    /// <summary>From a direction to the angles that aim the forward axis along it.</summary>
    Look,
    Compose,

    /// <summary>From angles to the direction of the forward axis.</summary>
    Point,

    /// <summary>From a rotation to the same in another coordinate system.</summary>
    Rebase,
    ToVelocity,
    ToRates,
}

public enum Form
{
    Quaternion,
    Matrix,
    HalfTurn,
    Gibbs,
    RotationVector,
}

/// <summary>A step as its C# text, and as the fraction that the text means.</summary>
public sealed record Resolution(string Text, double Numerator, double Denominator = 1)
{
    public double Size => Numerator / Denominator;

    public double Times(double count) => count * Numerator / Denominator;
}

/// <summary>How a set of angles is to be read.</summary>
public sealed record Convention(Gimbal Gimbal, bool ByAxis, bool Passive = false)
{
    /// <summary>From the order of the sequence to that of the members.</summary>
    public double[] Held(double[] angles) =>
        ByAxis ? [.. Enumerable.Range(0, 3).OrderBy(AxisOf).Select(i => angles[i])] : angles;

    public double[] InSequence(double[] held) =>
        ByAxis ? [.. Enumerable.Range(0, 3).Select(i => held[AxisOf(i)])] : held;

    private int AxisOf(int joint) => Array.FindIndex(Gimbal.Axes[joint], part => part != 0);
}

/// <summary>A valid declaration: its text, and what it should mean.</summary>
public sealed class Declaration(int seed, Host host)
{
    public int Seed { get; } = seed;

    public Host Host { get; } = host;

    public Job Job { get; set; }

    /// <summary>The arguments of [ChangeBasis]; both the same where there is none.</summary>
    public (string From, string To) Systems { get; set; } = ("FLU", "FLU");

    public double[] Forward { get; set; }

    /// <summary>One, or one for each member of the enum.</summary>
    public Convention[] Orders { get; set; }

    public Convention From { get; set; }

    /// <summary>For each joint, its ends or null.</summary>
    public double[][] Limits { get; set; }

    public Resolution Step { get; set; }

    public bool IsBatch { get; set; }

    /// <summary>Whether the result is nullable, and stands in for the verdict.</summary>
    public bool IsOptional { get; set; }

    /// <summary>The name of the first attribute, and its positional arguments.</summary>
    public (string Name, string Arguments) Head { get; set; }

    /// <summary>The named arguments of the first attribute, as C#.</summary>
    public Dictionary<string, string> Options { get; } = [];

    public List<string> FurtherAttributes { get; } = [];

    /// <summary>The declaration of the enum of orders, if there is one.</summary>
    public string Enum { get; set; } = "";

    public List<Port> Ports { get; } = [];

    public int Joints => Orders[0].Gimbal.Axes.Length;

    public double HalfTurn => Orders[0].Gimbal.HalfTurn;

    public bool IsCoordinate => !Has("axis0") && Orders.All(order => order.Gimbal.IsCoordinate);

    public bool IsEuler => Joints == 3 && IsCoordinate;

    public bool IsLimited => Limits.Any(limit => limit is not null);

    public bool FindsAngles => Job is Job.Extract or Job.Convert or Job.Aim or Job.Align or Job.Look;

    public bool Aims => Job is Job.Aim or Job.Look;

    public bool HasReferences => Has("parent") || Has("mount");

    public bool FollowsPrevious => Has("near") || Says("Continuous");

    public bool ChoosesOrder => Port("order")?.IsResult == true;

    /// <summary>
    /// The ε of the coarsest number. Counts of 16 bits are worked on as floats, unless a double is at hand.
    /// </summary>
    public double Epsilon =>
        Precision.Of(Uses("float") || !(Uses("double") || Uses("int")) ? "float" : "double").Epsilon;

    public Port Port(string name) => Ports.Find(port => port.Name == name);

    public bool Has(string name) => Port(name) is not null;

    public bool Says(string option, string value = "true") =>
        Options.GetValueOrDefault(option)?.Split('.')[^1] == value;

    public override string ToString()
    {
        Port returned = Ports.Find(port => port.Passing == Passing.Returned && !(IsOptional && port.Name == "solved"));
        IEnumerable<string> named = Options.Select(option => $"{option.Key} = {option.Value}");
        string arguments = string.Join(", ", named.Prepend(Head.Arguments).Where(argument => argument != ""));
        string attributes = string.Join(", ", FurtherAttributes.Prepend($"{Head.Name}({arguments})"));
        string type = returned is null ? "void" : returned.Type + (IsOptional ? "?" : "");
        IEnumerable<string> parameters =
            Ports.Where(port => port.Passing != Passing.Returned).SelectMany(port => port.Parameters);
        return $"[{attributes}] {returned?.Attributes("return: ")}public static partial {type} "
            + $"M({string.Join(", ", parameters)}); {Enum}";
    }

    private bool Uses(string number) => Ports.Any(port => port.Name != "solved" && port.Shape.Number == number);
}
