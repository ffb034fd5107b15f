namespace EulerGen.Evidence;

/// <summary>Samples each group of a family, and then climbs from its worst samples to worse ones nearby.</summary>
internal sealed class Search(Family family, double share)
{
    // Each part of a group's samples gives one start, so that the climbs begin far apart.
    private const int Starts = 4;
    private const int StepsOfAClimb = 20_000;

    public IEnumerable<Finding> Run()
    {
        Console.Error.WriteLine(
            $"Searching in {(family.IsSingle ? "float" : "double")}: {family.Members[0].Name} and others");
        Finding[][] parts =
            [.. Enumerable.Range(0, family.Groups * Starts).AsParallel().AsOrdered().Select(SearchPart)];
        return family.Members.Select((_, member) =>
        {
            Finding[] found = [.. parts.Select(part => part[member])];
            return found.MaxBy(each => each.Climbed)! with { Sampled = found.Max(each => each.Sampled) };
        });
    }

    private Finding[] SearchPart(int part)
    {
        (var draws, int group) = (new Draws(part), part / Starts);
        var worst = new (double Error, Sample Sample)[family.Members.Length];
        for (int i = 0; i < family.Rotations * share / family.Groups / Starts; i++)
        {
            Sample sample = Sample.Draw(group, family.Axes(group, draws), family.Epsilon, draws);
            Input input = sample.ToInput(family.IsSingle);
            for (int member = 0; member < worst.Length; member++)
            {
                double error = family.Members[member].Error(sample, input);
                worst[member] = error >= worst[member].Error ? (error, sample) : worst[member];
            }
        }

        return [.. family.Members.Zip(worst, (subject, start) => Climb(subject, start.Sample, start.Error, draws))];
    }

    private Finding Climb(Subject subject, Sample sample, double sampled, Draws draws)
    {
        double greatest = sampled;
        for (int step = 0; step < StepsOfAClimb * share; step++)
        {
            Sample next = sample.Nudged(family.Epsilon, draws);
            double error = subject.Error(next, next.ToInput(family.IsSingle));
            (greatest, sample) = error >= greatest ? (error, next) : (greatest, sample);
        }

        return new Finding(subject, family.IsSingle, sampled / family.Epsilon, greatest / family.Epsilon, sample);
    }
}
