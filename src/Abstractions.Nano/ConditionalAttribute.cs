namespace System.Diagnostics;

/// <summary>
/// nanoFramework's own is for methods only. The compiler knows the attribute by its name, so this one serves for
/// classes.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class ConditionalAttribute(string conditionString) : Attribute
{
    public string ConditionString { get; } = conditionString;
}
