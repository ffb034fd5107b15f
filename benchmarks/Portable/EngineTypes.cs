#if NETSTANDARD
namespace EulerGen.Benchmarks;

// Unity's types are plain structs, whereas Mono's JIT treats those of System.Numerics specially.
public struct Quaternion(float x, float y, float z, float w)
{
    internal float X = x, Y = y, Z = z, W = w;
}

public struct Vector3(float x, float y, float z)
{
    internal float X = x, Y = y, Z = z;
}
#endif
