using System.CommandLine;
using EulerGen.Samples;

const string Orders = "XYZ, XZY, YXZ, YZX, ZXY or ZYX";

var input = new Argument<string?>("input")
{
    Description = "A BVH file. Without it, a built-in clip.",
    Arity = ArgumentArity.ZeroOrOne,
};
var order = new Option<string>("--order")
{
    Description = $"The new order of every joint's channels: {Orders}.",
    DefaultValueFactory = _ => "ZYX",
};
var output =
    new Option<string?>("--output", "-o") { Description = "The BVH file to write. Without it, standard output." };
var plot = new Option<string?>("--plot") { Description = "A .png or .svg file for the curves before and after." };
var joint =
    new Option<string?>("--joint") { Description = "The joint to plot. Without it, the one with the largest jump." };
var command = new RootCommand("Changes the rotation order of a BVH clip and removes its flips.")
{
    input, order, output, plot, joint,
};
command.SetAction(given =>
{
    string? source = given.GetValue(input);
    try
    {
        Run(
            source,
            ReadOrder(given.GetValue(order)!),
            given.GetValue(output),
            given.GetValue(plot),
            given.GetValue(joint));
        return 0;
    }
    catch (Exception fault) when (
        fault is InputException or IOException or UnauthorizedAccessException or ArgumentException)
    {
        Console.Error.WriteLine(fault is InputException ? $"{source}: {fault.Message}" : fault.Message);
        return 1;
    }
    catch (OutOfMemoryException)
    {
        Console.Error.WriteLine($"{source}: the clip does not fit in memory, where it is held whole. Split it.");
        return 1;
    }
});
return command.Parse(args).Invoke();

static Order ReadOrder(string name) =>
    Reorder.Named(name) is { } named and <= Order.Zyx ? named : throw new ArgumentException($"--order takes {Orders}.");

static void Run(string? source, Order wanted, string? target, string? picture, string? plotted)
{
    if (picture is null && plotted is not null)
    {
        throw new ArgumentException("--joint picks what --plot draws. Add --plot, or remove --joint.");
    }

    BvhFile file = source is null ? BvhFile.BuiltIn() : BvhFile.Read(source);
    if (file.Warning is not null)
    {
        Console.Error.WriteLine($"{source}: {file.Warning}");
    }

    Clip after = Reorder.Apply(file.Clip, wanted);
    byte[] converted = file.Encoding.GetBytes(BvhWriter.Write(after));
    byte[] curves = picture is null ? [] : Curves.Draw(file.Clip, after, plotted, Path.GetExtension(picture));
    OutputFiles.WriteAll((picture, curves), (target, converted));
    if (target is null)
    {
        using Stream standard = Console.OpenStandardOutput();
        standard.Write(converted);
    }

    Console.Error.WriteLine(Reorder.Summary(file.Clip, after, wanted));
}
