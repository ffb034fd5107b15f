using System.Globalization;
using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The C++ and Python peers. Each is a command that follows peers/native.h.</summary>
internal sealed class OutsidePeers
{
    public const string Vectorised = "g++ with libmvec";

    private static readonly string Folder = Path.Combine(Shell.Root, "benchmarks", "Comparison", "peers");

    public OutsidePeers()
    {
        Compile(Vectorised, "textbook", 512, "g++ and glibc 2.35");
        Compile("Eigen", "eigen", 512, "g++ and libeigen3-dev");
        Compile("GLM", "glm", 512, "g++ and libglm-dev");
        Compile($"{Vectorised}, 256-bit", "textbook", 256, "g++ and glibc 2.35");
        Compile($"{Vectorised}, 128-bit", "textbook", 128, "g++ and glibc 2.35");

        // A distribution's SciPy belongs to its own Python, which need not be the first on the path.
        string[] pythons = ["python3", "/usr/bin/python3"];
        string? python = pythons.FirstOrDefault(candidate => Shell.Try([candidate, "-c", "import scipy"]) is not null);
        Add("SciPy", python is null ? null : [python, Path.Combine(Folder, "with_scipy.py")], "python3-scipy");
    }

    public Dictionary<string, string[]> Commands { get; } = [];

    public double Time<T>(string peer, string precision, T[] quaternions)
        where T : struct => double.Parse(Shell.Run([.. Commands[peer], "time", precision, Write(quaternions)]), CultureInfo.InvariantCulture);

    /// <summary>Roll, pitch and yaw for each quaternion.</summary>
    public TAngles[] Angles<T, TAngles>(string peer, string precision, T[] quaternions)
        where T : struct
        where TAngles : struct
    {
        string path = Path.Combine(Shell.Output, "angles.bin");
        Shell.Run([.. Commands[peer], "angles", precision, Write(quaternions), path]);
        return MemoryMarshal.Cast<byte, TAngles>(File.ReadAllBytes(path)).ToArray();
    }

    private static string Write<T>(T[] quaternions)
        where T : struct
    {
        string path = Path.Combine(Shell.Output, "quaternions.bin");
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(quaternions.AsSpan()));
        return path;
    }

    private void Compile(string name, string source, int bits, string needs)
    {
        string program = Path.Combine(Shell.Output, $"{source}{bits}");
        string[] width = RuntimeInformation.ProcessArchitecture != Architecture.X64 ? ["-mcpu=native"]
            : ["-march=native", $"-mprefer-vector-width={bits}", .. bits == 256 ? (string[])["-mno-avx512f"] : []];
        string? built = Shell.Try(["g++", "-std=c++17", "-Ofast", "-DNDEBUG", .. width, Path.Combine(Folder, source + ".cpp"), "-o", program, "-lmvec", "-lm"]);
        Add(name, built is null ? null : [program], needs);
    }

    private void Add(string name, string[]? command, string needs)
    {
        if (command is null)
        {
            Shell.Skipped.Add($"{name} (needs {needs})");
        }
        else
        {
            Commands[name] = command;
        }
    }
}
