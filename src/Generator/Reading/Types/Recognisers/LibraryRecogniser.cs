namespace EulerGen.Generator.Reading;

/// <summary>A library's type whose members' names do not say, or say wrongly, what it holds.</summary>
internal static class LibraryRecogniser
{
    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        if (!subject.IsComposite || KnownTypes.MembersOf(subject.Type) is not { } paths)
        {
            return [];
        }

        return subject.Members.FindAll(subject.Type, paths, _ => true) is { } listed
            ? ListedMembersRecogniser.Readings(subject, listed)
            : [];
    }
}
