using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>Corrections that add <c>[EulerMembers]</c>.</summary>
internal static class MembersAdvice
{
    private const int MostOffered = 4;

    /// <summary>The usual meanings of numbered members, by how many there are.</summary>
    private static readonly (string Packing, string Title)[] Meanings =
    [
        ("Wxyz", "Read the scalar first"),
        ("Xyzw", "Read the scalar last"),
        ("RowMajor3x3", "Read it row by row"),
        ("RowMajor3x4", "Read it row by row"),
        ("RowMajor4x4", "Read it row by row"),
        ("ColumnMajor3x3", "Read it column by column"),
        ("ColumnMajor3x4", "Read it column by column"),
        ("ColumnMajor4x4", "Read it column by column"),
    ];

    public static TextEdit Edit(DeclarationEditor editor, Item item, IEnumerable<Member> members)
    {
        string attribute = $"EulerMembers({string.Join(", ", members.Select(member => $"\"{member.Listed}\""))})";
        return editor.MarkOrReplace(item.Node, item.Markers.Members?.Syntax(), attribute);
    }

    public static Correction Offer(Subject subject, string title, IEnumerable<Member> members) =>
        subject.Context.Editor.Offer(title, Edit(subject.Context.Editor, subject.Item, members));

    /// <summary>One correction for each usual reading of members that are only numbered or lettered.</summary>
    public static Correction[] ForNumbered(Subject subject)
    {
        Member[] stored = [.. subject.Members.Of(subject.Type, TypeFacts.IsComponent).Where(member => member.IsStored)];
        bool areFourReals = stored.Length == 4 && stored.All(member => member.Type.IsNumber());
        Member[] numbered = ComponentNames.Numbered(stored) ?? (areFourReals ? stored : []);
        return
        [
            .. from meaning in Meanings
               let packing = Packing.Named(meaning.Packing, 0)!
               where packing.Cells.Length == numbered.Length && numbered.All(member => packing.CanHold(member.Type))
               let inOrder = numbered.Zip(packing.Cells, (member, cell) => (member, cell.Index))
                   .Where(each => each.Index >= 0)
                   .OrderBy(each => each.Index)
               select Offer(subject, meaning.Title, inOrder.Select(each => each.member)),
        ];
    }

    /// <summary>One correction for each member, or run of members, that is what the job wants.</summary>
    public static Correction[] ForParts(Subject subject, Want want)
    {
        Shape[] shapes = Operands.ShapesFor(want, subject.Item);
        Member[] stored = [.. subject.Members.Of(subject.Type).Where(member => member.IsStored)];
        Member[] vectors = [.. stored.Where(IsAnAxis)];
        Member[] numbers = [.. stored.Where(member => member.Type.IsNumber())];
        IEnumerable<Member[]> candidates =
            stored.Where(member => member.Type.IsComposite()).Select(member => new[] { member }).Append(vectors);
        if (shapes.Contains(Shape.Angles) && numbers.Length > 3
            && subject.Members.Numbers(subject.Type).Length == numbers.Length)
        {
            candidates = candidates.Append([.. numbers.Skip(numbers.Length - subject.AngleCount)]);
        }

        bool Fits(Member[] listed) => listed.Length > 0
            && ListedMembersRecogniser.Readings(subject, listed).Any(reading => shapes.Contains(reading.Shape));
        static string Title(Member[] listed) =>
            "Use " + string.Join(", ", listed.Select(each => Wording.Quote(each.Name)));
        return [.. candidates.Where(Fits).Take(MostOffered).Select(listed => Offer(subject, Title(listed), listed))];
    }

    private static bool IsAnAxis(Member member) =>
        member.Type.IsComposite() && member.Name.IndexOf("axis", StringComparison.OrdinalIgnoreCase) >= 0;
}
