using EulerGen.Generator.Reading;

namespace EulerGen.Explorer;

/// <summary>Gives both solutions, and returns how many differ: one at gimbal lock.</summary>
internal delegate int Solver(Versor rotation, out Angles first, out Angles second);

/// <summary>An order or preset, with its generated methods.</summary>
internal sealed class Scheme(Spelling spelling, Solver solve, Func<Angles, Versor> compose)
{
    public string ShortName => spelling.Preset ?? spelling.Letters;

    public string Name => spelling.Extrinsic == true ? $"{ShortName} extrinsic" : ShortName;

    public Solver Solve => solve;

    public Func<Angles, Versor> Compose => compose;

    public Convention Convention { get; } =
        Convention.Of(spelling.Axes, UnnamedAngles.Places(spelling)!, spelling.Options with { Degrees = true });

    /// <summary>The names of the angles, as they are held.</summary>
    public string[] AngleNames { get; } =
        spelling.Preset is { } preset ? Presets.All[preset].Held.Split(' ') : ["α", "β", "γ"];

    public string Formula => Convention.Product(AngleNames);

    /// <summary>The letter of the axis that a held angle turns about.</summary>
    public char AxisOf(int place) => "xyz"[Convention.Axes[Convention.Places.ToList().IndexOf(place)].Coordinate];

    /// <summary>The attribute that gives these angles.</summary>
    public string Attribute(bool degrees)
    {
        Spelling inUnit = spelling.Options.Degrees == degrees ? spelling : spelling with { Degrees = degrees };
        return $"[{inUnit.ToAttribute(AttributeStyle.Plain)}]";
    }
}
