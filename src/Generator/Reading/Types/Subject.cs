using Microsoft.CodeAnalysis;

namespace EulerGen.Generator.Reading;

/// <summary>What a recogniser looks at: one value of a signature, which is one item or a run of scalars.</summary>
/// <param name="Items">The items.</param>
/// <param name="Convention">What it would mean, if it held angles.</param>
/// <param name="Context">The method.</param>
internal sealed record Subject(IReadOnlyList<Item> Items, AngleConvention Convention, ReaderContext Context)
{
    /// <summary>A type that stores this many numbers has room for a position as well as a rotation.</summary>
    public const int NumbersOfAPose = 6;

    /// <summary>The member of the item that is the value, where the whole item is not.</summary>
    public Member? Within { get; init; }

    public Item Item => Items[0];

    public ITypeSymbol Type => Within?.Type ?? Item.ValueType;

    public int AngleCount => Convention.Count;

    public Members Members => Context.Members;

    public bool IsComposite => Items.Count == 1 && Type.IsComposite() && !Type.IsAngleType();

    /// <summary>
    /// How many scalars it stores. Where its fields can be seen they tell, since a property may be a second name for
    /// one.
    /// </summary>
    public int StoredCount
    {
        get
        {
            int inFields = MemoryLayout.StoredScalars(Type);
            return inFields >= 3
                ? inFields
                : Members.Of(Type, TypeFacts.IsScalar).Count(member => member.IsStored && !member.Type.IsInteger());
        }
    }

    /// <summary>The reading in which these members are the numbers, in the order of their indices.</summary>
    public TypeReading As(Shape shape, IReadOnlyList<Member> members) =>
        As(shape, [.. members.Select((member, index) => new Entry(member, index))]);

    public TypeReading As(Shape shape, Entry[] entries)
    {
        Entry[] fromTheItem = [.. entries.Select(entry => entry with { Member = entry.Member.Under(Within) })];
        return new TypeReading(shape, () => new MemberPorts(Members).Of(Item, fromTheItem))
        {
            Members =
            [
                .. fromTheItem.Where(entry => entry.Index >= 0)
                    .OrderBy(entry => entry.Index)
                    .Select(entry => entry.Member),
            ],
        };
    }
}

/// <summary>
/// A member and the index of the number that it holds. With the index −1 it holds none, and is written as the filler.
/// </summary>
internal sealed record Entry(Member Member, int Index, int Filler = 0)
{
    public static Entry OfMatrix(Member member, int row, int column)
    {
        var cell = Cell.OfMatrix(row, column);
        return new Entry(member, cell.Index, cell.Filler);
    }
}
