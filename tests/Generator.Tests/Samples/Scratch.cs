using System.Text;

namespace EulerGen.Tests.Samples;

/// <summary>A folder that lasts for one test.</summary>
public sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public IEnumerable<string> Names => folder.EnumerateFiles().Select(file => file.Name).Order();

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Writes a file, with a byte-order mark if the encoding's name ends in "+bom".</summary>
    public string Write(string name, string text, string encoding = "utf-8")
    {
        var chosen = Encoding.GetEncoding(encoding.Split('+')[0]);
        File.WriteAllBytes(
            PathOf(name), [.. encoding.Contains('+') ? chosen.GetPreamble() : [], .. chosen.GetBytes(text)]);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
