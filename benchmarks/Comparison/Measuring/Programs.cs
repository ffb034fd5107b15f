using System.Runtime.InteropServices;

namespace EulerGen.Benchmarks;

/// <summary>The command that starts each host's loops and each outside peer, and what could not be built.</summary>
internal sealed record Programs(
    Dictionary<string, string[]> OnHosts,
    Dictionary<string, string[]> Peers,
    List<string> Skipped)
{
    private const string OursAndTextbook = "^(call|batch|Textbook)";
    private const string PlainWork = "^((call|batch) (quaternion|double|compose)$|Textbook)";

    private static readonly string[] Widest = ["env", "DOTNET_PreferredVectorBitWidth=512"];
    private static readonly string[] Workloads = ["dotnet", Path.Combine(AppContext.BaseDirectory, "Workloads.dll")];

    public static Programs Build()
    {
        Console.Error.WriteLine("Building the peers and the hosts");
        var programs = new Programs([], [], []);
        programs.AddPeers();
        programs.AddDotnet();
        programs.AddMono();
        programs.AddWasm();
        programs.AddArm64();
        return programs;
    }

    /// <summary>The folder that a project was published to, or null.</summary>
    private static string? Publish(string project, string name, params string[] options)
    {
        string folder = Path.Combine(Shell.Output, name);
        string[] command = ["dotnet", "publish", project, "-c", "Release", "--artifacts-path", folder, "-o", folder];
        return Shell.Succeeds([.. command, .. options]) ? folder : null;
    }

    private void AddDotnet()
    {
        OnHosts[Hosts.Default] = [.. Widest, .. Workloads];
        OnHosts[Hosts.Untiered] = [.. Widest, "DOTNET_TieredCompilation=0", .. Workloads, OursAndTextbook];
        OnHosts[Hosts.Avx2] = ["env", "DOTNET_EnableAVX512=0", .. Workloads, PlainWork];
        OnHosts[Hosts.Narrow] = ["env", "DOTNET_PreferredVectorBitWidth=128", .. Workloads, PlainWork];
        OnHosts[Hosts.Scalar] = ["env", "DOTNET_EnableHWIntrinsic=0", .. Workloads, PlainWork];

        string? folder =
            Publish("benchmarks/Workloads", "native", "-r", RuntimeInformation.RuntimeIdentifier, "-p:Native=true");
        if (Has(folder is not null, Hosts.Native, "a C compiler and zlib's headers"))
        {
            OnHosts[Hosts.Native] = [.. Widest, $"{folder}/Workloads", OursAndTextbook];
        }
    }

    private void AddMono()
    {
        string? folder = Shell.Succeeds(["mono", "--version"])
            ? Publish("benchmarks/Portable", "mono", "-f", "netstandard2.1")
            : null;
        if (Has(folder is not null, "Mono", "mono-devel"))
        {
            OnHosts[Hosts.UnityMono] = ["mono", "-O=-float32", $"{folder}/Portable.dll"];
            OnHosts[Hosts.Mono] = ["mono", "-O=float32", $"{folder}/Portable.dll"];
        }
    }

    private void AddWasm()
    {
        string? folder = Shell.Succeeds(["node", "--version"]) ? Publish("benchmarks/Portable.Wasm", "wasm") : null;
        if (Has(folder is not null, Hosts.Wasm, "nodejs"))
        {
            OnHosts[Hosts.Wasm] = ["node", "tests/Hosts/Wasm/run.mjs", folder!];
        }
    }

    private void AddArm64()
    {
        string plugin = Path.Combine(Shell.Output, "count_instructions.so");
        bool hasTools = Shell.Succeeds(["qemu-aarch64", "--version"])
            && Shell.Succeeds(
                ["gcc", "-O2", "-shared", "-fPIC", "benchmarks/Portable/count_instructions.c", "-o", plugin]);
        string? folder = hasTools
            ? Publish("benchmarks/Portable", "arm64", "-f", "net10.0", "-r", "linux-arm64", "--self-contained")
            : null;

        // qemu does not see code that is patched through a second mapping.
        string[] qemu =
        [
            "env", "DOTNET_EnableWriteXorExecute=0",
            "qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", "-cpu", "neoverse-n1", "-plugin", plugin,
        ];
        string[] command = [.. qemu, $"{folder}/Portable", "count"];
        if (Has(folder is not null && Shell.Succeeds(command), "Arm64", "gcc, qemu-user 7 and libstdc++6-arm64-cross"))
        {
            OnHosts[Hosts.Arm64] = command;
        }
    }

    private void AddPeers()
    {
        const string Folder = "benchmarks/Comparison/peers";
        void Compile(string name, string source, int bits, string needs)
        {
            string program = Path.Combine(Shell.Output, $"{source}{bits}");
            string[] x64 =
                ["-march=native", $"-mprefer-vector-width={bits}", .. bits == 256 ? ["-mno-avx512f"] : (string[])[]];
            string[] width = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? x64 : ["-mcpu=native"];
            string[] compiler = ["g++", "-std=c++17", "-Ofast", "-DNDEBUG", .. width];
            if (Has(
                Shell.Succeeds([.. compiler, $"{Folder}/{source}.cpp", "-o", program, "-lmvec", "-lm"]),
                name,
                needs))
            {
                Peers[name] = [program];
            }
        }

        Compile(OutsidePeers.Vectorised, "textbook", 512, "g++ and glibc 2.35");
        Compile(OutsidePeers.Vectorised256, "textbook", 256, "g++ and glibc 2.35");
        Compile(OutsidePeers.Vectorised128, "textbook", 128, "g++ and glibc 2.35");
        Compile("Eigen", "eigen", 512, "g++ and libeigen3-dev");
        Compile("GLM", "glm", 512, "g++ and libglm-dev");

        // A distribution's SciPy belongs to its own Python, which need not be the first on the path.
        string[] pythons = ["python3", "/usr/bin/python3"];
        string? python = pythons.FirstOrDefault(candidate => Shell.Succeeds([candidate, "-c", "import scipy"]));
        if (Has(python is not null, "SciPy", "python3-scipy"))
        {
            Peers["SciPy"] = [python!, $"{Folder}/with_scipy.py"];
        }
    }

    private bool Has(bool present, string name, string needs)
    {
        if (!present)
        {
            Skipped.Add($"{name} (needs {needs})");
        }

        return present;
    }
}
