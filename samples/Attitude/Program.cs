using System.CommandLine;
using System.Text;
using EulerGen.Samples;

var log = new Argument<string?>("log")
{
    Description = "A TUM trajectory, or CSV whose header names the quaternion's columns. Without it, a built-in loop.",
    Arity = ArgumentArity.ZeroOrOne,
};
var scalar = new Option<ScalarPlace?>("--scalar")
{
    Description = "Where w stands among columns whose names do not say, such as q0 to q3.",
};
var columns = new Option<string?>("--columns")
{
    Description = "The quaternion to read: what its four names share, or the four with commas between them.",
};
var command = new RootCommand("Prints a log of rotations as yaw, pitch and roll in degrees (intrinsic ZYX), as CSV.")
{
    log, scalar, columns,
};
command.SetAction(given =>
{
    string? path = given.GetValue(log);
    try
    {
        Print(path, new ColumnChoice(given.GetValue(scalar), given.GetValue(columns)));
        return 0;
    }
    catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file." : fault.Message)}");
        return 1;
    }
});
return command.Parse(args).Invoke();

static void Print(string? path, ColumnChoice choice)
{
    using FileStream? file = path is null ? null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    IEnumerable<Sample> Samples() => file is null ? Manoeuvre.Samples() : LogReader.Read(Text.Open(file, Encoding.UTF8), choice);

    // Reading a file through first means that a bad one prints nothing.
    if (file?.CanSeek == true)
    {
        _ = Samples().LongCount();
    }

    using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
    string summary = Converter.Run(Samples(), output);
    output.Flush();
    Console.Error.WriteLine(summary);
}
