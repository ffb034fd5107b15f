namespace EulerGen.Samples;

internal static class OutputFiles
{
    /// <summary>
    /// Writes each file that has a path beside its place, and moves them in only when all are complete.
    /// </summary>
    public static void WriteAll(params (string? Path, byte[] Content)[] files)
    {
        (string Path, string Draft, byte[] Content)[] wanted =
        [
            .. files.Where(file => file.Path is not null)
                .Select(file => (file.Path!, $"{file.Path}.{Guid.NewGuid():N}.tmp", file.Content)),
        ];
        if (wanted.DistinctBy(file => Path.GetFullPath(file.Path)).Count() < wanted.Length)
        {
            throw new ArgumentException("--output and --plot name the same file.");
        }

        foreach ((string path, _, _) in wanted.Where(file =>
            Directory.Exists(file.Path)
                || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file.Path)))))
        {
            throw new IOException($"{path}: cannot be written, because it is a folder or its folder does not exist.");
        }

        try
        {
            Array.ForEach(
                Array.FindAll(wanted, file => !IsWrittenThrough(file.Path)),
                file => File.WriteAllBytes(file.Draft, file.Content));
            Array.ForEach(wanted, file => Replace(file.Path, file.Draft, file.Content));
        }
        finally
        {
            Array.ForEach(wanted, file => File.Delete(file.Draft));
        }
    }

    // A link, a device or a pipe must be written through, not replaced. The last two have no length.
    private static bool IsWrittenThrough(string path) =>
        new FileInfo(path) is { LinkTarget: not null } or { Exists: true, Length: 0 };

    private static void Replace(string path, string draft, byte[] content)
    {
        if (IsWrittenThrough(path))
        {
            File.WriteAllBytes(path, content);
        }
        else
        {
            File.Move(draft, path, overwrite: true);
        }
    }
}
