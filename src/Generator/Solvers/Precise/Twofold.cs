using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Solvers;

/// <summary>A number of about 106 bits: a double, and what its rounding left out.</summary>
internal readonly record struct Twofold(Value High, Value Low)
{
    /// <summary>π, and what is lost when it is rounded to a double.</summary>
    public static readonly Twofold Pi = new(Math.PI, 1.2246467991473532e-16);

    /// <summary>180/π.</summary>
    public static readonly Twofold DegreesPerRadian = new(57.29577951308232, -1.9878495670576283e-15);

    public static Twofold operator -(Twofold a) => new(-a.High, -a.Low);

    /// <summary>
    /// A constant of a formula. Those that stand for quarter, half and whole turns get π's further bits.
    /// </summary>
    public static Twofold OfConstant(double constant)
    {
        double halfTurns = constant / Math.PI;
        bool isTurn = Math.Abs(halfTurns) is 0.25 or 0.5 or 1 or 2;
        return new Twofold(constant, isTurn ? Pi.Low * halfTurns : 0);
    }

    /// <summary>Two more parameters of a routine.</summary>
    public static Twofold Parameter(Routine routine, string name) =>
        new(routine.Number(name), routine.Number(name + "Low"));

    public static Twofold Select(Mask condition, Twofold then, Twofold otherwise) =>
        new(Value.Select(condition, then.High, otherwise.High), Value.Select(condition, then.Low, otherwise.Low));

    public static Twofold NegateIf(Mask condition, Twofold a) => a.Each(part => Value.NegateIf(condition, part));

    public static Twofold Abs(Twofold a) => new(Value.Abs(a.High), Value.TimesSignOf(a.Low, a.High));

    /// <summary>Applies to both parts an operation that is exact and linear.</summary>
    public Twofold Each(Func<Value, Value> operation) => new(operation(High), operation(Low));

    public Twofold Named(string name) => new(High.Named(name), Low.Named(name + "Low"));
}
