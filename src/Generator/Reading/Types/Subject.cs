using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>What a recogniser looks at: one value of a signature, which is one item or a run of scalars.</summary>
/// <param name="Items">The items.</param>
/// <param name="AngleCount">How many angles it would hold, if it held angles.</param>
/// <param name="Context">The method.</param>
internal sealed record Subject(IReadOnlyList<Item> Items, int AngleCount, ReaderContext Context)
{
    public Item Item => Items[0];

    public ITypeSymbol Type => Item.ValueType;

    public Members Members => Context.Members;

    public bool IsComposite => Items.Count == 1 && Type.IsComposite();

    /// <summary>The reading in which these members are the numbers, in the order of their indices.</summary>
    public TypeReading As(Shape shape, IReadOnlyList<Member> members) =>
        As(shape, [.. members.Select((member, index) => new Entry(member, index))]);

    public TypeReading As(Shape shape, Entry[] entries) =>
        new(shape, () => new MemberPorts(Members).Of(Item, entries)) { Members = [.. entries.Select(entry => entry.Member)] };
}

/// <summary>A member and the index of the number that it holds. With the index −1 it holds none, and is written as the filler.</summary>
internal sealed record Entry(Member Member, int Index, int Filler = 0)
{
    /// <summary>An entry of a matrix of up to four rows and columns, which is the identity beyond its rotation.</summary>
    public static Entry OfMatrix(Member member, int row, int column) =>
        new(member, row < 3 && column < 3 ? (3 * row) + column : -1, row == column ? 1 : 0);
}
