namespace EulerGen.Generator.Reading;

/// <summary>
/// A type with x, y and z that is no quaternion, a tuple of three, or three numbered members that a marker calls a
/// vector.
/// </summary>
internal static class VectorRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject) =>
        Find(subject) is { } components ? [subject.As(Shape.Vector, components)] : [];

    /// <summary>x, y and z.</summary>
    public static Member[]? Find(Subject subject)
    {
        if (!subject.IsComposite)
        {
            return null;
        }

        Member[] numbers = subject.Members.Numbers(subject.Type);
        Member[]? lettered = ComponentNames.Sets(numbers, "xyz").FirstOrDefault();
        if (subject.Type.IsTupleType)
        {
            return subject.Type.IsTupleOf(3) && numbers.Length == 3 ? lettered ?? numbers : null;
        }

        Member[]? numbered = subject.Item.Markers.SayVector ? ComponentNames.Numbered(numbers) : null;
        Member[]? components = lettered ?? (numbered?.Length == 3 ? numbered : null);
        return QuaternionRecogniser.Find(subject) is null ? components : null;
    }
}
