using EulerGen.Generator.Diagnostics;

namespace EulerGen.Generator.Reading;

/// <summary>Refuses a signature that fits more than one job, and shows how to write each.</summary>
internal static class TwoReadings
{
    public static RejectedException Explain(ReaderContext context, JobMatch[] matches) => Rules.AmbiguousType.At(
        context.Editor.Method.Identifier.GetLocation(),
        $"This signature could {string.Join(", or ", matches.Select(match => match.Row.Name))}.",
        matches.Select(match => context.Editor.Offer(AsTitle(match.Row.Name), Pinned(context, match))));

    private static string AsTitle(string job) => char.ToUpperInvariant(job[0]) + job.Substring(1);

    /// <summary>The edits that leave only this match: its members named, or its input columns made read-only.</summary>
    private static IEnumerable<TextEdit> Pinned(ReaderContext context, JobMatch match)
    {
        DeclarationEditor editor = context.Editor;
        Operand input = match.Inputs[0];
        if (input.Reading.Members.Count == 0)
        {
            string AsReadOnly(Item item) => $"{editor.System("ReadOnlySpan")}<{item.BufferItem}>";
            return input.Subject.Items.Where(item => item.InBatch)
                .Select(item => DeclarationEditor.Replace(item.TypeNode.Span, AsReadOnly(item)));
        }

        return match.Inputs.Concat(match.Outputs)
            .Where(operand => operand.Reading.Members.Count > 0)
            .Select(operand => MembersAdvice.Edit(editor, operand.Item, operand.Reading.Members));
    }
}
