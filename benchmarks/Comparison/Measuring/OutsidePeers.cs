using System.Globalization;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The C++ and Python peers. Each is a command that follows peers/native.h.</summary>
internal sealed class OutsidePeers(Dictionary<string, string[]> commands)
{
    public const string Vectorised = "g++ with libmvec";
    public const string Vectorised256 = Vectorised + ", 256-bit";
    public const string Vectorised128 = Vectorised + ", 128-bit";

    /// <summary>Each method once: the narrower builds of the textbook loop are only timed.</summary>
    public IEnumerable<string> Methods => commands.Keys.Except([Vectorised256, Vectorised128]);

    public double Time<T>(string peer, string precision, T[] quaternions)
        where T : struct =>
        double.Parse(
            Shell.Run([.. commands[peer], "time", precision, Write(quaternions)]), CultureInfo.InvariantCulture);

    /// <summary>Roll, pitch and yaw for each quaternion.</summary>
    public TAngles[] Angles<T, TAngles>(string peer, string precision, T[] quaternions)
        where T : struct
        where TAngles : struct
    {
        string path = Path.Combine(Shell.Output, "angles.bin");
        Shell.Run([.. commands[peer], "angles", precision, Write(quaternions), path]);
        return MemoryMarshal.Cast<byte, TAngles>(File.ReadAllBytes(path)).ToArray();
    }

    private static string Write<T>(T[] quaternions)
        where T : struct
    {
        string path = Path.Combine(Shell.Output, "quaternions.bin");
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(quaternions.AsSpan()));
        return path;
    }
}
