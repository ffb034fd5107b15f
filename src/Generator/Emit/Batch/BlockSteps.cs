using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Where the code of one block goes.</summary>
/// <param name="Writer">The loop's body.</param>
/// <param name="Scope">Its names.</param>
/// <param name="Index">The block's first element, as C#.</param>
/// <param name="GiveUp">The statement that leaves this block, which is not stored yet, to narrower code.</param>
internal sealed record BlockSite(CodeWriter Writer, Scope Scope, string Index, string GiveUp);

/// <summary>What every loop does with a block: compute some of its values, or finish and store it.</summary>
/// <param name="form">The loop.</param>
/// <param name="plan">The plan.</param>
/// <param name="carriedScalars">The parameters that keep a continuous batch's last result.</param>
internal sealed class BlockSteps(BlockForm form, Plan plan, string[] carriedScalars)
{
    private readonly BlockMemory memory = new(form, plan);

    public VectorDialect Dialect => form.Dialect;

    public Plan Plan => plan;

    public Value[] Roots { get; } = [.. plan.Roots(form.Dialect.Context.Job)];

    public string Lanes => Literal.Of(Dialect.Lanes);

    public string Count => Dialect.Context.Job.Batch!.Count;

    public static string NameOf(Node node) => node.Name ?? "value";

    /// <summary>The node with the sign that its name has.</summary>
    public static Value AsNamed(Node node) => new(node, node.NameIsNegated);

    public string HasBlockAt(string index) => $"{Count} - {index} >= {Lanes}";

    /// <summary>Which nodes need the result of the element before, by id.</summary>
    public bool[] InSequence() => plan.Graph.Downstream(node => plan.Carried.Contains(new Value(node)));

    /// <summary>Writes what the wanted values need, from those given and the block's inputs.</summary>
    public BlockPrinter Compute(BlockSite site, Dictionary<Node, Code> given, IEnumerable<Value> wanted)
    {
        var printer = new BlockPrinter(site.Writer, site.Scope, form);
        foreach (KeyValuePair<Node, Code> each in given)
        {
            printer.Give(each.Key, each.Value);
        }

        printer.PrintBlock(plan.Graph, [.. wanted], memory.Loader(site));
        if (printer.Guard is { } guard)
        {
            site.Writer.Block($"if (!({guard}))", site.GiveUp);
        }

        return printer;
    }

    /// <summary>Computes all that is not given, and stores the results.</summary>
    public void Finish(BlockSite site, Dictionary<Node, Code> given)
    {
        if (plan.Carried.Length == 0)
        {
            Store(site, Compute(site, given, Roots));
        }
        else
        {
            new ContinuousBlock(this, site, carriedScalars).Write(given);
        }
    }

    public void Store(BlockSite site, BlockPrinter printer) => memory.Store(site, printer);
}
