using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Writes the body of a single call: the plain derivation, and before it a choice of faster forms if there are any.</summary>
internal static class CallWriter
{
    private const int MostNodesInlined = 150;

    /// <summary>
    /// Whether a caller should take the vector code in. Before .NET 9, one whose inlining budget ran out
    /// would be left calling a function for each multiply-add.
    /// </summary>
    public static bool Inlines(MethodContext context, Plan? plan)
    {
        int nodes = plan?.Graph.CountUses(plan.Roots(context.Job)).Count(uses => uses > 0) ?? 0;
        return context.UsesVectors && context.Host.Estimates && context.Job.Batch is null && nodes <= MostNodesInlined;
    }

    /// <summary>Writes the body. The names of its functions start with <paramref name="prefix"/>.</summary>
    public static void Write(MethodContext context, CodeWriter writer, Plan plan, string prefix)
    {
        void WritePlain(CodeWriter body) => new ElementWriter(context, body, plan).WriteScalars(context.NewScope());
        if (!context.UsesVectors)
        {
            WritePlain(writer);
            return;
        }

        // Each form is a function, since the JIT inlines no method with over 32 locals, those of dead code included.
        string plain = context.Forward(prefix + "Plain", WritePlain, head => head.Line("// The derivation, one number at a time."));
        int[] widths = context.IsDouble ? [256, 128] : [128];
        foreach (int bits in widths)
        {
            var dialect = new VectorDialect(context, bits);
            string lanes = context.Forward(
                prefix + "Lanes" + dialect.Suffix,
                body => new ElementWriter(context, body, plan).WriteLanes(context.NewScope(), dialect, plain),
                head => WriteLanesHead(context, head, plan));
            writer.Block($"{(bits == widths[0] ? "" : "else ")}if ({dialect.IsAvailable})", lanes);
        }

        writer.Block("else", plain);
    }

    private static void WriteLanesHead(MethodContext context, CodeWriter head, Plan plan)
    {
        head.Line("// The same steps and the same bits without a branch, and with the angles side by side in one vector.");
        if (Inlines(context, plan))
        {
            context.Hint(head, "AggressiveInlining");
        }
    }
}
