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

    public void Write(Dictionary<Node, Code> shared)
    {
        Dictionary<Node, Code> given = WithIndependentValues(shared);
        writer.Paragraph("Guess each element's result, and compute from the guesses until they hold.");
        Code[] last = [.. carried.Select(node => shared[node])];
        Code[] guesses = [.. last.Select((vector, i) => Declare("guess", i, vector))];
        writer.Open("while (true)");
        for (int i = 0; i < carried.Length; i++)
        {
            given[carried[i]] = Declare("before", i, ShiftedIn(last[i], guesses[i]));
        }

        BlockPrinter printer = steps.Compute(site, given, steps.Roots);
        Code[] kept = Kept(printer, given);
        IEnumerable<Code> agreements = kept.Select((vector, i) => dialect.SameBits(vector, guesses[i]));
        writer.Open($"if ({dialect.All(agreements.Aggregate((all, next) => Code.Binary(all, "&", next, Precedence.And)))})");
        steps.Store(site, printer);
        writer.Line("break;");
        writer.Close();
        writer.Paragraph();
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
        Node[] needed = [.. graph.Nodes.Where(node => uses[node.Id] > 0 && !inSequence[node.Id] && !shared.ContainsKey(node))];
        BlockPrinter printer = steps.Compute(site, shared, needed.Select(BlockSteps.AsNamed));
        Dictionary<Node, Code> given = new(shared);
        foreach (Node node in needed)
        {
            given[node] = printer.Local(BlockSteps.AsNamed(node), BlockSteps.NameOf(node), node.IsMask).Flipped(node.NameIsNegated);
        }

        return given;
    }

    /// <summary>What each element leaves for the next: its angles as they are stored, or if it is bad, what it was left.</summary>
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
