using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Writes the body of a single call: the plain derivation, and before it a choice of faster forms if there are any.
/// </summary>
internal static class CallWriter
{
    private const int MostNodesInlined = 150;

    /// <summary>Whether the method only picks a function to call, and so should always be inlined.</summary>
    public static bool OnlyChooses(MethodContext context) => context.UsesVectors && context.Job.Batch is null;

    /// <summary>
    /// Writes the body. The names of its functions start with a prefix, and the plain one gets a description.
    /// </summary>
    public static void Write(
        MethodContext context, CodeWriter writer, Plan plan, string prefix, Action<CodeWriter> describe)
    {
        void WritePlain(CodeWriter body) => new ElementWriter(context, body, plan).WriteScalars(context.NewScope());
        if (!context.UsesVectors)
        {
            WritePlain(writer);
            return;
        }

        // Each form is a function, since the JIT inlines no method with over 32 locals, those of dead code included.
        string plain = context.Forward(prefix + "Plain", WritePlain, describe);
        int[] widths = context.IsDouble ? [256, 128] : [128];
        foreach (int bits in widths)
        {
            var dialect = new VectorDialect(context, bits);
            string lanes = context.Forward(
                prefix + "Lanes" + dialect.Suffix,
                body => new ElementWriter(context, body, plan).WriteLanes(context.NewScope(), dialect, plain),
                head => WriteLanesHead(context, head, inlines: prefix == "" && SuitsInlining(context, plan)));
            writer.Block($"{(bits == widths[0] ? "" : "else ")}if ({dialect.IsAvailable})", lanes);
        }

        writer.Block("else", plain);
    }

    // Of several orders, the JIT inlines the one that is hot. Before .NET 9 it soon runs out of budget, and
    // would then call a function for each multiply-add.
    private static bool SuitsInlining(MethodContext context, Plan plan) =>
        context.Host.Estimates
            && plan.Graph.CountUses(plan.Roots(context.Job)).Count(uses => uses > 0) <= MostNodesInlined;

    private static void WriteLanesHead(MethodContext context, CodeWriter head, bool inlines)
    {
        head.Line(
            "// The same steps and the same bits without a branch, and with the angles side by side in one vector.");
        if (inlines)
        {
            context.Hint(head, "AggressiveInlining");
        }
    }
}
