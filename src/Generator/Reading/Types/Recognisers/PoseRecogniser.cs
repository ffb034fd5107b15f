using System.Text.RegularExpressions;

namespace EulerGen.Generator.Reading;

/// <summary>Three angles that are known by name among other numbers, such as a position.</summary>
internal static class PoseRecogniser
{
    private const string AngleWords = "euler|angle|rot|rotation|orientation|deg|degs|degrees?|rad|rads|radians?";

    // YawDeg is the yaw, but YawRate is not.
    private static readonly Regex Harmless = new($"^(m|f|in|value|{AngleWords})*$");

    // Rx and RotationX are angles, but X and Vx are not.
    private static readonly Regex OfARotation = new($"^m?(r|{AngleWords})(in|{AngleWords})*$");

    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        Member[] scalars = Candidates(subject);
        if (scalars.Length <= 3)
        {
            yield break;
        }

        Member[][] lettered =
            [.. Sets(scalars, AngleNames.Axes, OfARotation).Where(set => !BeginsAQuaternion(set, scalars))];
        if (subject.Item.VectorForm is not null)
        {
            if (lettered.Length == 1 && lettered[0].All(member => member.Type.IsNumber()))
            {
                yield return subject.As(Shape.Vector, lettered[0]) with { IsCertain = true };
            }

            yield break;
        }

        Member[][] ofThePreset = subject.Convention.Preset is { IsByAxis: false } preset
            ? [.. Sets(scalars, preset.Names.Split(' '), Harmless)]
            : [];
        Member[][] found =
            ofThePreset.Length > 0 ? ofThePreset : [.. Sets(scalars, AngleNames.Aircraft, Harmless), .. lettered];
        if (subject.AngleCount == 3 && found.Length == 1)
        {
            Member[] asDeclared = [.. scalars.Where(found[0].Contains)];
            yield return subject.As(Shape.Angles, asDeclared) with
            {
                IsCertain = true,
                IsByAxis = lettered.Contains(found[0]),
            };
        }
    }

    /// <summary>
    /// The scalars that the type stores; none where its named angles may be X, Y and Z again, under second names.
    /// </summary>
    private static Member[] Candidates(Subject subject)
    {
        if (!subject.IsComposite)
        {
            return [];
        }

        Member[] scalars = subject.Members.Of(subject.Type, TypeFacts.IsScalar);
        Member[] stored = [.. scalars.Where(member => member.IsStored)];
        bool hasAVector = ComponentNames.Sets(subject.Members.Numbers(subject.Type), "xyz").Any();
        bool areSecondNames = hasAVector && stored.Length > 0
            && subject.StoredCount + stored.Count(member => member.Type.IsInteger()) < Subject.NumbersOfAPose;
        return areSecondNames ? [] : stored.Length > 0 ? stored : scalars;
    }

    // RotationX, RotationY and RotationZ are no angles beside a RotationW.
    private static bool BeginsAQuaternion(Member[] set, Member[] scalars) =>
        ComponentNames.Sets(scalars, "xyzw").Any(quaternion => quaternion.Contains(set[0]));

    /// <summary>Each set of members that say the wanted names with the same affixes.</summary>
    private static IEnumerable<Member[]> Sets(Member[] members, string[] wanted, Regex allowed) =>
        from first in members
        let affixes = AngleNames.Affixes(first.Name, wanted[0])
        where affixes is not null && allowed.IsMatch(affixes)
        let set = wanted.SelectMany(angle => members.Where(member => AngleNames.Affixes(member.Name, angle) == affixes))
            .ToArray()
        where set.Length == wanted.Length && set.Distinct().Count() == wanted.Length
        select set;
}
