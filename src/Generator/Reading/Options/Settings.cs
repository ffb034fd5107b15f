using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The preset and named options of a method's attribute.</summary>
internal sealed class Settings
{
    // Enum options are kept as the names of their members.
    private readonly Dictionary<string, object?> stated = [];

    public Settings(AttributeData attribute)
    {
        Attribute = attribute;
        if (attribute.AttributeConstructor is null || attribute.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Error))
        {
            throw attribute.Is(Attributes.Order)
                ? Rules.BadOrder.At(attribute.PlaceOfArgument(0), "The order must be one constant. Write [EulerOrder(\"ZYX\")], [EulerOrder(EulerConvention.Unity)] or [EulerOrder].")
                : Rules.BadAxis.At(attribute.PlaceOfArgument(0), "The axes must be one to three constant arrays. Write [EulerAxes([0, 0, 1], [1, 0, 0])], or [EulerAxes] with [Axis] parameters.");
        }

        foreach (KeyValuePair<string, TypedConstant> option in attribute.NamedArguments)
        {
            TypedConstant value = option.Value;
            stated[option.Key] = (value.Kind == TypedConstantKind.Enum ? value.MemberName() : value.Kind == TypedConstantKind.Primitive ? value.Value : null)
                ?? throw Rules.BadOption.At(attribute.PlaceOfOption(option.Key), $"{option.Key} has no valid value. Write one of its named values, or remove it.");
        }

        if (attribute.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Enum } convention)
        {
            Preset = Presets.All.TryGetValue(convention.MemberName() ?? "", out Preset? preset)
                ? preset
                : throw Rules.BadOrder.At(attribute.PlaceOfArgument(0), "This is not a member of EulerConvention. Write one, such as EulerConvention.Unity.");
        }

        Options basis = Preset?.Options ?? new Options();
        Options = new Options
        {
            Extrinsic = Says("Frame", "Extrinsic") ?? basis.Extrinsic,
            Degrees = Says("Unit", "Degrees") ?? basis.Degrees,
            Passive = Says("Passive", true) ?? basis.Passive,
            Positive = Says("Range", "Positive") ?? basis.Positive,
            ZeroFirst = Says("AtLock", "ZeroFirst") ?? basis.ZeroFirst,
            Scale = Member("Scale", basis.Scale),
            Eberly = Says("Method", "Eberly") ?? basis.Eberly,
            Precise = Says("Method", "Precise") ?? basis.Precise,
            Resolution = States("Resolution") ? stated["Resolution"] as double? : null,
            Deterministic = Says("Deterministic", true) ?? basis.Deterministic,
            SystemTrig = Says("Trig", "System") ?? basis.SystemTrig,
            Prefer = Member("Prefer", basis.Prefer),
            Continuous = Says("Continuous", true) ?? basis.Continuous,
            WorldVelocity = Says("Velocity", "World") ?? basis.WorldVelocity,
        };
    }

    public AttributeData Attribute { get; }

    public Preset? Preset { get; }

    public Options Options { get; }

    public bool States(string option) => stated.ContainsKey(option);

    /// <summary>Whether an option has a value; null if it is not stated.</summary>
    public bool? Says(string option, object value) => stated.TryGetValue(option, out object? actual) ? value.Equals(actual) : null;

    public Location PlaceOf(string option) => Attribute.PlaceOfOption(option);

    public Order ParseOrder(string? text, Location place) => OrderText.Parse(text, States("Frame") || Preset is not null ? Options.Extrinsic : null, place);

    public Order? ReadFrom() => States("From") ? ParseOrder(stated["From"] as string, PlaceOf("From")) : null;

    private T Member<T>(string option, T fallback)
        where T : struct => States(option) && Enum.TryParse(stated[option] as string, out T member) ? member : fallback;
}
