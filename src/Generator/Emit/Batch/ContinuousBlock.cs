using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Finishes a block of a continuous batch, in which each element needs the result before it. It guesses those results,
/// computes all lanes from the guess, and repeats until nothing changes. Each round settles at least one more lane,
/// so the end is what single calls give. A smooth stream takes two rounds.
/// </summary>
internal sealed class ContinuousBlock(BlockSteps steps, BlockSite site, string[] carriedScalars)
{
    private readonly VectorDialect dialect = steps.Dialect;
    private readonly CodeWriter writer = site.Writer;
    private readonly Node[] carried = [.. steps.Plan.Carried.Select(value => value.Node!)];

    /// <summary>
    /// Whether a step from one result to the next is the same after any whole turns, and mirrored in the
    /// other solution.
    /// </summary>
    private bool CanLeap => dialect.Lanes > 4
        && steps.Plan.Outputs[0].Port.Slots.All(slot => !slot.Type.IsInteger)
        && dialect.Context.Job is { Limits.Count: 0, Axes.Count: 0, Joints: 3 } job
        && job.Orders.All(order => order.Axes.All(axis => axis.Coordinate >= 0));

    public void Write(Dictionary<Node, Code> shared)
    {
        Dictionary<Node, Code> given = WithIndependentValues(shared);
        writer.Paragraph("Guess each element's result, and compute from the guesses until they hold.");
        Code[] last = [.. carried.Select(node => shared[node])];
        Code[] guesses = [.. last.Select((vector, i) => Declare("guess", i, vector))];
        string round = site.Scope.Take("round");
        writer.Open(CanLeap ? $"for (int {round} = 1; ; {round}++)" : "while (true)");
        for (int i = 0; i < carried.Length; i++)
        {
            given[carried[i]] = Declare("before", i, ShiftedIn(last[i], guesses[i]));
        }

        BlockPrinter printer = steps.Compute(site, given, steps.Roots);
        Code[] kept = Kept(printer, given);
        IEnumerable<Code> agreements = kept.Select((vector, i) => dialect.SameBits(vector, guesses[i]));
        writer.Open(
            $"if ({dialect.All(agreements.Aggregate((all, next) => Code.Binary(all, "&", next, Precedence.And)))})");
        steps.Store(site, printer);
        writer.Line("break;");
        writer.Close();
        writer.Paragraph();
        if (CanLeap)
        {
            writer.Open($"if ({round} == 2)");
            WriteLeap(last, [.. carried.Select(node => given[node])], guesses, kept);
            writer.Close();
            writer.Paragraph();
        }

        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{guesses[i]} = {kept[i]};");
        }

        writer.Close();
        writer.Paragraph();
        for (int i = 0; i < carried.Length; i++)
        {
            writer.Line($"{last[i]} = {dialect.Spread(guesses[i], dialect.Lanes - 1)};");
            writer.Line($"{carriedScalars[i]} = {last[i]}.ToScalar();");
        }
    }

    /// <summary>Computes, before the rounds, all that they need and that no guess affects.</summary>
    private Dictionary<Node, Code> WithIndependentValues(Dictionary<Node, Code> shared)
    {
        Graph graph = steps.Plan.Graph;
        bool[] inSequence = steps.InSequence();
        int[] uses = graph.CountUses(steps.Roots, node => !inSequence[node.Id]);
        Node[] needed =
            [.. graph.Nodes.Where(node => uses[node.Id] > 0 && !inSequence[node.Id] && !shared.ContainsKey(node))];
        BlockPrinter printer = steps.Compute(site, shared, needed.Select(BlockSteps.AsNamed));
        Dictionary<Node, Code> given = new(shared);
        foreach (Node node in needed)
        {
            given[node] = printer.Local(BlockSteps.AsNamed(node), BlockSteps.NameOf(node), node.IsMask)
                .Flipped(node.NameIsNegated);
        }

        return given;
    }

    /// <summary>
    /// What each element leaves for the next: its angles as they are stored, or if it is bad, what it was left.
    /// </summary>
    private Code[] Kept(BlockPrinter printer, Dictionary<Node, Code> given)
    {
        Binding output = steps.Plan.Outputs[0];
        Code Stored(Slot slot)
        {
            Code angle = printer.Local(output[slot], "result" + slot.Name);
            return dialect.Context.IsDouble && slot.Type == NumberType.Single ? dialect.ToSingle(angle) : angle;
        }

        Code[] angles = [.. output.Port.Indexed.Select(Stored)];
        string isGood = site.Scope.Take("isGood");
        writer.Line($"var {isGood} = {dialect.Static("Equals", angles[0], angles[0])};");
        return [.. angles.Select((angle, i) => Declare("kept", i, dialect.Select(isGood, angle, given[carried[i]])))];
    }

    /// <summary>
    /// After two rounds every step is known, though some from the wrong turn or solution. Their running sum is a close
    /// guess, where plain rounds would settle one lane each. A poor guess only costs rounds.
    /// </summary>
    private void WriteLeap(Code[] last, Code[] before, Code[] guesses, Code[] kept)
    {
        (int outer, int middle) = (steps.Plan.Lanes[0], steps.Plan.Lanes[1]);
        double halfTurn = dialect.Context.Job.Options.Degrees ? 180 : Math.PI;
        writer.Line("// Add up the steps. Each change of solution turns those of the middle angle round.");
        Code change =
            Declare("halfTurns", outer, $"({kept[outer]} - {guesses[outer]}) * {dialect.Constant(1 / halfTurn)}");
        Code earlier = new($"{RunningSum(change)} - {change}", Precedence.Sum);
        Code mirrored = Declare("mirrored", middle, dialect.HasBit(earlier, 1));
        for (int i = 0; i < carried.Length; i++)
        {
            Code step = $"{kept[i]} - {before[i]}";
            step = i == middle ? dialect.Select(mirrored, $"{before[i]} - {kept[i]}", step) : step;
            writer.Line($"{kept[i]} = {last[i]} + {RunningSum(step)};");
        }
    }

    private Code RunningSum(Code vector) => dialect.Context.Helper("RunningSum" + dialect.Suffix, (body, name) =>
    {
        body.Line("// Each lane plus all below it.");
        dialect.Context.Hint(body, "AggressiveInlining");
        body.Open($"static {dialect.Type} {name}({dialect.Type} sums)");
        for (int distance = 1; distance < dialect.Lanes; distance *= 2)
        {
            Code below = dialect.Shuffle(
                "sums", Enumerable.Range(0, dialect.Lanes).Select(lane => Math.Max(lane - distance, 0)));
            body.Line($"sums += {below} & {dialect.LaneMask(lane => lane >= distance)};");
        }

        body.Line("return sums;");
        body.Close();
    }) + $"({vector})";

    /// <summary>The vector moved up by one lane, with the first taken from a uniform one.</summary>
    private Code ShiftedIn(Code uniform, Code vector)
    {
        IEnumerable<int> lanesBelow = Enumerable.Range(0, dialect.Lanes).Select(lane => Math.Max(lane - 1, 0));
        return dialect.Select(dialect.LaneMask(lane => lane == 0), uniform, dialect.Shuffle(vector, lanesBelow));
    }

    private Code Declare(string stem, int angle, Code value)
    {
        string name = site.Scope.Take(stem + Literal.Of(angle));
        writer.Line($"var {name} = {value};");
        return name;
    }
}
