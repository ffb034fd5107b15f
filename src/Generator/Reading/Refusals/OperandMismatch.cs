using EulerGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Says why a value of a signature is not what a job wants, and how to make it so.</summary>
internal static class OperandMismatch
{
    // The first of these to know the mistake explains it.
    private static readonly Func<Subject, Want, RejectedException?>[] Mistakes =
    [
        MisplacedMarker,
        MislistedMembers,
        BufferOfNumbers,
        BufferOutsideABatch,
        NumberedMembers,
        UnnamedComponents,
        NearMisses.Nullable,
        NearMisses.OtherNumbers,
        NearMisses.Vectors,
    ];

    public static RejectedException Explain(Subject subject, Want want) =>
        Mistakes.Select(mistake => mistake(subject, want)).FirstOrDefault(found => found is not null)
            ?? WrongType(subject, want);

    private static bool WantsAQuaternionOrMatrix(Subject subject, Want want) =>
        want == Want.Rotation && subject.Item.VectorForm is null;

    private static bool WantsAngles(Want want) => want is Want.Angles or Want.IncomingAngles;

    private static RejectedException? MisplacedMarker(Subject subject, Want want)
    {
        return Operands.MarkersFit(subject.Items, want) ? null : Rules.BadSignature.At(
            subject.Items.First(item => item.VectorForm is not null).Place,
            "The attribute marks a vector that is the whole rotation. "
            + "Remove it, or mark the one vector or all three scalars.");
    }

    private static RejectedException? MislistedMembers(Subject subject, Want want) =>
        subject is { Items.Count: 1, Item.Markers.Members: { } attribute }
            ? ListedMembersRecogniser.Misfit(subject, attribute)
            : null;

    private static RejectedException? BufferOfNumbers(Subject subject, Want want)
    {
        Item item = subject.Item;
        if (subject.Items.Count > 1 || item.BufferItem is not { } number || !(number.IsNumber() || number.IsInteger()))
        {
            return null;
        }

        string[] ofRotations = WantsAQuaternionOrMatrix(subject, want) ? PackedAdvice.UsualRotations : [];
        string[] packings = WantsAngles(want) ? ["Angles"] : ofRotations;
        return packings.Length == 0 ? null : Rules.BadType.At(
            item.TypePlace,
            $"{item.Called} is a buffer of numbers that must hold {(WantsAngles(want) ? "angles" : "rotations")} here. "
            + "Say so with [Packed].",
            PackedAdvice.For(subject.Context.Editor, item, packings));
    }

    private static RejectedException? BufferOutsideABatch(Subject subject, Want want)
    {
        Item? buffer = subject.Items.FirstOrDefault(item => !item.InBatch && item.BufferItem?.IsNumber() == false);
        return buffer is null ? null : Rules.BadType.At(
            buffer.TypePlace,
            $"{buffer.Called} holds many values where the method needs one. A batch has buffers on both sides, and no "
            + "out: void M(ReadOnlySpan<In> source, Span<Out> destination), or Out[] M(In[] source).");
    }

    private static RejectedException? NumberedMembers(Subject subject, Want want)
    {
        Correction[] readings =
            subject.IsComposite && WantsAQuaternionOrMatrix(subject, want) ? MembersAdvice.ForNumbered(subject) : [];
        return readings.Length == 0 ? null : Rules.AmbiguousType.At(
            subject.Item.TypePlace,
            $"{subject.Item.Called} is a {Names.Shown(subject.Type)}, whose members' names do not say which part of a "
            + "rotation each is.",
            readings);
    }

    private static RejectedException? UnnamedComponents(Subject subject, Want want)
    {
        if (!WantsAQuaternionOrMatrix(subject, want) || subject.Items.Count != 4
            || !subject.Items.All(item => item.ValueType.IsComponent()))
        {
            return null;
        }

        DeclarationEditor editor = subject.Context.Editor;
        string prefix = "wxyz".Any(letter => editor.FreeName("q" + letter) != "q" + letter) ? "quaternion" : "q";
        TextEdit Rename(Item item, char letter) =>
            DeclarationEditor.Replace(item.Node!.Identifier.Span, prefix + letter);
        Correction Renamed(string title, string letters) => editor.Offer(title, subject.Items.Zip(letters, Rename));
        return Rules.BadType.At(
            subject.Item.TypePlace,
            $"{subject.Item.Called} begins four scalars, which are a quaternion only if their names end in "
            + "x, y, z and w.",
            Renamed("Take the scalar first", "wxyz"),
            Renamed("Take the scalar last", "xyzw"));
    }

    private static RejectedException WrongType(Subject subject, Want want)
    {
        Item odd = subject.Items.LastOrDefault(item => !item.ValueType.IsScalar()) ?? subject.Item;
        (string lack, string tuple) = Needs(subject, want);
        Correction[] parts = subject.IsComposite ? MembersAdvice.ForParts(subject, want) : [];
        return Rules.BadType.At(
            odd.TypePlace, $"{Described(subject, odd)}, {lack}", parts.Length > 0 ? parts : [AsTuple(subject, tuple)]);
    }

    /// <summary>What the items are, with their count of numbers where that may be the mistake.</summary>
    private static string Described(Subject subject, Item odd)
    {
        if (subject.Items.Count > 1)
        {
            string kind = subject.Items.All(item => item.ValueType.IsScalar()) ? "scalar" : "separate value";
            return $"{subject.Item.Called} to {subject.Items[subject.Items.Count - 1].Called} are "
                + $"{Wording.Count(subject.Items.Count, kind)}";
        }

        int numbers = subject.IsComposite
            ? subject.Members.Of(subject.Type, TypeFacts.IsScalar).Count(member => member.IsStored)
            : 0;
        return $"{odd.Called} is a "
            + $"{Names.Shown(odd.ValueType)}{(numbers > 0 ? $" of {Wording.Count(numbers, "number")}" : "")}";
    }

    /// <summary>The end of the message, and a tuple that would do.</summary>
    private static (string Lack, string Tuple) Needs(Subject subject, Want want)
    {
        if (WantsAngles(want))
        {
            int count = subject.AngleCount;
            string tuple = count == 1 ? "float" : $"({string.Join(", ", Enumerable.Repeat("float", count))})";
            return ($"but the order has {Wording.Count(count, "angle")}.", tuple);
        }

        const string NoRotation = "which is not a rotation: a quaternion, a matrix, nine scalars in row order, "
            + "or four whose names end in x, y, z and w.";
        const string NoVector = "which is not a vector: a type with X, Y and Z, a tuple of three, "
            + "or three scalars, in float or double.";
        return WantsAQuaternionOrMatrix(subject, want)
            ? (NoRotation, "(float X, float Y, float Z, float W)")
            : (NoVector, "(float X, float Y, float Z)");
    }

    /// <summary>The first item retyped, and the others removed.</summary>
    private static Correction AsTuple(Subject subject, string tuple)
    {
        (Item first, DeclarationEditor editor) = (subject.Item, subject.Context.Editor);
        SyntaxNode type = first.InBatch
            ? first.TypeNode.DescendantNodes()
                .FirstOrDefault(node => node is TypeSyntax && node.Parent is TypeArgumentListSyntax or ArrayTypeSyntax)
                ?? first.TypeNode
            : first.TypeNode;
        IEnumerable<TextEdit> removals = subject.Items.Skip(1).Select(item => editor.Remove(item.Node!));
        return editor.Offer("Use a type that fits", removals.Prepend(DeclarationEditor.Replace(type.Span, tuple)));
    }
}
