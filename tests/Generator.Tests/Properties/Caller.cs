namespace EulerGen.Tests.Properties;

/// <summary>The numbers that go into one call, or one element of a batch, and those that come out, by port.</summary>
public sealed class Row : Dictionary<string, double[]>
{
    public override string ToString() =>
        string.Join("; ", this.Select(port => $"{port.Key} = ({Suite.List(port.Value)})"));
}

/// <summary>Calls a generated method on rows of numbers, through a few lines of C# that are compiled with it.</summary>
public sealed class Caller(Declaration declaration, Action<double[][][], int> run)
{
    /// <summary>
    /// A class that holds the declaration, and a method Run that takes numbers by port, row and member.
    /// </summary>
    public static string Source(Declaration declaration)
    {
        List<Port> ports = declaration.Ports;
        string Each(Func<Port, string, string> statement, bool results) => "for (int i = 0; i < n; i++) { "
            + string.Concat(
                ports.Select((port, p) => port.IsResult == results ? statement(port, $"table[{p}][i]") : ""))
            + "}";

        return $$"""
            public static partial class Case{{declaration.Seed}}
            {
                {{declaration}}
                public static void Run(double[][][] table, int n)
                {
                    {{string.Concat(ports.Select(port => port.Allocate()))}}
                    {{Each((port, row) => port.Fill(row), results: false)}}
                    {{(declaration.IsBatch ? "" : "for (int i = 0; i < n; i++)")}} { {{Call(declaration)}} }
                    {{Each((port, row) => port.Read(row), results: true)}}
                }
            }

            """;
    }

    /// <summary>Copies of the rows, with the results added.</summary>
    public Row[] Call(params Row[] inputs)
    {
        Row[] rows = [.. inputs.Select(_ => new Row())];
        foreach (Port port in declaration.Ports)
        {
            foreach ((Row input, Row row) in inputs.Zip(rows))
            {
                row[port.Name] = port.IsResult ? new double[port.Shape.Members.Length] : input[port.Name];
            }
        }

        run([.. declaration.Ports.Select(port => rows.Select(row => row[port.Name]).ToArray())], rows.Length);
        return rows;
    }

    private static string Call(Declaration declaration)
    {
        ILookup<bool, Port> ports = declaration.Ports.ToLookup(port => port.Passing == Passing.Returned);
        string call = $"M({string.Join(", ", ports[false].SelectMany(port => port.Arguments))})";
        if (declaration.IsOptional)
        {
            return $"var found = {call}; solved[i] = found.HasValue; result[i] = found.GetValueOrDefault();";
        }

        return ports[true].SingleOrDefault() is { } returned ? $"{returned.Arguments.Single()} = {call};" : call + ";";
    }
}
