using EulerGen.Generator.Model;

namespace EulerGen.Generator.Reading;

/// <summary>What an engine or a field means by its angles.</summary>
/// <param name="Order">The sequence.</param>
/// <param name="Names">The name of each angle, in sequence order.</param>
/// <param name="Held">The same names, in the order in which users hold the angles.</param>
/// <param name="Options">The options that it sets.</param>
internal sealed record Preset(string Order, string Names, string Held, Options Options)
{
    /// <summary>The names of the angles that count the other way round.</summary>
    public string Reversed { get; init; } = "";

    /// <summary>The axis that points up in its field, which a yaw is about.</summary>
    public char Up { get; init; } = 'Z';

    /// <summary>Whether each angle is held under its axis, so that the preset makes sense for any order.</summary>
    public bool IsByAxis => Held == "x y z";

    public Order ToOrder()
    {
        int[] signs = [.. Names.Split(' ').Select(name => Reversed.Split(' ').Contains(name) ? -1 : 1)];
        return new Order(Order, Order.Select((letter, i) => Axis.Along(letter - 'X', signs[i])).ToArray());
    }
}

/// <summary>The members of <c>EulerConvention</c>, by name.</summary>
internal static class Presets
{
    public static readonly IReadOnlyDictionary<string, Preset> All = new Dictionary<string, Preset>
    {
        ["SystemNumerics"] = new("YXZ", "yaw pitch roll", "yaw pitch roll", new()) { Up = 'Y' },
        ["Unity"] = new("YXZ", "y x z", "x y z", new() { Degrees = true, Positive = true }) { Up = 'Y' },
        ["Godot"] = new("YXZ", "y x z", "x y z", new()) { Up = 'Y' },
        ["Blender"] = new("XYZ", "x y z", "x y z", new() { Extrinsic = true, Prefer = Preference.LeastTravel }),
        ["ThreeJs"] = new("XYZ", "x y z", "x y z", new()) { Up = 'Y' },
        ["Unreal"] = new("ZYX", "yaw pitch roll", "pitch yaw roll", new() { Degrees = true }) { Reversed = "pitch roll" },
        ["Ros"] = new("XYZ", "roll pitch yaw", "roll pitch yaw", new() { Extrinsic = true }),
        ["Aerospace"] = new("ZYX", "yaw pitch roll", "yaw pitch roll", new()),
        ["Kuka"] = new("ZYX", "a b c", "a b c", new() { Degrees = true }),
        ["Fanuc"] = new("XYZ", "w p r", "w p r", new() { Degrees = true, Extrinsic = true }),
        ["Relion"] = new("ZYZ", "rot tilt psi", "rot tilt psi", new() { Degrees = true, Passive = true, ZeroFirst = true }),
        ["Bunge"] = new("ZXZ", "phi1 phi phi2", "phi1 phi phi2", new() { Passive = true, Positive = true }),
    };
}
