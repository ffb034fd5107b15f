namespace EulerGen.Generator.Reading;

/// <summary>Finds every reading of one value of a signature. It does not know which one the job needs.</summary>
internal static class Classifier
{
    // The first of these to recognise a value has the last word on it.
    private static readonly Func<Subject, IEnumerable<TypeReading>>[] Decisive =
    [
        ListedMembersRecogniser.Read,
        PackedRecogniser.Read,
        GridRecogniser.Read,
        LibraryRecogniser.Read,
    ];

    // Of two readings with the same shape, the earlier one is used.
    private static readonly Func<Subject, IEnumerable<TypeReading>>[] ByNames =
    [
        ScalarRecogniser.Read,
        PoseRecogniser.Read,
        QuaternionRecogniser.Read,
        MatrixRecogniser.Read,
        VectorRecogniser.Read,
        AnglesRecogniser.Read,
    ];

    public static TypeReading[] Classify(Subject subject)
    {
        if (Decisive.Select(recognise => recognise(subject).ToArray())
            .FirstOrDefault(found => found.Length > 0) is { } decided)
        {
            return [.. decided.Select(reading => reading with { IsCertain = true })];
        }

        TypeReading[] readings = [.. ByNames.SelectMany(recognise => recognise(subject))];

        // A member that is an angle by name is nothing else: the W of a Fanuc pose is no quaternion's.
        IEnumerable<Member> named = readings.Where(reading => reading.IsCertain).SelectMany(reading => reading.Members);
        bool IsNamed(Member member) => named.Any(angle => angle.Path == member.Path);
        return [.. readings.Where(reading => reading.IsCertain || !reading.Members.Any(IsNamed))];
    }
}
