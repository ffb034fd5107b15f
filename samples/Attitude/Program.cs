using System.CommandLine;
using System.Text;
using EulerGen.Samples;

var log = new Argument<string?>("log")
{
    Description = "A TUM or KITTI trajectory, or CSV whose header names a quaternion. Without it, a built-in loop.",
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
var from = new Option<CoordinateSystem?>("--from")
{
    Description = "The log's coordinate system: ros (ENU/FLU) or aircraft (NED/FRD).",
};
var to = new Option<CoordinateSystem?>("--to") { Description = "The coordinate system to give the angles in." };
var tare = new Option<bool>("--tare") { Description = "Measure the angles from the first row's attitude." };
var command = new RootCommand("Prints a log of rotations as yaw, pitch and roll in degrees (intrinsic ZYX), as CSV.")
{
    log, scalar, columns, from, to, tare,
};
command.SetAction(given =>
{
    if (given.GetValue(from).HasValue != given.GetValue(to).HasValue)
    {
        Console.Error.WriteLine("--from and --to go together, as in --from ros --to aircraft.");
        return 1;
    }

    string? path = given.GetValue(log);
    var extractor = new Extractor(swapsSystem: given.GetValue(from) != given.GetValue(to), given.GetValue(tare));
    try
    {
        Print(path, new ColumnChoice(given.GetValue(scalar), given.GetValue(columns)), extractor);
        return 0;
    }
    catch (Exception fault) when (
        fault is InputException or IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine(
            $"{path}: {(Directory.Exists(path) ? "this is a folder, not a file." : fault.Message)}");
        return 1;
    }
});
return command.Parse(args).Invoke();

static void Print(string? path, ColumnChoice choice, Extractor extractor)
{
    using FileStream? file =
        path is null ? null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    IEnumerable<Sample> Samples() =>
        file is null ? Manoeuvre.Samples() : LogReader.Read(Text.Open(file, Encoding.UTF8), choice);

    // Reading a file through first means that a bad one prints nothing.
    if (file?.CanSeek == true)
    {
        _ = Samples().LongCount();
    }

    using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
    string summary = Converter.Run(Samples(), extractor, output);
    output.Flush();
    Console.Error.WriteLine(summary);
}
