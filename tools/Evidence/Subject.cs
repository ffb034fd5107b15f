using System.Numerics;

namespace EulerGen.Evidence;

/// <summary>A generated method, and the bound in ε that is documented for it.</summary>
/// <param name="Name">The row of the table that it counts towards.</param>
/// <param name="Bound">The documented bound.</param>
/// <param name="Solve">The angles of an input, about the axes of a sample; NaN where a checked form fails.</param>
internal sealed record Subject(string Name, double Bound, Func<double[], Sample, double[]> Solve)
{
    public delegate bool Checked<T>(Quat<T> q, out Angles<T> angles)
        where T : INumberBase<T>;

    public delegate bool WithAxes<T>(Quat<T> q, Vec<T> a, Vec<T> b, Vec<T> c, out Angles<T> angles)
        where T : INumberBase<T>;

    public bool TakesMatrix { get; init; }

    public bool GivesDegrees { get; init; }

    public static Subject Of<TInput, T>(string name, double bound, Func<TInput, Order, Angles<T>> method)
        where TInput : IMadeOfNumbers<TInput>
        where T : INumberBase<T>
    {
        bool takesMatrix = typeof(TInput) == typeof(Mat<T>);
        double[] Solve(double[] input, Sample sample) => method(TInput.Of(input), (Order)sample.Group).ToArray();
        string form = takesMatrix ? "matrix" : "quaternion";
        return new Subject($"{name}, {form}", bound, Solve) { TakesMatrix = takesMatrix };
    }

    public static Subject OfConstantAxes<T>(string name, double bound, Checked<T> method)
        where T : INumberBase<T> =>
        new(name, bound, (input, _) => OrNaN(method(Quat<T>.Of(input), out Angles<T> angles), angles));

    public static Subject OfAnyAxes<T>(string name, double bound, WithAxes<T> method)
        where T : INumberBase<T> => new(name, bound, (input, sample) =>
    {
        Vec<T> Axis(int joint) => Vec<T>.Of(sample.Gimbal.Axes[joint]);
        return OrNaN(method(Quat<T>.Of(input), Axis(0), Axis(1), Axis(2), out Angles<T> angles), angles);
    });

    /// <summary>The angle, in radians, between the rounded input and the rotation that its angles compose to.</summary>
    public double Error(Sample sample, Input input)
    {
        double[] angles = Solve(TakesMatrix ? input.Matrix : input.Quaternion, sample);
        Rotation rebuilt = (GivesDegrees ? sample.Gimbal with { Degrees = true } : sample.Gimbal).Compose(angles);
        double error =
            TakesMatrix ? rebuilt.AngleToMatrix(input.Matrix) : rebuilt.AngleTo(Rotation.Of(input.Quaternion));

        // NaN is as wrong as an answer can be.
        return double.MinNumber(error, Math.PI);
    }

    private static double[] OrNaN<T>(bool solved, Angles<T> angles)
        where T : INumberBase<T> => solved ? angles.ToArray() : [double.NaN, double.NaN, double.NaN];
}
