#if NETSTANDARD
namespace EulerGen.Benchmarks;

// Unity's types are plain structs, whereas Mono's JIT treats those of System.Numerics specially.
internal struct Quaternion(float x, float y, float z, float w)
{
    public float X = x, Y = y, Z = z, W = w;
}

internal struct Vector3(float x, float y, float z)
{
    public float X = x, Y = y, Z = z;
}
#endif
