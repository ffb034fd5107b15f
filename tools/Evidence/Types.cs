using System.Numerics;

namespace EulerGen.Evidence;

/// <summary>In the order of <see cref="Gimbal.Orders"/>.</summary>
internal enum Order
{
    Xyz,
    Xzy,
    Yxz,
    Yzx,
    Zxy,
    Zyx,
    Xyx,
    Xzx,
    Yxy,
    Yzy,
    Zxz,
    Zyz,
}

/// <summary>A value that is made from numbers which its type holds exactly.</summary>
internal interface IMadeOfNumbers<TSelf>
{
    static abstract TSelf Of(double[] numbers);
}

internal record struct Quat<T>(T X, T Y, T Z, T W) : IMadeOfNumbers<Quat<T>>
    where T : INumberBase<T>
{
    public static Quat<T> Of(double[] numbers)
    {
        T At(int i) => T.CreateTruncating(numbers[i]);
        return new Quat<T>(At(0), At(1), At(2), At(3));
    }
}

internal record struct Mat<T>(T M11, T M12, T M13, T M21, T M22, T M23, T M31, T M32, T M33) : IMadeOfNumbers<Mat<T>>
    where T : INumberBase<T>
{
    public static Mat<T> Of(double[] numbers)
    {
        T At(int i) => T.CreateTruncating(numbers[i]);
        return new Mat<T>(At(0), At(1), At(2), At(3), At(4), At(5), At(6), At(7), At(8));
    }
}

internal record struct Vec<T>(T X, T Y, T Z)
    where T : INumberBase<T>
{
    public static Vec<T> Of(double[] numbers) =>
        new(T.CreateTruncating(numbers[0]), T.CreateTruncating(numbers[1]), T.CreateTruncating(numbers[2]));
}

internal record struct Angles<T>(T First, T Middle, T Last)
    where T : INumberBase<T>
{
    public readonly double[] ToArray() =>
        [double.CreateTruncating(First), double.CreateTruncating(Middle), double.CreateTruncating(Last)];
}
