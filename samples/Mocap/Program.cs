using System.CommandLine;
using System.Text;
using System.Text.Unicode;
using EulerGen.Samples;

var input = new Argument<string?>("input") { Description = "A BVH file. Without it, a built-in clip.", Arity = ArgumentArity.ZeroOrOne };
var order = new Option<string>("--order") { Description = "The new order of every joint's channels: XYZ, XZY, YXZ, YZX, ZXY or ZYX.", DefaultValueFactory = _ => "ZYX" };
var output = new Option<string?>("--output", "-o") { Description = "The BVH file to write. Without it, standard output." };
var plot = new Option<string?>("--plot") { Description = "A .png or .svg file for the curves before and after." };
var joint = new Option<string?>("--joint") { Description = "The joint to plot. Without it, the one with the largest jump." };
var command = new RootCommand("Changes the rotation order of a BVH clip and removes its flips.") { input, order, output, plot, joint };
command.SetAction(given =>
{
    (string? source, string? target, string? picture) = (given.GetValue(input), given.GetValue(output), given.GetValue(plot));
    try
    {
        Order wanted = Reorder.Named(given.GetValue(order)!) is { } named && named <= Order.Zyx ? named : throw new ArgumentException("--order takes XYZ, XZY, YXZ, YZX, ZXY or ZYX.");
        if (picture is null && given.GetValue(joint) is not null)
        {
            throw new ArgumentException("--joint picks what --plot draws. Add --plot, or remove --joint.");
        }

        // Latin-1 carries the bytes of any other code page through unchanged.
        byte[] bytes = source is null ? Encoding.UTF8.GetBytes(BuiltInClip.Text()) : File.ReadAllBytes(source);
        using StreamReader reader = Text.Open(new MemoryStream(bytes), Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1);
        Clip before = new BvhReader(reader).Read();
        Clip after = Reorder.Apply(before, wanted);
        byte[] converted = (reader.CurrentEncoding.Equals(Encoding.Latin1) ? Encoding.Latin1 : Encoding.UTF8).GetBytes(BvhWriter.Write(after));
        OutputFiles.WriteAll((picture, picture is null ? [] : Curves.Draw(before, after, given.GetValue(joint), Path.GetExtension(picture))), (target, converted));
        if (target is null)
        {
            using Stream standard = Console.OpenStandardOutput();
            standard.Write(converted);
        }

        Console.Error.WriteLine(Reorder.Summary(before, after, wanted));
        return 0;
    }
    catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine(fault is InputException ? $"{source}: {fault.Message}" : fault.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();
