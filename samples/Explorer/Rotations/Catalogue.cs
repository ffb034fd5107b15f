using EulerGen.Generator.Model;

namespace EulerGen.Explorer;

/// <summary>The conventions that the page shows.</summary>
internal static class Catalogue
{
    public static readonly Scheme[] Presets =
    [
        Preset(EulerConvention.SystemNumerics, Generated.SystemNumerics, Generated.SystemNumerics),
        Preset(EulerConvention.Unity, Generated.Unity, Generated.Unity),
        Preset(EulerConvention.Godot, Generated.Godot, Generated.Godot),
        Preset(EulerConvention.Blender, Generated.Blender, Generated.Blender),
        Preset(EulerConvention.ThreeJs, Generated.ThreeJs, Generated.ThreeJs),
        Preset(EulerConvention.Unreal, Generated.Unreal, Generated.Unreal),
        Preset(EulerConvention.Ros, Generated.Ros, Generated.Ros),
        Preset(EulerConvention.Aerospace, Generated.Aerospace, Generated.Aerospace),
        Preset(EulerConvention.Kuka, Generated.Kuka, Generated.Kuka),
        Preset(EulerConvention.Fanuc, Generated.Fanuc, Generated.Fanuc),
        Preset(EulerConvention.Relion, Generated.Relion, Generated.Relion),
        Preset(EulerConvention.Bunge, Generated.Bunge, Generated.Bunge),
    ];

    public static readonly (string Title, Scheme[] Schemes)[] Groups =
    [
        ("Presets", Presets),
        ("Intrinsic orders", [.. Enum.GetValues<AxisOrder>().Select(Intrinsic)]),
        ("Extrinsic orders", [.. Enum.GetValues<AxisOrder>().Select(Extrinsic)]),
    ];

    public static IEnumerable<Scheme> All => Groups.SelectMany(group => group.Schemes);

    public static Scheme Default => Named(nameof(EulerConvention.Aerospace))!;

    public static Scheme? Named(string? name) => All.FirstOrDefault(scheme => scheme.Name == name);

    private static Scheme Preset(EulerConvention preset, Solver solve, Func<Angles, Versor> compose) =>
        new(Spelling.OfPreset(preset.ToString()), solve, compose);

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
