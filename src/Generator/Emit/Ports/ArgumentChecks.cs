using EulerGen.Generator.Model;

namespace EulerGen.Generator.Emit;

/// <summary>Refuses null, short and overlapping arguments before anything is written.</summary>
internal static class ArgumentChecks
{
    public static void Write(MethodContext context, CodeWriter writer)
    {
        Job job = context.Job;
        foreach (Port port in job.Inputs.Concat(job.Settings).Concat(job.Outputs))
        {
            Check(writer, port);
        }

        if (job.Batch is not null)
        {
            BufferChecks.Write(context, writer, job.Batch);
        }
    }

    public static void Refuse(CodeWriter writer, string condition, string parameter, string message) =>
        writer.Block($"if ({condition})", $"throw new global::System.ArgumentException(\"{message}\", {Quoted(parameter)});");

    public static void RefuseNull(CodeWriter writer, string parameter) =>
        writer.Block($"if ({parameter} is null)", $"throw new global::System.ArgumentNullException({Quoted(parameter)});");

    public static string Quoted(string parameter) => $"\"{parameter.TrimStart('@')}\"";

    private static void Check(CodeWriter writer, Port port)
    {
        if (port.MayBeNull)
        {
            RefuseNull(writer, port.Holder!);
        }

        if (port.TooShort is not null)
        {
            Refuse(writer, port.TooShort.Replace("{0}", port.Holder), port.Holder!, "A rotation matrix needs three rows of three numbers.");
        }
    }
}
