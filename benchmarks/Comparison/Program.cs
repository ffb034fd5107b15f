using EulerGen.Benchmarks;

// Each stage leaves its results in artifacts/comparison, so one can be repeated without the others.
string[] known = ["build", "speed", "generator", "accuracy", "report"];
bool updatesDocs = args.Contains("--update-docs");
string[] asked = [.. args.Where(argument => argument != "--update-docs")];
if (asked.Except(known).Any())
{
    Console.Error.WriteLine($"Usage: Comparison [{string.Join("] [", known)}] [--update-docs]");
    return 2;
}

bool Wanted(string stage) => asked.Length == 0 || asked.Contains(stage);

Directory.CreateDirectory(Shell.Output);
try
{
    if (Wanted("build"))
    {
        Saved.Write(Programs.Build());
    }

    if (Wanted("speed"))
    {
        Saved.Write(Speeds.Measure(Saved.Read<Programs>()));
    }

    if (Wanted("generator"))
    {
        Saved.Write(GeneratorScale.Measure());
    }

    if (Wanted("accuracy"))
    {
        Saved.Write(Accuracy.Measure(new OutsidePeers(Saved.Read<Programs>().Peers)));
    }

    if (Wanted("report"))
    {
        Report.Write(updatesDocs);
    }

    return 0;
}
catch (FileNotFoundException missing)
{
    Console.Error.WriteLine($"{missing.FileName} is missing. Run the earlier stages first.");
    return 1;
}
