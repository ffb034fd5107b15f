namespace EulerGen.Explorer;

/// <summary>What last set the rotation. The names are keys in the page's address.</summary>
internal enum Source
{
    Sliders,
    Angles,
    Quaternion,
    Matrix,
}

/// <summary>The rotation on show, and the text that gave it. Bad text leaves the last good rotation in place.</summary>
internal sealed class Pose
{
    public Pose() => Type(Source.Sliders, "25, 20, 15");

    public Scheme Scheme { get; private set; } = Catalogue.Default;

    public bool InDegrees { get; private set; } = true;

    public Source Source { get; private set; }

    public string Typed { get; private set; } = "";

    public string? Fault { get; private set; }

    public Versor Rotation { get; private set; }

    /// <summary>The scheme's angles. They are kept as they were set, so that a slider can pass through lock.</summary>
    public Angles Angles { get; private set; }

    public bool IsLocked => Scheme.Solve(Rotation, out _, out _) == 1;

    public void Type(Source source, string text)
    {
        (Source, Typed, Fault) = (source, text, null);
        try
        {
            Read(new PastedText(text));
        }
        catch (InputException fault)
        {
            Fault = fault.Message;
        }
    }

    public void Slide(int place, double degrees)
    {
        double[] angles = Angles.ToArray();
        angles[place] = degrees;
        Type(Source.Sliders, Figures.Exact(angles));
    }

    /// <summary>Shows the same rotation in another scheme or unit.</summary>
    public void Show(Scheme scheme, bool inDegrees)
    {
        bool isNewScheme = scheme != Scheme;
        (Scheme, InDegrees) = (scheme, inDegrees);
        if (isNewScheme)
        {
            SetRotation(Rotation);
        }

        // Typed angles would now mean another rotation.
        if (Source is Source.Sliders or Source.Angles)
        {
            (Source, Typed, Fault) = (Source.Sliders, Figures.Exact(Angles.ToArray()), null);
        }
    }

    /// <summary>A field's text: as it was typed, or else written from the rotation.</summary>
    public string TextOf(Source field) => field switch
    {
        _ when field == Source => Typed,
        Source.Quaternion => Figures.Short([Rotation.X, Rotation.Y, Rotation.Z, Rotation.W], 6),
        Source.Matrix => Figures.Matrix(Matrix()),
        _ when InDegrees => Figures.Short(Angles.ToArray(), 4),
        _ => Figures.Short(Angles.ToArray().Select(double.DegreesToRadians), 6),
    };

    private double[] Matrix()
    {
        Generated.Intrinsic(Rotation, AxisOrder.Zyx, out Angles angles, out _);
        return Generated.Matrix(angles, AxisOrder.Zyx);
    }

    private void Read(PastedText text)
    {
        switch (Source)
        {
            case Source.Quaternion when Pasted.IsNumbered(text):
                throw new InputException("Numbered labels do not say which number is w. Label them x, y, z and w.");
            case Source.Quaternion:
                SetRotation(Pasted.Checked(TypedRotation.OfQuaternion(Pasted.Quaternion(text))));
                break;
            case Source.Matrix:
                SetRotation(Pasted.Checked(TypedRotation.OfMatrix(Pasted.Matrix(text), rowVectors: false)));
                break;
            default:
                SetAngles(Pasted.Angles(text, Scheme), text.SaysDegrees ?? (InDegrees || Source == Source.Sliders));
                break;
        }
    }

    private void SetAngles(double[] values, bool areDegrees)
    {
        const double LargestAngle = 1e9;
        if (values.Any(value => Math.Abs(value) > LargestAngle))
        {
            throw new InputException("An angle is beyond the limit of a billion.");
        }

        Angles = Angles.Of(areDegrees ? values : Array.ConvertAll(values, double.RadiansToDegrees));
        Rotation = Scheme.Compose(Angles);
    }

    private void SetRotation(Versor rotation)
    {
        Scheme.Solve(rotation, out Angles first, out _);
        (Rotation, Angles) = (rotation, first);
    }
}
