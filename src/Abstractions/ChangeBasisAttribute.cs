using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>
/// Says that the inputs are in one coordinate system and the results in another. Alone, it converts one form of
/// rotation to any other.
/// </summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ChangeBasisAttribute : Attribute
{
    /// <summary>Names the two systems by where x, y and z point: F, B, L, R, U, D, or N, S, W, E.</summary>
    /// <param name="from">
    /// The system of the inputs, such as "RUF", or "ENU/FLU" for the world's axes and then the body's.
    /// </param>
    /// <param name="to">The system of the results.</param>
    public ChangeBasisAttribute(string from, string to)
    {
    }

    /// <summary>
    /// Whether a matrix acts on columns or rows. Only for a method without an order, which has the option otherwise.
    /// </summary>
    public VectorConvention Vectors { get; set; }

    /// <summary>How scale in a matrix is removed. Only for a method without an order.</summary>
    public MatrixScale Scale { get; set; }

    /// <summary>Where trigonometric functions come from. Only for a method without an order.</summary>
    public TrigSource Trig { get; set; }

    /// <summary>
    /// Whether results have the same bits on every host and processor. Only for a method without an order.
    /// </summary>
    public bool Deterministic { get; set; }
}
