using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>
/// Warns where a large type's x, y and z are read as the rotation, though they are likelier to be a position.
/// </summary>
internal static class UnreadMembers
{
    public static Finding? Warning(Operand operand)
    {
        (Subject subject, TypeReading reading) = (operand.Subject, operand.Reading);
        if (reading.IsCertain || reading.Shape == Shape.Matrix || operand.Want == Want.Vector
            || reading.Members.Count < 3 || !IsInDoubt(operand))
        {
            return null;
        }

        bool IsUnread(Member member) => member.IsStored && reading.Members.All(read => read.Path != member.Path);
        Member[] others = [.. subject.Members.Numbers(subject.Type).Where(IsUnread)];
        string names = string.Join(", ", reading.Members.Select(member => Wording.Quote(member.Listed)));
        var warning = new Finding(
            Rules.UnreadMembers,
            operand.Item.Place,
            $"{names} of {Names.Shown(subject.Type)} are read as the "
            + $"{(reading.Shape == Shape.Angles ? "angles" : "rotation")}, but it stores other numbers that may be "
            + "meant. Name the members with [EulerMembers].");
        return warning.With(
            others.Length == reading.Members.Count ? MembersAdvice.Offer(subject, "Read the others", others) : null,
            MembersAdvice.Offer(subject, "Keep this reading", reading.Members));
    }

    private static bool IsInDoubt(Operand operand)
    {
        (Subject subject, IReadOnlyList<Member> read) = (operand.Subject, operand.Reading.Members);
        bool isQuaternion = operand.Reading.Shape == Shape.Quaternion;
        if (read[0].Name.Length == 1)
        {
            // A quaternion stored beside its own yaw, pitch and roll leaves nothing unexplained.
            int explained = isQuaternion ? PoseRecogniser.Read(subject).Sum(angles => angles.Members.Count) : 0;
            return Members.SameName(read[0].Name, "x") && subject.StoredCount - explained >= Subject.NumbersOfAPose;
        }

        // Among prefixed sets the shortest prefix is taken. That settles it only for a quaternion, and only
        // without a tie.
        Member[] stored = [.. subject.Members.Numbers(subject.Type).Where(member => member.IsStored)];
        IEnumerable<Member[]> sets = ComponentNames.Sets(stored, isQuaternion ? "xyzw" : "xyz");
        return sets.Count(set => !isQuaternion || set[0].Name.Length == read[0].Name.Length) > 1;
    }
}
