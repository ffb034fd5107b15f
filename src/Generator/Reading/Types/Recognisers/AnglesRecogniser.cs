using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A type that holds as many numbers as there are angles, or a vector where there are three.</summary>
internal static class AnglesRecogniser
{
    // Integers beside three numbers are not angles, so they are looked at last.
    private static readonly Func<ITypeSymbol, bool>[] Kinds =
        [TypeFacts.IsNumber, TypeFacts.IsAngleType, TypeFacts.IsInteger];

    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        if (!subject.IsComposite || subject.AngleCount == 0)
        {
            return [];
        }

        bool hasEnoughNumbers =
            subject.Members.Numbers(subject.Type).Count(member => member.IsStored) > subject.AngleCount;
        Member[]? angles = Kinds.Take(hasEnoughNumbers ? 1 : Kinds.Length)
            .Select(kind => Find(subject, subject.Members.Of(subject.Type, kind)))
            .FirstOrDefault(found => found is not null);
        return angles is null ? [] : [subject.As(Shape.Angles, angles)];
    }

    /// <summary>The angles, in the order in which the type declares them.</summary>
    private static Member[]? Find(Subject subject, Member[] numbers)
    {
        (ITypeSymbol type, int count) = (subject.Type, subject.AngleCount);
        if (type.IsTupleType)
        {
            Member[] scalars = subject.Members.Of(type, TypeFacts.IsScalar);
            return type.IsTupleOf(count) && scalars.Length == count ? scalars : null;
        }

        // Computed properties, such as a length, are not angles.
        Member[] stored = [.. numbers.Where(member => member.IsStored)];
        Member[]? constructed =
            stored.Length <= count ? subject.Members.InConstructorOrder(type, numbers, count) : null;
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
