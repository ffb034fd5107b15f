using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>
/// Gives the convention of the incoming angles of a conversion. Its defaults owe nothing to the result's.
/// </summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class EulerFromAttribute : Attribute
{
    /// <summary>Uses a fixed order.</summary>
    /// <param name="order">One to three axes, such as "ZXZ".</param>
    public EulerFromAttribute(string order)
    {
    }

    /// <summary>Uses a preset. Named options override it.</summary>
    /// <param name="convention">The engine or field whose angles are given.</param>
    public EulerFromAttribute(EulerConvention convention)
    {
    }

    /// <summary>Whether the axes turn with the body. The default is intrinsic.</summary>
    public EulerFrame Frame { get; set; }

    /// <summary>The unit of the incoming angles. The default is radians.</summary>
    public AngleUnit Unit { get; set; }

    /// <summary>Which member holds which angle.</summary>
    public AngleLayout Layout { get; set; }

    /// <summary>Whether the incoming angles compose to the transpose of the rotation.</summary>
    public bool Passive { get; set; }
}
