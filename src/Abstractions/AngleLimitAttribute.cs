using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Limits the travel of one joint. The interval may cross a half turn or exceed a full one.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class AngleLimitAttribute : Attribute
{
    /// <summary>Limits one joint.</summary>
    /// <param name="index">The joint's place in the sequence, from 0.</param>
    /// <param name="min">The least angle, in the method's unit.</param>
    /// <param name="max">The greatest angle, in the method's unit.</param>
    public AngleLimitAttribute(int index, double min, double max)
    {
    }
}
