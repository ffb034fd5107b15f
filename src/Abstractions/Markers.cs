using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Marks an axis known only at run time. Axes are given in sequence order.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class AxisAttribute : Attribute
{
}

/// <summary>Marks the angles that the result should be nearest to, over both solutions and all whole turns.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class NearAttribute : Attribute
{
}

/// <summary>Marks a vector as the axis of a rotation by 180°.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class HalfTurnAttribute : Attribute
{
}

/// <summary>Marks a vector as a rotation's axis times the tangent of half its angle.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
public sealed class GibbsAttribute : Attribute
{
}

/// <summary>Marks a vector as a rotation's axis times its angle, always in radians.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
public sealed class RotationVectorAttribute : Attribute
{
}

/// <summary>Marks the time derivatives of the angles.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class AngleRatesAttribute : Attribute
{
}

/// <summary>Marks an angular velocity, in the method's unit per unit of time.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class AngularVelocityAttribute : Attribute
{
}

/// <summary>Marks the rotation that the angles are measured from: r = Parent·R(angles)·Mount.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class ParentAttribute : Attribute
{
}

/// <summary>Marks a rotation that follows the angles, such as a sensor's fitting: r = Parent·R(angles)·Mount.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class MountAttribute : Attribute
{
}

/// <summary>Marks the rotation that the angles leave over, the swing: r = Remainder·R(angles).</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class RemainderAttribute : Attribute
{
}
