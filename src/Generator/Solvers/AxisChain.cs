using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;

namespace EulerGen.Generator.Solvers;

/// <summary>
/// Unit axes in the order of the product, outermost first. An extrinsic sequence is that chain read backwards.
/// </summary>
internal sealed class AxisChain
{
    private readonly bool reversed;

    public AxisChain(IEnumerable<Vec> written, Options options)
    {
        reversed = options.Extrinsic;
        Axes = Reorder(written.Select((axis, i) => axis.Direction($"axis{i}")));
        ZeroOutermost = options.ZeroFirst != reversed;
    }

    public IReadOnlyList<Vec> Axes { get; }

    public int Count => Axes.Count;

    /// <summary>Whether the leftmost factor, and not the rightmost, is the one that is zero at lock.</summary>
    public bool ZeroOutermost { get; }

    /// <summary>The place of the angle that is zero at lock.</summary>
    public int FreePlace => ZeroOutermost ? 0 : Count - 1;

    public bool IsCoordinate => Axes.All(ProductTable.IsCoordinate);

    /// <summary>Whether a product table can solve this chain.</summary>
    public bool IsEuler => Count == 3 && IsCoordinate;

    /// <summary>False for an axis that was zero or not finite.</summary>
    public Mask HasDirections => Mask.All(Axes.Select(axis => axis.Norm > 0.5));

    /// <summary>False also for parallel neighbours.</summary>
    public Mask IsUsable => (Count == 1 ? HasDirections : NeighboursAreApart).Named("usableAxes");

    private Mask NeighboursAreApart => Mask.All(Axes.Zip(Axes.Skip(1), AreApart));

    public static AxisChain Of(Order order, Options options) =>
        new(order.Axes.Select(axis => new Vec(axis.X, axis.Y, axis.Z)), options);

    /// <summary>From the order as written to the order of the product, or back.</summary>
    public T[] Reorder<T>(IEnumerable<T> items) => [.. reversed ? items.Reverse() : items];

    /// <summary>The index, as written, of the angle at a place in the product.</summary>
    public int Written(int place) => reversed ? Count - 1 - place : place;

    public string Digit(int place) => "012".Substring(Written(place), 1);

    /// <summary>"First", "Middle" or "Last", as written.</summary>
    public string Role(int place) => Written(place) switch
    {
        0 => "First",
        int index when index == Count - 1 => "Last",
        _ => "Middle",
    };

    /// <summary>The angles of the given phases, named for their roles.</summary>
    public Value[] Angles(AngleMath math, IEnumerable<Complex> phases, string variant = "")
    {
        Complex[] named = [.. phases.Select((phase, place) => phase.NamedAsAngle(Role(place) + variant))];
        math.Graph.Step(variant == "" ? "The angles." : "The angles of the other solution.");
        return math.Arguments(named, place => "a" + Digit(place) + variant);
    }

    /// <summary>The rotation that the angles, in product order, compose to.</summary>
    public Quat Quaternion(AngleMath math, IReadOnlyList<Value> angles)
    {
        math.Graph.Step("The cosine and sine of half of each angle.");
        Complex[] halves = math.Turns(angles, halved: true, Digit);
        math.Graph.Step("The product of the turns.");
        return Quat.Product(Axes, halves).Named("q");
    }

    /// <inheritdoc cref="Quaternion"/>
    public Mat Matrix(AngleMath math, IReadOnlyList<Value> angles)
    {
        if (!IsCoordinate)
        {
            return Quaternion(math, angles).ToScaledMatrix().Named("r");
        }

        math.Graph.Step("The cosine and sine of each angle.");
        Complex[] turns = math.Turns(angles, halved: false, Digit);
        math.Graph.Step("The product of the turns.");
        return Mat.Product(Axes, turns).Named("r");
    }

    private static Mask AreApart(Vec axis, Vec next) =>
        axis.Cross(next).Named("normal").Norm > Axis.ParallelSine * Axis.ParallelSine;
}
