namespace EulerGen.HostJudge;

/// <summary>An input, and the angle by which a result misses it. Bad input has no such angle.</summary>
internal sealed record Case(double[] Input, Func<double[], double> Error)
{
    public bool IsBad => Error is null;
}

internal sealed record Verdict(Trial Trial, double Worst, List<string> Faults);

/// <summary>The cases for one of HostCheck's jobs, and its documented bound in ε.</summary>
internal sealed record Trial(string Name, Precision Precision, double Bound, int ResultLength, Case[] Cases)
{
    /// <summary>Whether a result is what bad input must give.</summary>
    public Func<double[], bool> IsRefusal { get; init; } = result => result.All(double.IsNaN);

    public void WriteInputs(BinaryWriter file)
    {
        double[] numbers = [.. Cases.SelectMany(each => each.Input)];
        file.Write(Name);
        file.Write(numbers.Length);
        Array.ForEach(numbers, file.Write);
    }

    public Verdict Judge(BinaryReader file)
    {
        double worst = 0;
        List<string> faults = [];
        foreach (Case each in Cases)
        {
            double[] result = [.. Enumerable.Range(0, ResultLength).Select(_ => Precision.Read(file))];
            double error = each.IsBad ? 0 : each.Error(result) / Precision.Epsilon;
            bool right = each.IsBad ? IsRefusal(result) : error <= Bound;
            worst = Math.Max(worst, error);
            if (!right)
            {
                faults.Add(
                    $"{Name}: ({string.Join(", ", each.Input)}) gave ({string.Join(", ", result)}), {error} eps");
            }
        }

        return new Verdict(this, worst, faults);
    }
}
