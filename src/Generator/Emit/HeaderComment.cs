using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>The comment above a generated body: the convention, the product table or the reach, and the cost.</summary>
internal static class HeaderComment
{
    public static IEnumerable<string> Of(Job job, int order, Plan plan)
    {
        IEnumerable<string> limits = job.Limits.Select(limit =>
            $"a{Literal.Of(limit.Index)} stays within [{Literal.Rounded(limit.Min)}, {Literal.Rounded(limit.Max)}].");
        return [.. Purpose(job, order), .. FramesComment.Of(job), .. limits, Cost(job, plan)];
    }

    private static IEnumerable<string> Purpose(Job job, int order)
    {
        if (job.Kind == JobKind.ChangeForm)
        {
            return ["The same rotation, in another coordinate system or another form."];
        }

        return job.ChoosesOrder
            ? [$"The cheapest of {string.Join(", ", job.Orders.Select(each => each.Text))}, {Manner(job.Options)}."]
            : Convention(job, job.Orders[order]);
    }

    private static string Manner(Options options) =>
        $"{(options.Extrinsic ? "extrinsic" : "intrinsic")}, {(options.Degrees ? "degrees" : "radians")}";

    /// <summary>The incoming order of a conversion, with its manner if that is another.</summary>
    private static string Incoming(Job job)
    {
        if (job.From is null)
        {
            return "";
        }

        string manner = Manner(job.FromOptions!);
        return manner == Manner(job.Options) ? $" from {job.From.Text}" : $" from {job.From.Text} ({manner})";
    }

    private static IEnumerable<string> Convention(Job job, Order order)
    {
        Options options = job.Options;
        IEnumerable<string> factors = Enumerable.Range(0, job.Joints)
            .Select(i => Factor(order.Axes.Count == 0 ? null : order.Axes[i], Literal.Of(i)));
        string product = string.Join("·", options.Extrinsic ? factors.Reverse() : factors);
        string sense = options.Passive ? "; the rotation given is its transpose" : "";
        yield return $"{order.Text}{Incoming(job)}, {Manner(options)}: R = {product}{sense}.";
        if (order.Axes.Count == 0)
        {
            yield break;
        }

        AxisChain chain = AxisChain.Of(order, options);
        IEnumerable<string> details = chain.IsCoordinate ? Table(job, chain) : [];
        foreach (string line in chain.IsEuler ? details : details.Append(Reach(chain)))
        {
            yield return line;
        }
    }

    private static string Factor(Axis? axis, string index) => axis switch
    {
        null => $"R(axis{index}, a{index})",
        { Coordinate: < 0 } skew =>
            $"R(({Literal.Rounded(skew.X)}, {Literal.Rounded(skew.Y)}, {Literal.Rounded(skew.Z)}), a{index})",
        { } along => $"R{"xyz"[along.Coordinate]}({(along.IsReversed ? "-" : "")}a{index})",
    };

    private static IEnumerable<string> Table(Job job, AxisChain chain)
    {
        ProductTable table = ProductTable.Of(chain.Axes, job.Options.Extrinsic);
        int Width(int column) => Enumerable.Range(0, 3).Max(row => table.Entries[(3 * row) + column].Length);
        string Cell(int row, int column) => table.Entries[(3 * row) + column].PadRight(Width(column));
        yield return "";
        for (int row = 0; row < 3; row++)
        {
            yield return $"    {(row == 1 ? "R =" : "   ")} | {Cell(row, 0)}   {Cell(row, 1)}   {Cell(row, 2)} |";
        }

        if (job.Form == RotationForm.Quaternion && job.Kind is JobKind.Extract or JobKind.Compose)
        {
            yield return "";
            yield return $"    In half angles, x = {table.Components[0]}, y = {table.Components[1]},";
            yield return $"                    z = {table.Components[2]}, w = {table.Components[3]}.";
        }

        yield return "";
    }

    private static string Reach(AxisChain chain)
    {
        if (chain.Count < 3)
        {
            return chain.Count == 1
                ? "Reach: the rotations about this axis."
                : $"Reach: the rotations that keep the inner axis {Degrees(Between(0, 1))} from the outer one.";
        }

        double least = Math.Abs(Between(0, 1) - Between(1, 2));
        double greatest = Math.PI - Math.Abs(Math.PI - Between(0, 1) - Between(1, 2));
        return least < 1e-7 && greatest > Math.PI - 1e-7
            ? "Reach: every rotation."
            : $"Reach: the rotations that put the innermost axis {Degrees(least)} to {Degrees(greatest)} from the "
                + "outermost one.";

        double Between(int a, int b) => Math.Atan2(
            Math.Sqrt(chain.Axes[a].Cross(chain.Axes[b]).Norm.Constant), chain.Axes[a].Dot(chain.Axes[b]).Constant);

        static string Degrees(double radians) => Literal.Rounded(radians * 180 / Math.PI) + "°";
    }

    private static string Cost(Job job, Plan plan)
    {
        string[] kinds = ["add", "multiply", "multiply-add", "divide", "sqrt", "compare or select"];
        List<string> work = [];
        Count(plan.Graph, plan.Roots(job));
        IEnumerable<string> counts = work.GroupBy(kind => kind)
            .OrderBy(group => (uint)Array.IndexOf(kinds, group.Key))
            .Select(group => $"{Literal.Of(group.Count())} {group.Key}");
        return $"Cost in {(WorkingPrecision.Of(job).IsDouble ? "double" : "float")}: {string.Join(", ", counts)}.";

        void Count(Graph graph, IEnumerable<Value> roots)
        {
            int[] uses = graph.CountUses(roots);
            HashSet<(Node, int)> rows = [];
            foreach (Node node in graph.Nodes.Where(node =>
                uses[node.Id] > 0 && node.Op is not (Op.Input or Op.MaskInput)))
            {
                if (node.Op != Op.Result)
                {
                    work.Add(node.Op switch
                    {
                        Op.Add or Op.PlusZero => "add",
                        Op.Multiply => "multiply",
                        Op.MultiplyAdd => "multiply-add",
                        Op.Divide => "divide",
                        Op.Sqrt => "sqrt",
                        _ => "compare or select",
                    });
                }
                else if (node.Operands[0].Node is { Routine: { } routine } call && rows.Add((call, node.Row)))
                {
                    if (routine.Summary is null)
                    {
                        Routine folded = routine.ForRow([.. node.Needs]);
                        Count(folded.Graph, folded.Outputs);
                    }
                    else
                    {
                        work.Add(routine.Name);
                    }
                }
            }
        }
    }
}
