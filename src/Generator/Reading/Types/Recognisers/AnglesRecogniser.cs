using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A type that holds as many numbers as there are angles, or a vector where there are three.</summary>
internal static class AnglesRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject) =>
        subject.IsComposite && Find(subject, subject.Members.Numbers(subject.Type)) is { } angles ? [subject.As(Shape.Angles, angles)] : [];

    /// <summary>The angles, in the order in which the type declares them.</summary>
    private static Member[]? Find(Subject subject, Member[] numbers)
    {
        (ITypeSymbol type, int count) = (subject.Type, subject.AngleCount);
        if (type.IsTupleType)
        {
            return type.IsTupleOf(count) && numbers.Length == count ? numbers : null;
        }

        // Computed properties, such as a length, are not angles.
        Member[] stored = [.. numbers.Where(member => member.IsStored)];
        Member[]? constructed = stored.Length <= count ? subject.Members.InConstructorOrder(type, numbers, count) : null;
        if (stored.Length == count)
        {
            // Another assembly's members may be listed alphabetically, but its constructors keep their order.
            return type.IsInSource() ? stored : constructed ?? stored;
        }

        Member[]? vector = VectorRecogniser.Find(subject);
        if (count == 3 && vector is not null)
        {
            return vector;
        }

        bool hidesItsStorage = stored.Length == 0 && numbers.Length == count;
        if (hidesItsStorage)
        {
            return constructed ?? numbers;
        }

        return vector is null && QuaternionRecogniser.Find(subject) is null ? constructed : null;
    }
}
