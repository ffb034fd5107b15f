namespace EulerGen.Benchmarks;

/// <summary>Turns the saved results into docs/performance.md and its charts.</summary>
internal static class Report
{
    public static void Write(bool updatesDocs)
    {
        Speeds speeds = Saved.Read<Speeds>();
        Curve[] curves = Saved.Read<Accuracy>().Curves;
        (string Name, string Text)[] parts =
        [
            ("hosts", SpeedTables.OnEachHost(speeds, Saved.Read<Programs>().Skipped)),
            ("peers", SpeedTables.BesidePeers(speeds)),
            ("options", SpeedTables.Options(speeds)),
            ("conditions", SpeedTables.Conditions(speeds)),
            ("errors", Errors(curves)),
            ("generator", Generator(Saved.Read<GeneratorScale>())),
        ];

        string docs = Path.Combine(Shell.Root, "docs");
        string page = File.ReadAllText(Path.Combine(docs, "performance.md"));
        page = parts.Aggregate(page, (text, part) => Markdown.Replace(text, part.Name, part.Text));

        string folder = updatesDocs ? docs : Shell.Output;
        string images = Directory.CreateDirectory(Path.Combine(folder, "images")).FullName;
        SpeedCharts.OnEachHost(speeds, Path.Combine(images, "hosts.png"));
        SpeedCharts.BesidePeers(speeds, Path.Combine(images, "speed.png"));
        ErrorChart.Draw(curves, "float", Path.Combine(images, "accuracy.png"));
        ErrorChart.Draw(curves, "double", Path.Combine(images, "accuracy-double.png"));
        File.WriteAllText(Path.Combine(folder, "performance.md"), page);
        Console.WriteLine($"Wrote {Path.Combine(folder, "performance.md")} and its charts.");
    }

    private static string Errors(Curve[] curves) => Markdown.Table(
        ["Method", "`float`, rad", "`float`, ε", "`double`, rad", "`double`, ε"],
        curves.GroupBy(curve => curve.Name)
            .Select(method => (string[])[method.Key, .. Worst(method, "float"), .. Worst(method, "double")]));

    private static string[] Worst(IEnumerable<Curve> curves, string precision)
    {
        if (curves.FirstOrDefault(each => each.Precision == precision) is not { } curve)
        {
            return ["", ""];
        }

        double worst = curve.Errors.Max();
        double epsilons = curve.InEpsilons(worst);
        return [$"{worst:0.0e+0}", epsilons < 1000 ? $"{epsilons:0.0}" : $"{epsilons:0e+0}"];
    }

    private static string Generator(GeneratorScale scale)
    {
        static string[] Row(string methods, GeneratorScale.Cost cost) =>
            [methods, $"{cost.Seconds:0.00}", $"{cost.Allocated:#,0}", $"{cost.Kept:#,0}"];

        string table = Markdown.Table(
            ["Methods", "Seconds", "MB allocated", "MB kept"], [Row("1,000", scale.Few), Row("10,000", scale.Many)]);
        return $"{table}\nA failing example's search takes up to {1000 * scale.SearchSeconds:0.0} ms.\n";
    }
}
