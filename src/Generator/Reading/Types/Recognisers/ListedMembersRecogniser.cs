using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>The members that <c>[EulerMembers]</c> names.</summary>
internal static class ListedMembersRecogniser
{
    private const int EntriesOfA4x4 = 16;
    private const int MostNamesShown = 16;

    public static IEnumerable<TypeReading> Read(Subject subject)
    {
        if (subject.Within is not null
            || subject.Items.FirstOrDefault(item => item.Markers.Members is not null) is not { } item)
        {
            return [];
        }

        AttributeData attribute = item.Markers.Members!;
        if (!item.ValueType.IsComposite())
        {
            throw Rules.BadMembers.At(
                attribute.Place(),
                $"{item.Called} is a {Names.Shown(item.ValueType)}, which has no members to name. "
                + "Remove the attribute; a buffer of numbers takes [Packed].");
        }

        if (subject.Items.Count > 1)
        {
            return [];
        }

        TypeReading[] readings = [.. Readings(subject, Listed(subject, attribute))];
        return readings.Length > 0 ? readings : throw Misfit(subject, attribute);
    }

    public static RejectedException Misfit(Subject subject, AttributeData attribute) => Rules.BadMembers.At(
        attribute.Place(),
        $"These members of {Names.Shown(subject.Type)} are not what the method needs here. Name a quaternion's x, y, z "
        + "and w, a matrix's nine row by row, three vectors for the axes, "
        + $"{Wording.Count(subject.AngleCount, "angle")}, or one member that holds the whole.");

    /// <summary>What a list of members may be.</summary>
    public static IEnumerable<TypeReading> Readings(Subject subject, Member[] listed)
    {
        bool AllAre(Func<ITypeSymbol, bool> kind, int count) =>
            listed.Length == count && listed.All(member => kind(member.Type));
        if (listed.Length == 1 && !listed[0].Type.IsScalar())
        {
            return Classifier.Classify(subject with { Within = listed[0].Under(subject.Within) });
        }

        TypeReading?[] readings =
        [
            AllAre(TypeFacts.IsComponent, 4) ? subject.As(Shape.Quaternion, listed) : null,
            AllAre(TypeFacts.IsNumber, 9) ? Matrix(subject, listed) : null,
            AllAre(TypeFacts.IsComposite, 3) ? Axes(subject, listed) : null,
            AllAre(TypeFacts.IsNumber, 3) ? subject.As(Shape.Vector, listed) : null,
            AllAre(TypeFacts.IsScalar, subject.AngleCount) ? subject.As(Shape.Angles, listed) : null,
        ];
        return readings.OfType<TypeReading>();
    }

    private static Member[] Listed(Subject subject, AttributeData attribute)
    {
        TypedConstant list = attribute.ConstructorArguments.FirstOrDefault();
        string[] paths = list is { Kind: TypedConstantKind.Array, IsNull: false }
            ? [.. list.Values.Select(path => path.Value as string ?? "")]
            : [];
        List<Member> listed = [];
        foreach (string path in paths)
        {
            Location place = attribute.PlaceOfArgument(listed.Count);
            Member member = subject.Members.Resolve(subject.Type, path)
                ?? throw Rules.BadMembers.At(place, NoSuchMember(subject, path));
            if (listed.Any(earlier => earlier.Path == member.Path))
            {
                throw Rules.BadMembers.At(place, $"{Wording.Quote(path)} is listed twice. Name each member once.");
            }

            listed.Add(member with { Name = member.Symbol.Name });
        }

        return [.. listed];
    }

    private static string NoSuchMember(Subject subject, string path)
    {
        IEnumerable<string> names =
            subject.Members.Of(subject.Type).Take(MostNamesShown).Select(member => Wording.Quote(member.Name));
        return $"{Names.Shown(subject.Type)} has no field or property {Wording.Quote(path)} that this method can read. "
            + $"Write one of its members, in the same case: {string.Join(", ", names)}.";
    }

    private static TypeReading Matrix(Subject subject, Member[] nine)
    {
        // By rows or by columns, the last of sixteen numbers is the corner that must be 1.
        Member[] stored = [.. subject.Members.Numbers(subject.Type).Where(member => member.IsStored)];
        bool hasACorner = stored.Length == EntriesOfA4x4 && nine.All(member => member.Path != stored.Last().Path);
        IEnumerable<Entry> corner = hasACorner ? [new Entry(stored.Last(), -1, Filler: 1)] : [];
        return subject.As(Shape.Matrix, [.. nine.Select((member, index) => new Entry(member, index)), .. corner]);
    }

    /// <summary>Three vectors, which are the columns.</summary>
    private static TypeReading? Axes(Subject subject, Member[] axes)
    {
        Member[]?[] columns =
            [.. axes.Select(axis => ComponentNames.Sets(subject.Members.Numbers(axis.Type), "xyz").FirstOrDefault())];
        if (columns.Contains(null))
        {
            return null;
        }

        Entry[] entries =
        [
            .. from column in Enumerable.Range(0, 3)
               from row in Enumerable.Range(0, 3)
               select Entry.OfMatrix(columns[column]![row].Under(axes[column]), row, column),
        ];
        return subject.As(Shape.Matrix, entries) with { HoldsAxes = true };
    }
}
