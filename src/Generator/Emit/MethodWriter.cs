using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Writes one method: its comment, its checks, its body or one for each order, and its local functions.
/// </summary>
internal static class MethodWriter
{
    private static readonly string Version = typeof(MethodWriter).Assembly.GetName().Version.ToString(3);

    public static void Write(MethodContext context, CodeWriter writer, Declaration declaration)
    {
        Job job = context.Job;
        Plan? plan = job.OrderParameter is null || job.ChoosesOrder ? Planner.Build(job, 0) : null;
        Comment(
            writer,
            plan is null ? ["Runs the body that is specialised for the order given."] : HeaderComment.Of(job, 0, plan));
        if (context.Host.GeneratedCode && !declaration.Attributes.Contains("GeneratedCodeAttribute"))
        {
            writer.Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"EulerGen\", \"{Version}\")]");
        }

        if (!declaration.Attributes.Contains("MethodImplAttribute") && CallWriter.OnlyChooses(context))
        {
            context.Hint(writer, "AggressiveInlining");
        }

        writer.Open(declaration.Signature);
        ArgumentChecks.Write(context, writer);
        if (plan is null)
        {
            WriteSwitch(context, writer);
        }
        else
        {
            WriteBody(context, writer, plan, 0);
        }

        if (job.Batch?.Buffers.FirstOrDefault(buffer => buffer.IsReturned) is { } made)
        {
            writer.Paragraph();
            writer.Line($"return {made.Name};");
        }

        foreach (CodeWriter function in context.Functions)
        {
            writer.Line();
            writer.Append(function);
        }

        writer.Close();
    }

    private static void Comment(CodeWriter writer, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            writer.Line(("// " + line).TrimEnd());
        }
    }

    private static void WriteBody(MethodContext context, CodeWriter writer, Plan solved, int order)
    {
        Plan plan = HostPlan.Of(context, solved);
        if (context.Job.Batch is null)
        {
            CallWriter.Write(context, writer, plan, "", head => head.Line("// The derivation, one number at a time."));
        }
        else
        {
            new BatchWriter(context, writer, plan, order).Write(context.NewScope());
        }
    }

    private static void WriteSwitch(MethodContext context, CodeWriter writer)
    {
        Job job = context.Job;
        string selector = job.OrderParameter!.Name;
        writer.Open($"switch ({selector})");
        for (int order = 0; order < job.Orders.Count; order++)
        {
            Plan plan = Planner.Build(job, order);
            string name = job.Orders[order].Text;
            void WriteHeader(CodeWriter head) => Comment(head, HeaderComment.Of(job, order, plan));

            writer.Open($"case {job.Orders[order].Member}:");
            if (CallWriter.OnlyChooses(context))
            {
                CallWriter.Write(context, writer, HostPlan.Of(context, plan), name, WriteHeader);
            }
            else
            {
                writer.Line(context.Forward("In" + name, body => WriteBody(context, body, plan, order), WriteHeader));
            }

            if (!context.ForwardsResult)
            {
                writer.Line("break;");
            }

            writer.Close();
        }

        string arguments = $"{ArgumentChecks.Quoted(selector)}, \"The value is not a member of the enum.\"";
        writer.Line($"default: throw new global::System.ArgumentOutOfRangeException({arguments});");
        writer.Close();
    }
}
