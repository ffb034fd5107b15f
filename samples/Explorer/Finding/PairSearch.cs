namespace EulerGen.Explorer;

/// <summary>One convention that fits a pair.</summary>
/// <param name="Formula">Its product, with the pasted angles as A, B and C.</param>
/// <param name="Notes">What else the user must know.</param>
/// <param name="Declaration">C# to paste into a partial class.</param>
internal sealed record Answer(string Formula, IReadOnlyList<string> Notes, string Declaration);

/// <summary>Runs the generator's search on a pasted pair, and words what it finds.</summary>
internal sealed class PairSearch
{
    private static readonly string[] AngleNames = ["A", "B", "C"];

    private double[]? rotationNumbers;
    private double[]? angles;
    private Versor rotation;

    public PairSearch(Pair pair)
    {
        Pair = pair;
        RotationFault = FaultOf(pair.RotationText, ReadRotation);
        AnglesFault = FaultOf(pair.AnglesText, text => angles = Pasted.Angles(text));
        if (rotationNumbers is null || angles is null)
        {
            return;
        }

        var example = new Example(rotation, angles) { IsQuaternion = rotationNumbers.Length == 4 };
        SearchResult result = new ConventionSearch([example], Surroundings.None).Run();
        Verdict = Summarize(result);
        Answers = [.. result.Fits.Select(fit => Describe(fit, result.IsLoose, rotationNumbers, angles))];
    }

    public Pair Pair { get; }

    public string? RotationFault { get; }

    public string? AnglesFault { get; }

    public string Verdict { get; } = "";

    public IReadOnlyList<Answer> Answers { get; } = [];

    private static string? FaultOf(string text, Action<PastedText> read)
    {
        try
        {
            if (!string.IsNullOrWhiteSpace(text))
            {
                read(new PastedText(text));
            }

            return null;
        }
        catch (InputException fault)
        {
            return fault.Message;
        }
    }

    private static string Summarize(SearchResult result) => result.Fits.Count switch
    {
        0 => "No convention fits. Check that both were read at the same moment, and in the same coordinate system.",
        1 => "One convention fits.",
        _ => $"This pair cannot tell {(result.HasMore ? "these and other" : "these")} conventions apart. "
            + "Paste one with three different angles, none near a multiple of 90°.",
    };

    private static Answer Describe(Fit fit, bool isLoose, double[] numbers, double[] angles)
    {
        // Unnamed angles suit every attribute, so there is always an offer.
        Offer offer = new Speller(UnnamedAngles.Places).Spell(fit)!;
        List<string> notes = [];
        if (offer.EqualPresets.Count > 0)
        {
            notes.Add($"The same as the preset {offer.DescribePresets()}.");
        }

        if (fit.ScalarFirst)
        {
            numbers = [.. numbers[1..], numbers[0]];
            notes.Add("Your quaternion has w first. The example lists it as x, y, z, w.");
        }

        if (offer.ReordersAngles)
        {
            notes.Add("No layout holds the angles as you pasted them. The declaration lists them in its own order.");
        }

        string within = "";
        if (isLoose)
        {
            within = $", Within = {fit.Tolerance}";
            notes.Add($"It misses by {fit.Miss:0.00}°, which rounding may explain. More digits would make sure.");
        }

        (string form, string parameter) =
            numbers.Length == 4 ? ("Quaternion", "Quaternion q") : ("Matrix", "float[,] matrix");
        string listed = Figures.Exact(offer.AngleOrder.Select(place => angles[place]));
        string members = string.Join(", ", offer.AngleOrder.Select(place => $"float {AngleNames[place]}"));
        string declaration = $"""
            [{offer.Spelling.ToAttribute(AttributeStyle.Plain)}]
            [EulerExample(
                {form} = [{Figures.Exact(numbers)}],
                Angles = [{listed}]{within})]
            public static partial ({members}) ToAngles({parameter});
            """;
        return new Answer(fit.Forms[0].Describe(AngleNames), notes, declaration);
    }

    private void ReadRotation(PastedText text)
    {
        double[] numbers = text.Numbers.Count switch
        {
            4 => Pasted.Quaternion(text),
            9 or 12 or 16 => Pasted.Matrix(text),
            _ => throw text.WrongCount("A quaternion has 4, and a matrix 9, 12 or 16."),
        };
        TypedRotation typed = numbers.Length == 4
            ? TypedRotation.OfQuaternion(numbers)
            : TypedRotation.OfMatrix(numbers, rowVectors: false);
        rotation = Pasted.Checked(typed);
        rotationNumbers = numbers;
    }
}
