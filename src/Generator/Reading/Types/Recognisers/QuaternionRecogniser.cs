using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>A type whose members end in x, y, z and w, or have one of the other usual sets of names.</summary>
internal static class QuaternionRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject) =>
        (Find(subject) ?? FindCounts(subject)) is { } components ? [subject.As(Shape.Quaternion, components)] : [];

    /// <summary>x, y, z and w, in float or double.</summary>
    public static Member[]? Find(Subject subject) => Find(subject, TypeFacts.IsNumber);

    // Integers beside numbers are likelier to be pixels or counters than the rotation.
    private static Member[]? FindCounts(Subject subject) =>
        subject.IsComposite && Find(subject, TypeFacts.IsCount) is { } counts
            && !ComponentNames.Sets(subject.Members.Numbers(subject.Type), "xyz").Any()
            ? counts
            : null;

    private static Member[]? Find(Subject subject, Func<ITypeSymbol, bool> kind)
    {
        if (!subject.IsComposite)
        {
            return null;
        }

        IEnumerable<Member[]> lettered = ComponentNames.Sets(subject.Members.Of(subject.Type, kind), "xyzw");
        IEnumerable<Member[]?> otherwiseNamed =
            KnownTypes.QuaternionMembers.Select(paths => subject.Members.FindAll(subject.Type, paths, kind));
        return lettered.Concat(otherwiseNamed).FirstOrDefault(found => found is not null);
    }
}
