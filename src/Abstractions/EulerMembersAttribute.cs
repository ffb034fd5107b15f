using System;
using System.Diagnostics;

namespace EulerGen;

/// <summary>Names the members of a type that hold the rotation, the angles or the vector.</summary>
[Conditional(EulerAttribute.KeepSymbol)]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
public sealed class EulerMembersAttribute : Attribute
{
    /// <summary>Names the members.</summary>
    /// <param name="members">
    /// A quaternion's as x, y, z, w; a matrix's nine row by row; angles as separate scalars would be
    /// listed; three vectors
    /// that are the images of the axes; or one nested value. Each may be a path, such as "Row0.X".
    /// </param>
    public EulerMembersAttribute(params string[] members)
    {
    }
}
