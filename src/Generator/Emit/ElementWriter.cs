using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Writes the code for one rotation: in vector registers where the processor has them, and in scalars otherwise.</summary>
internal sealed class ElementWriter(MethodContext context, CodeWriter writer, Plan plan)
{
    private readonly Job job = context.Job;
    private readonly Dictionary<Node, (Port Port, Slot Slot)> sources = PortAccess.Sources(plan.Inputs.Concat(plan.Settings));

    /// <summary>In a batch, the loop's index. Inputs and outputs are then elements of the spans.</summary>
    public string? Index { get; init; }

    /// <summary>Scalar locals that already hold some of the nodes.</summary>
    public IReadOnlyDictionary<Node, Code> Prepared { get; init; } = new Dictionary<Node, Code>();

    /// <summary>Writes the code in place. <paramref name="name"/> is for the function that a single call's scalar code moves to.</summary>
    public void Write(Scope scope, string name = "")
    {
        if (!context.UsesVectors)
        {
            WriteScalars(scope.Nested());
            return;
        }

        bool fallsThrough = false;
        int[] widths = context.IsDouble ? [256, 128] : [128];
        foreach (int bits in widths)
        {
            var dialect = new VectorDialect(context, bits);
            writer.Open($"{(bits == widths[0] ? "" : "else ")}if ({dialect.IsAvailable})");
            fallsThrough = WriteLanes(scope.Nested(), dialect);
            writer.Close();
        }

        if (fallsThrough)
        {
            writer.Line();
            writer.Line("// Without vectors, and for huge angles.");
        }

        writer.Open(fallsThrough ? null : "else");
        if (Index is null)
        {
            // The JIT inlines no method with more than 32 locals, those of dead code included.
            writer.Line(context.Forward(
                name + "Scalar",
                body => new ElementWriter(context, body, plan).WriteScalars(context.NewScope()),
                head => head.Line("// The same steps, and the same bits, one number at a time.")));
        }
        else
        {
            WriteScalars(scope.Nested());
        }

        writer.Close();
    }

    private bool WriteLanes(Scope scope, VectorDialect dialect)
    {
        var printer = new LanePrinter(writer, scope, dialect, plan.Lanes);
        foreach (KeyValuePair<Node, Code> prepared in Prepared)
        {
            printer.Give(prepared.Key, dialect.Broadcast(prepared.Value, prepared.Key.IsMask).Flipped(prepared.Value.Negative));
        }

        // A quaternion in memory is cheaper to broadcast from there, member by member.
        foreach (Binding input in (Index is null ? plan.Inputs.Concat(plan.Settings) : plan.Inputs)
            .Where(input => context.Host.Estimates && IsRegister(input.Port) && (input.Port.Count == 3 || context.IsPassedByValue(input.Port))))
        {
            printer.GivePacked(input.Port.Holder!.TrimStart('@') + "Lanes", $"{Holder(input.Port)}.AsVector128()", input.Port.Slots.Select(slot => input[slot].Node!));
        }

        printer.Print(plan.Graph, plan.Roots(job), node => dialect.Create(Load(node)));
        if (printer.Guard is null)
        {
            Store(scope, printer.Scalar, printer.Scalar, printer);
            return false;
        }

        writer.Open($"if ({printer.Guard})");
        if (!Store(scope, printer.Scalar, printer.Scalar, printer))
        {
            writer.Line(Index is null ? "return;" : "continue;");
        }

        writer.Close();
        return true;
    }

    private void WriteScalars(Scope scope)
    {
        var printer = new GraphPrinter(writer, scope, new ScalarDialect(context));
        foreach (KeyValuePair<Node, Code> prepared in Prepared)
        {
            printer.Give(prepared.Key, prepared.Value);
        }

        printer.Print(plan.Graph, plan.Roots(job), Load);
        Store(scope, value => printer.Text(value), printer.Text, null);
    }

    // These types live in a vector register, so their lanes need not be taken apart.
    private bool IsRegister(Port port) => !context.IsDouble && port is { Type: "global::System.Numerics.Vector3" or "global::System.Numerics.Quaternion", LayoutNeedsProbe: false };

    private string? Holder(Port port) => PortAccess.Whole(port, Index);

    private Code Load(Node input) => PortAccess.Read(context, sources[input].Port, sources[input].Slot, Index);

    /// <summary>Writes every result, and says whether that ended in a return.</summary>
    private bool Store(Scope scope, Func<Value, Code> number, Func<Mask, Code> condition, LanePrinter? lanes)
    {
        string? returned = null;
        foreach (Binding output in plan.Outputs)
        {
            bool staysInRegister = lanes is not null && IsRegister(output.Port) && (output.Port.Count == 3 || context.Host.Estimates);
            returned = (staysInRegister ? StoreRegister(lanes!, output) : StoreMembers(output)) ?? returned;
        }

        string? StoreMembers(Binding output) =>
            PortAccess.Write(context, writer, scope, output.Port, Index, slot => number(output[slot]), () => condition(plan.Solved));

        StoreExtras(number, condition);
        if (job.Batch?.Flags is { } flags)
        {
            writer.Line($"{flags.Name}[{Index}] = {condition(plan.Solved)};");
        }
        else if (job.Status == Status.Optional)
        {
            returned = Code.Conditional(condition(plan.Solved), returned!, $"default({context.ReturnType})").Text;
        }
        else if (job.Status != Status.None)
        {
            Code solved = condition(plan.Solved);
            returned = (job.Status == Status.Checked ? solved : Code.Conditional(solved, plan.HasSecond.IsFalse ? "1" : Code.Conditional(condition(plan.HasSecond), "2", "1"), "0")).Text;
        }

        if (returned is not null)
        {
            writer.Line($"return {returned};");
        }

        return returned is not null;
    }

    private string? StoreRegister(LanePrinter lanes, Binding output)
    {
        Code value = lanes.Pack([.. output.Port.Slots.Select(slot => output[slot])]).Member(output.Port.Count == 3 ? "AsVector3()" : "AsQuaternion()");
        if (output.Port.Holder is null)
        {
            return value.Text;
        }

        writer.Line($"{Holder(output.Port)} = {value};");
        return null;
    }

    private void StoreExtras(Func<Value, Code> number, Func<Mask, Code> condition)
    {
        if (job.Locked is not null)
        {
            writer.Line($"{job.Locked} = {condition(plan.Locked)};");
        }

        if (job.ChoosesOrder)
        {
            IEnumerable<string> arms = job.Orders.Select((order, i) => $"{(i == job.Orders.Count - 1 ? "_" : Literal.Of(i))} => {order.Member}");
            writer.Line($"{job.OrderParameter!.Name} = ((int){number(plan.OrderIndex).AtLeast(Precedence.Primary)}) switch {{ {string.Join(", ", arms)} }};");
        }

        if (plan.Carried.Length > 0)
        {
            // Carry the angles as they were stored, so that a stream in chunks gives the same bits.
            Binding output = plan.Outputs[0];
            Code[] angles = [.. output.Port.Indexed.Select(slot => PortAccess.Stored(context, slot, number(output[slot])))];
            writer.Block($"if (!double.IsNaN({angles[0]}))", [.. angles.Select((angle, i) => $"{Prepared[plan.Carried[i].Node!]} = {angle};")]);
        }
    }
}
