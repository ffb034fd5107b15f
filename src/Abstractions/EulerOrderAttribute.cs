using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Implements a partial method for rotations about coordinate axes. The signature selects the job.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class EulerOrderAttribute : EulerAttribute
{
    /// <summary>Takes the order from an enum parameter whose member names are orders.</summary>
    public EulerOrderAttribute()
    {
    }

    /// <summary>Uses a fixed order.</summary>
    /// <param name="order">One to three axes, such as "ZXZ", "Z-Y'-X''" or "313".</param>
    public EulerOrderAttribute(string order)
    {
    }

    /// <summary>Uses a preset. Named options override it.</summary>
    /// <param name="convention">The engine or field whose angles are meant.</param>
    public EulerOrderAttribute(EulerConvention convention)
    {
    }
}
