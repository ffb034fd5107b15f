using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Refuses null, short, misread and overlapping arguments before anything is written.</summary>
internal static class ArgumentChecks
{
    public static void Write(MethodContext context, CodeWriter writer)
    {
        Job job = context.Job;
        Port[] given = [.. job.Inputs, .. job.Settings];
        foreach (Port port in given.Concat(job.Results))
        {
            Check(writer, port);
        }

        foreach (Port port in given.Where(port => port.IsUnmarkedBuffer && job.Status == Status.None))
        {
            RefuseALargerMatrix(context, writer, port);
        }

        if (job.Batch is not null)
        {
            BufferChecks.Write(context, writer, job.Batch);
        }
    }

    public static void Refuse(CodeWriter writer, string condition, string parameter, string message) =>
        writer.Block(
            $"if ({condition})", $"throw new global::System.ArgumentException(\"{message}\", {Quoted(parameter)});");

    public static void RefuseNull(CodeWriter writer, string parameter) =>
        writer.Block(
            $"if ({parameter} is null)", $"throw new global::System.ArgumentNullException({Quoted(parameter)});");

    public static string Quoted(string parameter) => $"\"{parameter.TrimStart('@')}\"";

    private static void Check(CodeWriter writer, Port port)
    {
        if (port.MayBeNull)
        {
            RefuseNull(writer, port.Holder!);
        }

        foreach (Guard guard in port.Guards)
        {
            Refuse(writer, guard.Condition, port.Holder!, guard.Message);
        }
    }

    /// <summary>A pooled array is longer than asked, so the length alone proves nothing.</summary>
    private static void RefuseALargerMatrix(MethodContext context, CodeWriter writer, Port port)
    {
        string test =
            context.Function("HoldsNoRotation", port, (body, name) => WriteNoRotationTest(context, body, port, name));
        Refuse(
            writer,
            $"({port.Holder}.Length == 12 || {port.Holder}.Length == 16) && {test}({port.Holder})",
            port.Holder!,
            "The first nine numbers are no rotation. Mark a 3x4 or 4x4 matrix with [Packed].");
    }

    private static void WriteNoRotationTest(MethodContext context, CodeWriter writer, Port port, string name)
    {
        AngleMath math = AngleMath.For(context.Job);
        var nine = new Binding(port, [.. port.Indexed.Select(slot => math.Graph.Input(slot.Name))]);
        Mask verdict = RotationInput.AreFiniteAndNoRotation(math, nine.Values, context.Job.Options.Scale);
        Dictionary<Node, (Port Port, Slot Slot)> sources = PortAccess.Sources([nine]);

        writer.Line("// Whether the first nine numbers are finite, and yet no rotation.");
        writer.Open($"static bool {name}({port.Type} {port.Holder})");
        var printer = new GraphPrinter(writer, context.NewScope(), new ScalarDialect(context));
        printer.Print(math.Graph, [verdict.Value], node => PortAccess.Read(context, port, sources[node].Slot));
        writer.Line($"return {printer.Text(verdict)};");
        writer.Close();
    }
}
