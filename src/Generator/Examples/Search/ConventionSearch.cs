namespace EulerGen.Generator.Examples;

/// <summary>A convention under which all the examples hold.</summary>
/// <param name="Forms">The products that are this convention: most have an active one and a passive one.</param>
/// <param name="ScalarFirst">Whether the quaternions must be read with w first.</param>
/// <param name="Miss">The largest miss among the examples, in degrees.</param>
internal sealed record Fit(IReadOnlyList<Convention> Forms, bool ScalarFirst, double Miss)
{
    /// <summary>The next tenth of a degree above the miss: a <c>Within</c> that the examples pass.</summary>
    public double Tolerance => (Math.Floor(Miss * 10) + 1) / 10;
}

/// <summary>What a search found.</summary>
/// <param name="Fits">The likeliest conventions, each once.</param>
/// <param name="HasMore">Whether still others fit.</param>
/// <param name="IsLoose">Whether they fit only if the numbers are more rounded than the examples say.</param>
internal sealed record SearchResult(IReadOnlyList<Fit> Fits, bool HasMore, bool IsLoose);

/// <summary>Finds the conventions that fit some examples, by trying every one.</summary>
internal sealed class ConventionSearch(IReadOnlyList<Example> examples, Surroundings surroundings)
{
    /// <summary>What rounding three angles to whole degrees can add up to.</summary>
    public const double LooseTolerance = 1.5;

    private const int MostListed = 6;

    // Conventions that agree on these unrelated angles, to this many degrees, are one and the same.
    private const double SameDegrees = 1e-6;
    private static readonly double[] Probe = [0.7310, 1.1937, 2.0413];

    /// <summary>Searches the coordinate axes, and those of the declared convention, which comes first.</summary>
    public SearchResult Run(Convention? declared = null)
    {
        List<Match> loose = [];
        bool anyQuaternion = examples.Any(example => example.IsQuaternion);
        foreach (Convention active in Candidates.Active(examples[0].Angles.Count, declared?.Axes ?? []))
        {
            Versor first = active.Compose(examples[0].Angles, surroundings);
            TryBothSenses(active, first, scalarFirst: false, loose);
            if (anyQuaternion)
            {
                TryBothSenses(active, first, scalarFirst: true, loose);
            }
        }

        List<Match> strict = loose.FindAll(match => match.IsStrict);
        List<Match> matches = strict.Count > 0 ? strict : loose;
        Versor? probed = declared?.Compose(Probe, surroundings);
        bool IsDeclared(Match match) => probed?.DegreesTo(match.Probed) < SameDegrees;
        return Gather([.. matches.OrderByDescending(IsDeclared).ThenBy(Strangeness)], isLoose: strict.Count == 0);
    }

    private static bool IsNear(Example example, double miss) => miss <= Math.Max(example.Within, LooseTolerance);

    private static SearchResult Gather(List<Match> left, bool isLoose)
    {
        List<Fit> fits = [];
        while (left.Count > 0 && fits.Count < MostListed)
        {
            Match best = left[0];
            bool IsSame(Match other) => other.Probed.DegreesTo(best.Probed) < SameDegrees;
            fits.Add(new Fit(left.FindAll(IsSame).ConvertAll(match => match.Convention), best.ScalarFirst, best.Miss));
            left.RemoveAll(IsSame);
        }

        return new SearchResult(fits, HasMore: left.Count > 0, isLoose);
    }

    /// <summary>How rare a match is in practice, so that the usual ones are listed first.</summary>
    private static int Strangeness(Match match)
    {
        Convention convention = match.Convention;
        int reversedAxes = convention.Axes.Count(axis => axis.IsReversed);
        bool inSequence = convention.Places.Count < 3 || convention.Places[1] == 1;
        bool byAxis = convention.Axes.Select(axis => axis.Coordinate).SequenceEqual(convention.Places);
        bool repeatsAxis = convention.Axes.Count == 3 && convention.Axes[0].Coordinate == convention.Axes[2].Coordinate;
        return (3 * reversedAxes)
            + (inSequence || byAxis ? 0 : 3)
            + (convention.Passive ? 2 : 0)
            + (match.ScalarFirst ? 2 : 0)
            + (repeatsAxis ? 1 : 0);
    }

    // Nearly every candidate fails at the first example, so its rotation is composed once for all four readings.
    private void TryBothSenses(Convention active, Versor first, bool scalarFirst, List<Match> matches)
    {
        if (IsNear(examples[0], examples[0].DegreesTo(first, scalarFirst)))
        {
            TryAllExamples(active, scalarFirst, matches);
        }

        if (IsNear(examples[0], examples[0].DegreesTo(first.Inverse, scalarFirst)))
        {
            TryAllExamples(active with { Passive = true }, scalarFirst, matches);
        }
    }

    private void TryAllExamples(Convention convention, bool scalarFirst, List<Match> matches)
    {
        double worst = 0;
        bool isStrict = true;
        foreach (Example example in examples)
        {
            double miss = convention.Miss(example, surroundings, scalarFirst);
            if (!IsNear(example, miss))
            {
                return;
            }

            worst = Math.Max(worst, miss);
            isStrict &= miss <= example.Within;
        }

        matches.Add(new Match(convention, scalarFirst, worst, isStrict, convention.Compose(Probe, surroundings)));
    }

    private sealed record Match(Convention Convention, bool ScalarFirst, double Miss, bool IsStrict, Versor Probed);
}
