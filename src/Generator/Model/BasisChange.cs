namespace EulerGen.Generator.Model;

/// <summary>A matrix of 0 and ±1 that renames the axes.</summary>
/// <param name="Rows">For each new axis, where it lies among the old ones.</param>
internal sealed record AxisMap(EquatableArray<Axis> Rows)
{
    public static readonly AxisMap Identity = new(new[] { Axis.Along(0), Axis.Along(1), Axis.Along(2) });

    public bool IsMirror => Axis.Cross(Rows[0], Rows[1]).Dot(Rows[2]) < 0;

    /// <summary>The map, negated if it is a mirror. That is how it acts on the axis of a rotation.</summary>
    public AxisMap Proper => IsMirror ? new AxisMap(Rows.Select(row => row.Negated).ToArray()) : this;

    public AxisMap Inverse => new(Identity.Rows.Select(Apply).ToArray());

    /// <summary>
    /// From the coordinates of one system to those of another, each given as the directions of its axes.
    /// </summary>
    public static AxisMap Between(IReadOnlyList<Axis> from, IReadOnlyList<Axis> to) =>
        new(to.Select(axis => new Axis(axis.Dot(from[0]), axis.Dot(from[1]), axis.Dot(from[2]))).ToArray());

    public Axis Apply(Axis axis) => new(Rows[0].Dot(axis), Rows[1].Dot(axis), Rows[2].Dot(axis));
}

/// <summary>Where x, y and z point, as three of the letters F, B, L, R, U and D.</summary>
internal sealed record CoordinateSystem(string World, string Body)
{
    /// <summary>
    /// Each line of space as its two letters: forward, left and up, which are right-handed, and their opposites.
    /// </summary>
    public const string Letters = "FBLRUD";

    public static Axis[] Directions(string letters) =>
        [
            .. letters.Select(letter => Letters.IndexOf(letter))
                .Select(index => Axis.Along(index / 2, index % 2 == 0 ? 1 : -1)),
        ];

    public static bool IsLeftHanded(string letters) => new AxisMap(Directions(letters)).IsMirror;
}

/// <summary>A change of coordinate system, which takes a rotation R to World·R·Bodyᵀ.</summary>
internal sealed record BasisChange(CoordinateSystem From, CoordinateSystem To)
{
    public AxisMap World =>
        AxisMap.Between(CoordinateSystem.Directions(From.World), CoordinateSystem.Directions(To.World));

    public AxisMap Body =>
        AxisMap.Between(CoordinateSystem.Directions(From.Body), CoordinateSystem.Directions(To.Body));
}
