using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>
/// Moves a block between a batch's buffers and one vector for each number: whole where it can, else by member.
/// </summary>
internal sealed class BlockMemory
{
    private readonly BlockForm form;
    private readonly VectorDialect dialect;
    private readonly MethodContext context;
    private readonly Plan plan;
    private readonly Dictionary<Node, (Port Port, Slot Slot)> sources;
    private readonly Dictionary<Port, NumberRun[]> runs = [];
    private readonly bool isTransposed;

    public BlockMemory(BlockForm form, Plan plan)
    {
        (this.form, this.plan, dialect, context) = (form, plan, form.Dialect, form.Dialect.Context);
        sources = PortAccess.Sources(PerElement(plan));
        foreach (Binding binding in PerElement(plan).Concat(plan.Outputs))
        {
            runs[binding.Port] = NumberRun.Of(context, binding.Port);
        }

        bool AllHave(IEnumerable<Binding> bindings, Func<int, bool> suits) =>
            bindings.All(binding => runs[binding.Port] is { Length: > 0 } held && held.All(run => suits(run.Stride)));
        isTransposed = dialect.Bits == 512
            && plan.Carried.Length == 0
            && AllHave(PerElement(plan), stride => stride == 4)
            && AllHave(plan.Outputs, stride => stride <= 4);
    }

    /// <summary>The inputs that have a value for each element.</summary>
    public static IEnumerable<Binding> PerElement(Plan plan) =>
        plan.Inputs.Concat(plan.Settings).Where(input => input.Port.Spread != Spread.None);

    /// <summary>Gives the vector of each input node, and writes whatever that needs first.</summary>
    public Func<Node, Code> Loader(BlockSite site)
    {
        Dictionary<NumberRun, Transposer> opened = [];
        return node =>
        {
            (Port port, Slot slot) = sources[node];
            if (runs[port].FirstOrDefault(each => each.Offsets.ContainsKey(slot)) is not { } run)
            {
                Code Read(int lane) => PortAccess.Read(context, port, slot, $"{site.Index} + {Literal.Of(lane)}");
                return dialect.Create([.. Enumerable.Range(0, dialect.Lanes).Select(Read)]);
            }

            if (!opened.TryGetValue(run, out Transposer? transposer))
            {
                opened[run] = transposer = new Transposer(form, site, run, isTransposed);
            }

            return transposer.Load(run.Offsets[slot]);
        };
    }

    public void Store(BlockSite site, BlockPrinter printer)
    {
        foreach (Binding output in plan.Outputs)
        {
            IEnumerable<Slot> slots = runs[output.Port].Length > 0 ? output.Port.Slots : output.Port.Indexed;
            Dictionary<Slot, Code> results =
                slots.ToDictionary(slot => slot, slot => printer.Local(output[slot], "result" + slot.Name));
            foreach (NumberRun run in runs[output.Port])
            {
                new Transposer(form, site, run, isTransposed).Store(InMemoryOrder(run, results));
            }

            if (runs[output.Port].Length == 0)
            {
                StoreMembers(site, output.Port, results, () => printer.Text(plan.Solved));
            }
        }

        if (context.Job.Batch!.Flags is { } flags)
        {
            Code solved = printer.Text(plan.Solved);
            StoreFlags(site, flags, isTransposed ? Transposer.InElementOrder(dialect, solved) : solved);
        }
    }

    /// <summary>Padding is zero.</summary>
    private Code[] InMemoryOrder(NumberRun run, Dictionary<Slot, Code> results)
    {
        Code[] members = [.. Enumerable.Repeat(dialect.Constant(0), run.Stride)];
        foreach (KeyValuePair<Slot, int> place in run.Offsets)
        {
            members[place.Value] = results[place.Key];
        }

        return members;
    }

    private void StoreMembers(BlockSite site, Port port, Dictionary<Slot, Code> results, Func<Code> solved)
    {
        string lane = site.Scope.Take("lane");
        site.Writer.Open($"for (int {lane} = 0; {lane} < {Literal.Of(dialect.Lanes)}; {lane}++)");
        PortAccess.Write(
            context,
            site.Writer,
            site.Scope,
            port,
            $"{site.Index} + {lane}",
            slot => results[slot].Member($"GetElement({lane})"),
            () => Code.Binary(solved().Member($"GetElement({lane})"), "!=", "0", Precedence.Comparison));
        site.Writer.Close();
    }

    private void StoreFlags(BlockSite site, BatchBuffer flags, Code solved)
    {
        (string bits, string words) = (site.Scope.Take("solvedLanes"), site.Scope.Take("flags"));
        string word = dialect.Lanes == 2 ? "ushort" : "uint";
        string slice = $"{flags.Name}.Slice({site.Index}, {Literal.Of(dialect.Lanes)})";
        site.Writer.Line($"uint {bits} = (uint){solved.Member("ExtractMostSignificantBits()")};");
        site.Writer.Line($"var {words} = {context.MarshalClass}.Cast<bool, {word}>({slice});");
        for (int i = 0; i * 4 < dialect.Lanes; i++)
        {
            string spread = $"({word})(({bits} >> {Literal.Of(4 * i)} & 15) * 0x204081 & 0x01010101)";
            site.Writer.Line(
                $"{words}[{Literal.Of(i)}] = {spread};", i == 0 ? "spreads four bits over four bytes" : null);
        }
    }
}
