using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>
/// A rotation and its angles, read off a device or an editor. The build fails unless they agree, and names the
/// conventions under which they do.
/// </summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class EulerExampleAttribute : Attribute
{
    /// <summary>The rotation as x, y, z, w.</summary>
    public double[]? Quaternion { get; set; }

    /// <summary>The rotation as nine numbers, row by row as the method's matrix type shows them.</summary>
    public double[]? Matrix { get; set; }

    /// <summary>The angles, in the order in which the signature holds them.</summary>
    public double[]? Angles { get; set; }

    /// <summary>How far apart the two may be, in degrees.</summary>
    public double Within { get; set; } = 0.1;
}
