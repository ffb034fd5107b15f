using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>A set of angles, how far it is from being allowed, and the terms of its cost.</summary>
internal sealed record Candidate(Value[] Angles, Value Violation, Value[] Costs)
{
    public Mask Fits => Violation <= 0;

    public Value Cost => Value.Sum(Costs);

    /// <summary>Less violation wins, then less cost. A tie goes to the other.</summary>
    public Mask Beats(AngleMath math, Candidate other)
    {
        Mask cheaper = IsCheaper(math, other);
        return (Violation < other.Violation) | (Violation.EqualTo(other.Violation) & cheaper);
    }

    private Mask IsCheaper(AngleMath math, Candidate other)
    {
        if (Costs.Length < 2)
        {
            return Cost < other.Cost;
        }

        // Subtracting first leaves one sum across the lanes in place of two.
        Value[] savings = math.Each("saving", r => r.Number("theirs") - r.Number("ours"), other.Costs, Costs);
        return Value.Sum(savings) > 0;
    }
}
