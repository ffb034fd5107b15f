using EulerGen.Generator.Model;
using EulerGen.Generator.Reading;

namespace EulerGen.Generator.Examples;

/// <summary>An attribute under which the examples hold.</summary>
/// <param name="Spelling">The plainest one that suits the signature.</param>
/// <param name="Convention">What it means for that signature.</param>
/// <param name="AngleOrder">For each place in the signature, which of the typed angles belongs there.</param>
/// <param name="EqualPresets">
/// The other presets that say the same, in their own unit or with <c>Unit</c> stated.
/// </param>
internal sealed record Offer(
    Spelling Spelling, Convention Convention, IReadOnlyList<int> AngleOrder, IReadOnlyList<Spelling> EqualPresets)
{
    /// <summary>Whether no layout holds the angles as they were typed, so that they must be listed anew.</summary>
    public bool ReordersAngles => !Speller.IsUnchanged(AngleOrder);

    /// <summary>The equal presets in words, such as "Kuka, or Aerospace in degrees".</summary>
    public string DescribePresets() => string.Join(", or ", EqualPresets.Select(preset => preset.Degrees switch
    {
        null => preset.Preset,
        true => $"{preset.Preset} in degrees",
        false => $"{preset.Preset} in radians",
    }));
}

/// <summary>Finds the attribute that says a convention, for one signature.</summary>
/// <param name="placesUnder">
/// Where a spelling puts each angle of its sequence; null if it would not compile clean.
/// </param>
/// <param name="declared">What the user wrote, which is kept as far as it can be.</param>
internal sealed class Speller(Func<Spelling, IReadOnlyList<int>?> placesUnder, Spelling? declared = null)
{
    private static readonly Spelling[] AllPresets = [.. Presets.All.Keys.Select(Spelling.OfPreset)];

    public static bool IsUnchanged(IReadOnlyList<int> order) => order.SequenceEqual(Enumerable.Range(0, order.Count));

    /// <summary>Null if no attribute for this convention suits the signature.</summary>
    public Offer? Spell(Fit fit)
    {
        List<Trial> trials = [];
        foreach (Convention form in fit.Forms)
        {
            trials.AddRange(Spellings(form).Select(spelling => new Trial(spelling, form, placesUnder)));
        }

        trials = [.. trials.OrderBy(trial => Cost(trial.Spelling))];
        Trial? best = trials.Find(trial => trial.AngleOrder is { } order && IsUnchanged(order))
            ?? trials.Find(trial => trial.AngleOrder is not null);
        if (best?.AngleOrder is not { } angleOrder)
        {
            return null;
        }

        bool IsEqualPreset(Trial trial) =>
            trial.Spelling is { Preset: { } name, Extrinsic: null, Passive: null, ByAxis: null }
            && name != best.Spelling.Preset
            && trial.AngleOrder?.SequenceEqual(angleOrder) == true;
        IEnumerable<Spelling> presets = trials.Where(IsEqualPreset).Select(trial => trial.Spelling).Distinct();
        return new Offer(best.Spelling, best.Spelled!, angleOrder, [.. presets]);
    }

    private static bool HasProduct(Spelling spelling, Convention form)
    {
        Options options = spelling.Options;
        IEnumerable<Axis> product = options.Extrinsic ? spelling.Axes.Reverse() : spelling.Axes;
        return options.Degrees == form.Degrees && options.Passive == form.Passive && product.SequenceEqual(form.Axes);
    }

    private static bool? Unless(bool value, bool usual) => value == usual ? null : value;

    /// <summary>
    /// Every attribute that has the form's axes, unit and sense. Where it puts the angles is still open.
    /// </summary>
    private IEnumerable<Spelling> Spellings(Convention form)
    {
        List<Spelling> spellings = declared is null ? [] : [declared];
        foreach (Spelling preset in AllPresets)
        {
            Options own = preset.Options;
            bool? passive = preset.Preset == declared?.Preset ? Unless(form.Passive, own.Passive) : null;
            spellings.Add(preset with { Degrees = Unless(form.Degrees, own.Degrees), Passive = passive });
        }

        var intrinsic = new Spelling(null, form.Axes.ToArray())
        {
            Degrees = Unless(form.Degrees, usual: false),
            Passive = Unless(form.Passive, usual: false),
        };
        Spelling extrinsic = intrinsic with { Axes = form.Axes.Reverse().ToArray(), Extrinsic = true };
        foreach (Spelling plain in new[] { intrinsic, extrinsic })
        {
            spellings.AddRange([plain, plain with { ByAxis = false }, plain with { ByAxis = true }]);
        }

        return spellings.Where(spelling => HasProduct(spelling, form));
    }

    /// <summary>How much there is to read in a spelling, and how far it is from what the user wrote.</summary>
    private int Cost(Spelling spelling)
    {
        if (spelling == declared)
        {
            return -2;
        }

        // A preset may bring a range or a lock rule with it, so a plain order is offered before a new one.
        if (spelling.Preset is not null)
        {
            return spelling.Preset == declared?.Preset ? -1 : 7 + (spelling.Degrees is null ? 0 : 1);
        }

        return (spelling.IsOrder ? 0 : 9 + spelling.Axes.Count(axis => axis.IsReversed))
            + (spelling.Passive is null ? 0 : 3)
            + (spelling.ByAxis is null ? 0 : 2)
            + (spelling.Extrinsic is null ? 0 : 1);
    }

    /// <summary>One spelling of one form. The signature is read under it only when that is needed.</summary>
    private sealed class Trial(Spelling spelling, Convention form, Func<Spelling, IReadOnlyList<int>?> placesUnder)
    {
        private readonly Lazy<IReadOnlyList<int>?> places = new(() => placesUnder(spelling));

        public Spelling Spelling => spelling;

        public Convention? Spelled =>
            places.Value is { } held ? Convention.Of(spelling.Axes, held, spelling.Options) : null;

        public IReadOnlyList<int>? AngleOrder => Spelled is { } spelled ? OrderFor(spelled) : null;

        private int[] OrderFor(Convention spelled)
        {
            int[] order = new int[form.Places.Count];
            for (int factor = 0; factor < order.Length; factor++)
            {
                order[spelled.Places[factor]] = form.Places[factor];
            }

            return order;
        }
    }
}
