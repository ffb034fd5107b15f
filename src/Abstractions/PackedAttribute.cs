using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Says what an array or span of numbers holds.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
public sealed class PackedAttribute : Attribute
{
    /// <summary>Says what the numbers are.</summary>
    /// <param name="layout">The numbers of one element, in the order of memory.</param>
    public PackedAttribute(PackedAs layout)
    {
    }
}
