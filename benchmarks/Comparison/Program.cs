using EulerGen.Benchmarks;

if (args is not ([] or ["--update-docs"]))
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project benchmarks/Comparison [-- --update-docs]");
    return 2;
}

Directory.CreateDirectory(Shell.Output);
var peers = new OutsidePeers();
Speeds speeds = Speeds.Measure(peers);
string generator = GeneratorScale.Measure();
Curve[] curves = Accuracy.Measure(peers);

string report = string.Join('\n', Report.Speed(speeds), generator, Report.Errors(curves), KernelErrors.Measure(), Report.Skipped(Shell.Skipped));
string images = args.Length == 0 ? Shell.Output : Path.Combine(Shell.Root, "docs", "images");
Directory.CreateDirectory(images);
Charts.Speed(speeds, Path.Combine(images, "speed.png"));
Charts.Errors(curves, "float", Path.Combine(images, "accuracy.png"));
Charts.Errors(curves, "double", Path.Combine(images, "accuracy-double.png"));
File.WriteAllText(Path.Combine(Shell.Output, "report.md"), report);
if (args.Length > 0)
{
    Report.Replace(Path.Combine(Shell.Root, "docs", "performance.md"), report);
}

Console.WriteLine(report);
Console.Error.WriteLine($"The report is in {Shell.Output} and the charts are in {images}.");
return 0;
