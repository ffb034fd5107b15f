using System;

namespace EulerGen;

/// <summary>The options that <see cref="EulerOrderAttribute"/> and <see cref="EulerAxesAttribute"/> share.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public abstract class EulerAttribute : Attribute
{
    // Without this symbol the compiler drops every use, so a consumer keeps no reference to this assembly.
    internal const string KeepSymbol = "EULERGEN_KEEP_ATTRIBUTES";

    private protected EulerAttribute()
    {
    }

    /// <summary>Whether the axes turn with the body. The default is intrinsic.</summary>
    public EulerFrame Frame { get; set; }

    /// <summary>The unit of the angles. The default is radians.</summary>
    public AngleUnit Unit { get; set; }

    /// <summary>Whether the rotation given is the transpose, as a direction cosine matrix is.</summary>
    public bool Passive { get; set; }

    /// <summary>
    /// Whether a matrix acts on columns or rows. Known library types set their own; a matrix struct of your own must
    /// say.
    /// </summary>
    public VectorConvention Vectors { get; set; }

    /// <summary>Which member holds which angle.</summary>
    public AngleLayout Layout { get; set; }

    /// <summary>The interval that angles are reported in.</summary>
    public AngleRange Range { get; set; }

    /// <summary>Which angle is zero at gimbal lock.</summary>
    public GimbalLock AtLock { get; set; }

    /// <summary>How scale in a matrix is removed.</summary>
    public MatrixScale Scale { get; set; }

    /// <summary>The formula that finds the angles.</summary>
    public ExtractionMethod Method { get; set; }

    /// <summary>Where trigonometric functions come from.</summary>
    public TrigSource Trig { get; set; }

    /// <summary>Which of the two solutions comes first.</summary>
    public SolutionChoice Prefer { get; set; }

    /// <summary>The order of the incoming angles in a conversion, in the same frame and unit.</summary>
    public string? From { get; set; }

    /// <summary>Whether each result of a batch is the one nearest to the result before.</summary>
    public bool Continuous { get; set; }

    /// <summary>The frame of an angular velocity. The default is the body's.</summary>
    public VelocityFrame Velocity { get; set; }

    /// <summary>
    /// Whether the closest reachable pose will do, so that axes or limits that cannot reach everything need no checked
    /// form.
    /// </summary>
    public bool Closest { get; set; }

    /// <summary>The body's pointing axis, such as "-Z", for a method that takes or gives one direction.</summary>
    public string? Forward { get; set; }

    /// <summary>
    /// The step that results are multiples of, in the method's unit. Angles of an integer type are counts of it.
    /// </summary>
    public double Resolution { get; set; }

    /// <summary>Whether results have the same bits on every host and processor.</summary>
    public bool Deterministic { get; set; }
}
