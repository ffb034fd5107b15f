using System.CommandLine;
using System.Text;
using EulerGen.Samples;

var log = new Argument<string?>("log") { Description = "A TUM trajectory, or CSV whose header names the quaternion's columns. Without it, a built-in loop.", Arity = ArgumentArity.ZeroOrOne };
var scalar = new Option<ScalarPlace?>("--scalar") { Description = "Where w stands among columns that are only numbered, such as q0 to q3." };
var command = new RootCommand("Prints a quaternion log as yaw, pitch and roll in degrees (intrinsic ZYX), as CSV.") { log, scalar };
command.SetAction(given =>
{
    string? path = given.GetValue(log);
    try
    {
        using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
        using FileStream? file = path is null ? null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        IEnumerable<Sample> Samples() => file is null ? Manoeuvre.Samples() : new LogReader(given.GetValue(scalar)).Read(Text.Open(file, Encoding.UTF8));

        // Reading a file through first means that a bad one prints nothing.
        _ = file?.CanSeek == true ? Samples().LongCount() : 0;
        string summary = Converter.Run(Samples(), output);
        output.Flush();
        Console.Error.WriteLine(summary);
        return 0;
    }
    catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file." : fault.Message)}");
        return 1;
    }
});
return command.Parse(args).Invoke();
