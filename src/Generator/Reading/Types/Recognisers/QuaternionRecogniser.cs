namespace EulerGen.Generator.Reading;

/// <summary>A type whose members end in x, y, z and w, or have one of the other usual sets of names.</summary>
internal static class QuaternionRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject) =>
        Find(subject) is { } components ? [subject.As(Shape.Quaternion, components)] : [];

    /// <summary>x, y, z and w.</summary>
    public static Member[]? Find(Subject subject)
    {
        if (!subject.IsComposite)
        {
            return null;
        }

        IEnumerable<Member[]> lettered = ComponentNames.Sets(subject.Members.Numbers(subject.Type), "xyzw");
        IEnumerable<Member[]?> otherwiseNamed = KnownTypes.QuaternionMembers.Select(paths => subject.Members.FindAll(subject.Type, paths));
        return lettered.Concat(otherwiseNamed).FirstOrDefault(found => found is not null);
    }
}
