using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Examples;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The preset and named options of one attribute of a method.</summary>
internal sealed class Settings
{
    private readonly DeclarationEditor editor;

    // Enum options are kept as the names of their members.
    private readonly Dictionary<string, object> stated = [];

    public Settings(AttributeData attribute, DeclarationEditor editor, Spelling? restated = null)
    {
        (Attribute, this.editor, Restated) = (attribute, editor, restated);
        if (attribute.AttributeConstructor is null
            || attribute.ConstructorArguments.Any(argument => argument.Kind == TypedConstantKind.Error))
        {
            throw BadArguments();
        }

        foreach (KeyValuePair<string, TypedConstant> option in attribute.NamedArguments)
        {
            stated[option.Key] = ValueOf(option.Value)
                ?? throw Rules.BadOption.At(
                    PlaceOf(option.Key),
                    $"{option.Key} has no valid value. Write one of its named values, or remove it.");
        }

        if (restated is not null)
        {
            Restate("Frame", restated.Extrinsic, "Extrinsic", "Intrinsic");
            Restate("Unit", restated.Degrees, "Degrees", "Radians");
            Restate("Passive", restated.Passive, true, false);
            Restate("Layout", restated.ByAxis, "ByAxis", "Sequence");
        }

        Preset = ReadPreset();
        Options = Overriding(Preset?.Options ?? new Options());
    }

    public AttributeData Attribute { get; }

    /// <summary>The convention to read in place of the attribute's own, to see whether it can be offered.</summary>
    public Spelling? Restated { get; }

    public Preset? Preset { get; }

    public Options Options { get; }

    public bool States(string option) => stated.ContainsKey(option);

    /// <summary>Whether an option has a value; null if it is not stated.</summary>
    public bool? Says(string option, object value) =>
        stated.TryGetValue(option, out object? actual) ? value.Equals(actual) : null;

    /// <summary>The value of a stated option that is a string.</summary>
    public string? Text(string option) => stated[option] as string;

    public Location PlaceOf(string option) => Attribute.PlaceOfOption(option);

    /// <summary>The correction that sets an option to a member of one of our enums.</summary>
    public Correction Offer(string title, string option, string member) =>
        editor.Offer(title, DeclarationEditor.SetOption(Attribute.Syntax(), option, editor.Ours(member)));

    public Correction OfferToRemove(string option) =>
        editor.Offer("Remove it", DeclarationEditor.RemoveOption(Attribute.Syntax(), option));

    /// <summary>The order that its first argument gives, as text or as a preset.</summary>
    public Order ReadOrder() => Preset?.ToOrder()
        ?? ParseOrder(Attribute.ConstructorArguments[0].Value as string, Attribute.PlaceOfArgument(0));

    public Order ParseOrder(string? text, Location place)
    {
        bool? extrinsic = States("Frame") || Preset is not null ? Options.Extrinsic : null;
        return OrderText.Parse(text, extrinsic, place, () =>
        [
            Offer("Read it as SciPy does", "Frame", "EulerFrame.Extrinsic"),
            Offer("Read it as textbooks do", "Frame", "EulerFrame.Intrinsic"),
        ]);
    }

    private static object? ValueOf(TypedConstant constant) => constant.Kind switch
    {
        TypedConstantKind.Enum => constant.MemberName(),
        TypedConstantKind.Primitive => constant.Value,
        _ => null,
    };

    private RejectedException BadArguments()
    {
        Location place = Attribute.PlaceOfArgument(0);
        return Attribute.AttributeClass!.Name switch
        {
            Attributes.Axes => Rules.BadAxis.At(
                place,
                "The axes must be one to three constant arrays. "
                + "Write [EulerAxes([0, 0, 1], [1, 0, 0])], or [EulerAxes] with [Axis] parameters."),
            Attributes.ChangeBasis => Rules.BadBasis.At(
                place, "The systems must be two constant strings. Write [ChangeBasis(\"RUF\", \"FLU\")]."),
            _ => Rules.BadOrder.At(place, "The order must be one constant, such as \"ZYX\" or EulerConvention.Unity."),
        };
    }

    private Preset? ReadPreset()
    {
        if (Restated is not null)
        {
            return Restated.Preset is { } name ? Presets.All[name] : null;
        }

        if (Attribute.ConstructorArguments.FirstOrDefault() is not { Kind: TypedConstantKind.Enum } convention)
        {
            return null;
        }

        return Presets.All.TryGetValue(convention.MemberName() ?? "", out Preset? preset)
            ? preset
            : throw Rules.BadOrder.At(
                Attribute.PlaceOfArgument(0),
                "This is not a member of EulerConvention. Write one, such as EulerConvention.Unity.");
    }

    private Options Overriding(Options basis) => new()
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
        Closest = Says("Closest", true) ?? basis.Closest,
        WorldVelocity = Says("Velocity", "World") ?? basis.WorldVelocity,
    };

    private void Restate(string option, bool? value, object ifTrue, object ifFalse)
    {
        stated.Remove(option);
        if (value is { } chosen)
        {
            stated[option] = chosen ? ifTrue : ifFalse;
        }
    }

    private T Member<T>(string option, T fallback)
        where T : struct => States(option) && Enum.TryParse(Text(option), out T member) ? member : fallback;
}
