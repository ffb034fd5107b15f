using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>What a solver finds. Angles are in product order and in the signed range.</summary>
/// <param name="First">The canonical solution, or the closest pose when there is none.</param>
/// <param name="Second">The other solution, where <see cref="HasSecond"/> holds.</param>
/// <param name="Free">For each angle, whether the solver set it to zero for want of anything that fixes it.</param>
internal sealed record Solutions(Value[] First, Value[] Second, Mask[] Free)
{
    public Mask Reachable { get; init; } = true;

    public Mask HasSecond { get; init; } = false;

    /// <summary>Whether the first middle angle lies between the two locks. A pose at the stops need not.</summary>
    public bool IsCanonical { get; init; } = true;

    /// <summary>Grows with the distance to the closest pose. It ranks orders that all fall short.</summary>
    public Value Miss { get; init; }

    /// <summary>How the outer joints of three trade against each other.</summary>
    public OuterAxes? Outer { get; init; }

    /// <summary>A small multiple of the quaternion's squared norm, where the solver has one at hand.</summary>
    public Value? Norm { get; init; }

    /// <summary>How much rounding an angle away from lock may carry, in ε.</summary>
    public double Noise { get; init; } = 5;

    /// <summary>The distance from lock, in radians, within which the solver is known to have found one.</summary>
    public double LockDistance { get; init; }

    /// <summary>Whether the angles will still be in the signed range once they are stored as floats.</summary>
    public bool StoresInRange { get; init; }

    /// <summary>Every number and condition that is held here.</summary>
    public IEnumerable<Value> Values
    {
        get
        {
            List<Value> values = [.. First, .. Second];
            WithDecisions(value =>
            {
                values.Add(value);
                return value;
            });
            return values;
        }
    }

    public Mask Locked => Free.Aggregate((any, free) => any | free);

    /// <summary>The same angles, with every other number and condition replaced.</summary>
    public Solutions WithDecisions(Func<Value, Value> replace)
    {
        Mask Replace(Mask mask) => new(replace(mask.Value));
        return this with
        {
            Free = [.. Free.Select(Replace)],
            Reachable = Replace(Reachable),
            HasSecond = Replace(HasSecond),
            Miss = replace(Miss),
            Outer =
                Outer is null ? null : new OuterAxes(replace(Outer.Cos), replace(Outer.Sin), Replace(Outer.Aligned)),
        };
    }

    /// <summary>The flags for three axes, of which only one is ever free.</summary>
    public static Mask[] FreeAtLock(AxisChain chain, Mask locked) =>
        [.. chain.Axes.Select((_, place) => place == chain.FreePlace ? locked : false)];
}

/// <summary>The angle between the first and last axes in the solved pose.</summary>
/// <param name="Cos">Turning one outer joint back by δ is best made up by turning the other on by δ times this.</param>
/// <param name="Sin">What then remains of the error, over δ.</param>
/// <param name="Aligned">
/// At lock, whether the sum of the outer angles is what matters, and not their difference.
/// </param>
internal sealed record OuterAxes(Value Cos, Value Sin, Mask Aligned);
