using EulerGen.Generator.Algebra;

namespace EulerGen.Generator.Emit;

/// <summary>Writes a routine that has a summary as a local function.</summary>
internal static class RoutineFunction
{
    /// <summary>The function's name. It is written the first time that it is asked for.</summary>
    public static string Of(Routine routine, Dialect caller) =>
        caller.Context.Function(
            routine.Name + caller.Suffix, routine, (writer, name) => Write(routine, caller, writer, name));

    private static void Write(Routine general, Dialect caller, CodeWriter writer, string name)
    {
        var scope = new Scope([]);
        Routine routine = caller.FormOf(general);
        Dialect dialect = caller.Within(general, writer, scope);
        Code[] parameters = [.. routine.Parameters.Select(parameter => (Code)scope.Take(parameter.Node!.Name!))];
        bool returns = routine.Outputs.Count == 1;
        string[] results = returns ? [] : [.. routine.Outputs.Select(output => scope.Take(output.Node!.Name + "Out"))];
        IEnumerable<string> list = parameters.Select(parameter => $"{dialect.Type} {parameter}")
            .Concat(results.Select(result => $"out {dialect.Type} {result}"));

        writer.Line("// " + routine.Summary);
        if (caller.Inlines(general))
        {
            caller.Context.Hint(writer, "AggressiveInlining");
        }

        writer.Open($"static {(returns ? dialect.Type : "void")} {name}({string.Join(", ", list)})");
        var body = new GraphPrinter(writer, scope, dialect);
        body.PrintRoutine(routine, routine.Outputs, parameters);
        for (int i = 0; i < routine.Outputs.Count; i++)
        {
            writer.Line($"{(returns ? "return" : results[i] + " =")} {body.Text(routine.Outputs[i])};");
        }

        writer.Close();
    }
}
