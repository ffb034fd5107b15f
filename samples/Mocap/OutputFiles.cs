namespace EulerGen.Samples;

internal static class OutputFiles
{
    /// <summary>Writes each file that has a path beside its place, and moves them in only when all are complete.</summary>
    public static void WriteAll(params (string? Path, byte[] Content)[] files)
    {
        (string Path, string Draft, byte[] Content)[] wanted = [.. files.Where(file => file.Path is not null).Select(file => (file.Path!, $"{file.Path}.{Guid.NewGuid():N}.tmp", file.Content))];
        if (wanted.DistinctBy(file => Path.GetFullPath(file.Path)).Count() < wanted.Length)
        {
            throw new ArgumentException("--output and --plot name the same file.");
        }

        foreach ((string path, _, _) in wanted.Where(file => Directory.Exists(file.Path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file.Path)))))
        {
            throw new IOException($"{path}: cannot be written, because it is a folder or its folder does not exist.");
        }

        try
        {
            Array.ForEach(wanted, file => File.WriteAllBytes(file.Draft, file.Content));
            Array.ForEach(wanted, file => File.Move(file.Draft, file.Path, overwrite: true));
        }
        finally
        {
            Array.ForEach(wanted, file => File.Delete(file.Draft));
        }
    }
}
