using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Implements a partial method for rotations about any axes. The signature selects the job.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class EulerAxesAttribute : EulerAttribute
{
    /// <summary>Takes the axes from the parameters marked <see cref="AxisAttribute"/>.</summary>
    public EulerAxesAttribute()
    {
    }

    /// <summary>Uses one constant axis.</summary>
    /// <param name="first">The x, y and z of the first axis, of any length.</param>
    public EulerAxesAttribute(double[] first)
    {
    }

    /// <summary>Uses two constant axes.</summary>
    /// <param name="first">The x, y and z of the first axis, of any length.</param>
    /// <param name="second">The x, y and z of the second axis, of any length.</param>
    public EulerAxesAttribute(double[] first, double[] second)
    {
    }

    /// <summary>Uses three constant axes.</summary>
    /// <param name="first">The x, y and z of the first axis, of any length.</param>
    /// <param name="second">The x, y and z of the second axis, of any length.</param>
    /// <param name="third">The x, y and z of the third axis, of any length.</param>
    public EulerAxesAttribute(double[] first, double[] second, double[] third)
    {
    }
}
