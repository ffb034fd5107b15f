namespace EulerGen.Generator.Reading;

/// <summary>Finds every reading of one value of a signature. It does not know which one the job needs.</summary>
internal static class Classifier
{
    // Of two readings with the same shape, the earlier one is used.
    private static readonly Func<Subject, IEnumerable<TypeReading>>[] Recognisers =
    [
        ScalarRecogniser.Read,
        BufferRecogniser.Read,
        QuaternionRecogniser.Read,
        MatrixRecogniser.Read,
        VectorRecogniser.Read,
        AnglesRecogniser.Read,
    ];

    public static TypeReading[] Classify(Subject subject) => [.. Recognisers.SelectMany(recognise => recognise(subject))];
}
