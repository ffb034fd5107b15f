using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;

namespace EulerGen.Generator.Examples;

/// <summary>The part of an attribute that says the convention. An option that is null is not stated.</summary>
/// <param name="Preset">The member of <c>EulerConvention</c>, or null for an order or axes.</param>
/// <param name="Axes">The sequence as written, or the preset's.</param>
internal sealed record Spelling(string? Preset, EquatableArray<Axis> Axes)
{
    /// <summary>The named options that a spelling decides. An attribute's others are no part of it.</summary>
    public static readonly IReadOnlyList<string> OptionNames = ["Frame", "Unit", "Passive", "Layout"];

    public bool? Extrinsic { get; init; }

    public bool? Degrees { get; init; }

    public bool? Passive { get; init; }

    public bool? ByAxis { get; init; }

    /// <summary>Whether letters can say the axes, so that it needs no <c>[EulerAxes]</c>.</summary>
    public bool IsOrder => Axes.All(axis => axis.Coordinate >= 0 && !axis.IsReversed);

    public string Letters => string.Concat(Axes.Select(axis => "XYZ"[axis.Coordinate]));

    /// <summary>The frame, unit and sense in force, whether they are stated or not.</summary>
    public Options Options
    {
        get
        {
            Options basis = Preset is null ? new Options() : Presets.All[Preset].Options;
            return basis with
            {
                Extrinsic = Extrinsic ?? basis.Extrinsic,
                Degrees = Degrees ?? basis.Degrees,
                Passive = Passive ?? basis.Passive,
            };
        }
    }

    public static Spelling OfPreset(string name) => new(name, Presets.All[name].ToOrder().Axes);

    public Order ToOrder() => new(Preset is not null || IsOrder ? Letters : "Constant axes", Axes);

    /// <summary>The attribute as C#, without its brackets.</summary>
    public string ToAttribute(AttributeStyle style)
    {
        string prefix = style.Qualifier;
        string? Option(string name, bool? value, string ifTrue, string ifFalse) =>
            value is { } stated ? $"{name} = {(stated ? ifTrue : ifFalse)}" : null;

        string?[] arguments =
        [
            Sequence(style),
            Option("Frame", Extrinsic, prefix + "EulerFrame.Extrinsic", prefix + "EulerFrame.Intrinsic"),
            Option("Unit", Degrees, prefix + "AngleUnit.Degrees", prefix + "AngleUnit.Radians"),
            Option("Passive", Passive, "true", "false"),
            Option("Layout", ByAxis, prefix + "AngleLayout.ByAxis", prefix + "AngleLayout.Sequence"),
            .. style.OtherOptions,
        ];
        string attribute = Preset is not null || IsOrder ? "EulerOrder" : "EulerAxes";
        return $"{prefix}{attribute}({string.Join(", ", arguments.OfType<string>())})";
    }

    private string Sequence(AttributeStyle style)
    {
        if (Preset is not null)
        {
            return $"{style.Qualifier}EulerConvention.{Preset}";
        }

        return IsOrder ? $"\"{Letters}\"" : string.Join(", ", Axes.Select(axis => style.Array(axis.ToText())));
    }
}

/// <summary>How an attribute must be written to compile where it is pasted.</summary>
/// <param name="Qualifier">What goes before EulerGen's names: nothing, or their namespace and a dot.</param>
/// <param name="HasCollectionExpressions">Whether the language is C# 12 or later.</param>
/// <param name="OtherOptions">The named options to keep, as they were written.</param>
internal sealed record AttributeStyle(
    string Qualifier, bool HasCollectionExpressions, IReadOnlyList<string> OtherOptions)
{
    public static readonly AttributeStyle Plain = new("", HasCollectionExpressions: true, []);

    public string Array(string items) => HasCollectionExpressions ? $"[{items}]" : $"new double[] {{ {items} }}";
}
