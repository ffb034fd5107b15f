using System.Globalization;

namespace EulerGen.Tests.Support;

public static class Repository
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    /// <summary>
    /// A file of the reference data that lies beside the checkout. Without it the test is skipped, or in CI fails.
    /// </summary>
    public static string SharedData(string name)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", name));
        Assert.True(File.Exists(path) || Environment.GetEnvironmentVariable("CI") != "true", $"CI needs {path}");
        Skip.IfNot(File.Exists(path), $"{name} is not beside the checkout");
        return path;
    }

    /// <summary>The output folder of another project, in the configuration of these tests.</summary>
    public static string Built(string project, string framework) =>
        Path.Combine(Root, project, "bin", new DirectoryInfo(AppContext.BaseDirectory).Parent.Name, framework);

    public static IEnumerable<string[]> SharedRows(string name) =>
        File.ReadLines(SharedData(name)).Skip(1).Select(line => line.Split(','));

    public static double[] Numbers(IEnumerable<string> cells) =>
        [.. cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Generator.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
