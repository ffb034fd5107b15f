using EulerGen.Generator.Model;

namespace EulerGen.Generator.Examples;

/// <summary>A way from angles to a rotation, whichever attribute spells it.</summary>
/// <param name="Axes">The axis of each factor of the product, from left to right.</param>
/// <param name="Places">For each factor, where its angle is held.</param>
/// <param name="Degrees">Whether the angles are in degrees.</param>
/// <param name="Passive">Whether the rotation held is the inverse.</param>
internal sealed record Convention(IReadOnlyList<Axis> Axes, IReadOnlyList<int> Places, bool Degrees, bool Passive)
{
    /// <summary>The convention of a sequence as written, with the place of each of its angles.</summary>
    public static Convention Of(IReadOnlyList<Axis> sequence, IReadOnlyList<int> places, Options options) =>
        options.Extrinsic
            ? new Convention([.. sequence.Reverse()], [.. places.Reverse()], options.Degrees, options.Passive)
            : new Convention(sequence, places, options.Degrees, options.Passive);

    /// <summary>The rotation that a signature would hold beside these angles.</summary>
    public Versor Compose(IReadOnlyList<double> angles, Surroundings surroundings)
    {
        double unit = Degrees ? Math.PI / 180 : 1;
        Versor product = surroundings.Before;
        for (int i = 0; i < Axes.Count; i++)
        {
            product *= Versor.About(Axes[i], angles[Places[i]] * unit);
        }

        product *= surroundings.After;
        return Passive ? product.Inverse : product;
    }

    /// <summary>How far the example's rotation is from that of its angles, in degrees.</summary>
    public double Miss(Example example, Surroundings surroundings, bool scalarFirst = false) =>
        example.DegreesTo(Compose(example.Angles, surroundings), scalarFirst);

    /// <summary>The product as a formula, such as "Rz(Yaw)·Ry(−Pitch)·Rx(Roll)".</summary>
    public string Product(IReadOnlyList<string> angleNames)
    {
        string product = string.Join("·", Axes.Select((axis, i) => Factor(axis, angleNames[Places[i]])));
        return Passive ? $"the transpose of {product}" : product;
    }

    public string Describe(IReadOnlyList<string> angleNames) =>
        $"{Product(angleNames)}, in {(Degrees ? "degrees" : "radians")}";

    private static string Factor(Axis axis, string angle) => axis.Coordinate < 0
        ? $"R([{axis.ToText()}], {angle})"
        : $"R{"xyz"[axis.Coordinate]}({(axis.IsReversed ? "−" : "")}{angle})";
}

/// <summary>The fixed rotations on either side of the angles' product, which a change of basis gives.</summary>
internal sealed record Surroundings(Versor Before, Versor After)
{
    public static readonly Surroundings None = new(Versor.Identity, Versor.Identity);
}
