using EulerGen.Generator.Model;

namespace EulerGen.Explorer;

/// <summary>The conventions that the page shows.</summary>
internal static class Catalogue
{
    public static readonly Scheme[] Presets =
    [
        Preset(nameof(EulerConvention.SystemNumerics), Generated.SystemNumerics, Generated.SystemNumerics),
        Preset(nameof(EulerConvention.Unity), Generated.Unity, Generated.Unity),
        Preset(nameof(EulerConvention.Godot), Generated.Godot, Generated.Godot),
        Preset(nameof(EulerConvention.Blender), Generated.Blender, Generated.Blender),
        Preset(nameof(EulerConvention.ThreeJs), Generated.ThreeJs, Generated.ThreeJs),
        Preset(nameof(EulerConvention.Unreal), Generated.Unreal, Generated.Unreal),
        Preset(nameof(EulerConvention.Ros), Generated.Ros, Generated.Ros),
        Preset(nameof(EulerConvention.Aerospace), Generated.Aerospace, Generated.Aerospace),
        Preset(nameof(EulerConvention.Kuka), Generated.Kuka, Generated.Kuka),
        Preset(nameof(EulerConvention.Fanuc), Generated.Fanuc, Generated.Fanuc),
        Preset(nameof(EulerConvention.Relion), Generated.Relion, Generated.Relion),
        Preset(nameof(EulerConvention.Bunge), Generated.Bunge, Generated.Bunge),
    ];

    public static readonly (string Title, Scheme[] Schemes)[] Groups =
    [
        ("Presets", Presets),
        ("Intrinsic", [.. Enum.GetValues<AxisOrder>().Select(Intrinsic)]),
        ("Extrinsic", [.. Enum.GetValues<AxisOrder>().Select(Extrinsic)]),
    ];

    public static IEnumerable<Scheme> All => Groups.SelectMany(group => group.Schemes);

    /// <summary>The one whose axes are the picture's: x forward, y left and z up.</summary>
    public static Scheme Default => Named(nameof(EulerConvention.Ros))!;

    public static Scheme? Named(string? name) => All.FirstOrDefault(scheme => scheme.Name == name);

    private static Scheme Preset(string name, Solver solve, Func<Angles, Versor> compose) =>
        new(Spelling.OfPreset(name), solve, compose);

    private static Scheme Intrinsic(AxisOrder order) => new(
        SpellingOf(order),
        (q, out first, out second) => Generated.Intrinsic(q, order, out first, out second),
        angles => Generated.Intrinsic(angles, order));

    private static Scheme Extrinsic(AxisOrder order) => new(
        SpellingOf(order) with { Extrinsic = true },
        (q, out first, out second) => Generated.Extrinsic(q, order, out first, out second),
        angles => Generated.Extrinsic(angles, order));

    private static Spelling SpellingOf(AxisOrder order) =>
        new(null, order.ToString().ToUpperInvariant().Select(letter => Axis.Along(letter - 'X')).ToArray());
}
