using System.Text.Json;

namespace EulerGen.Benchmarks;

/// <summary>The result of a stage, in a file named for its type.</summary>
internal static class Saved
{
    public static void Write<T>(T result) => File.WriteAllText(PathOf<T>(), JsonSerializer.Serialize(result));

    public static T Read<T>() => JsonSerializer.Deserialize<T>(File.ReadAllText(PathOf<T>()))!;

    private static string PathOf<T>() => Path.Combine(Shell.Output, typeof(T).Name + ".json");
}
