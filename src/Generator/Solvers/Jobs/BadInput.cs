using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>Marks the results of input that names no rotation.</summary>
internal static class BadInput
{
    /// <summary>The numbers, without −0 if asked, or all NaN.</summary>
    public static Value[] OrNaN(AngleMath math, Mask valid, IEnumerable<Value> numbers, bool tidies)
    {
        Value[] Marked(Routine r)
        {
            (Mask isValid, Value number) = (r.Condition("valid"), r.Number("angle"));
            return [Value.Select(isValid, tidies ? math.Tidy(number) : number, double.NaN)];
        }

        var mark = new Routine("result", Marked) { MarksBadInput = true };
        return math.Graph.Map(mark, numbers.Select(number => new[] { valid.Value, number }), row => "result" + row);
    }
}
