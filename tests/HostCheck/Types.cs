namespace EulerGen.HostCheck;

internal struct Quat<T>
{
    public T X { get; set; }

    public T Y { get; set; }

    public T Z { get; set; }

    public T W { get; set; }
}

internal struct Vec<T>
{
    public T X { get; set; }

    public T Y { get; set; }

    public T Z { get; set; }
}

internal struct Mat<T>
{
    public T M11 { get; set; }

    public T M12 { get; set; }

    public T M13 { get; set; }

    public T M21 { get; set; }

    public T M22 { get; set; }

    public T M23 { get; set; }

    public T M31 { get; set; }

    public T M32 { get; set; }

    public T M33 { get; set; }
}

/// <summary>Two arguments, or two results, side by side in memory.</summary>
internal struct Pair<TFirst, TSecond>(TFirst first, TSecond second)
{
    public TFirst First = first;
    public TSecond Second = second;
}
