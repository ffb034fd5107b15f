using EulerGen.Generator.Algebra;
using EulerGen.Generator.Model;
using EulerGen.Generator.Solvers;

namespace EulerGen.Generator.Emit;

/// <summary>Writes the code for one rotation, in scalars or in the lanes of a vector.</summary>
internal sealed class ElementWriter(MethodContext context, CodeWriter writer, Plan plan)
{
    private readonly Job job = context.Job;
    private readonly Dictionary<Node, (Port Port, Slot Slot)> sources =
        PortAccess.Sources(plan.Inputs.Concat(plan.Settings));

    /// <summary>In a batch, the loop's index. Inputs and outputs are then elements of the buffers.</summary>
    public string? Index { get; init; }

    /// <summary>Scalar locals that already hold some of the nodes.</summary>
    public IReadOnlyDictionary<Node, Code> Prepared { get; init; } = new Dictionary<Node, Code>();

    /// <summary>Writes the plain derivation.</summary>
    public void WriteScalars(Scope scope)
    {
        var printer = new GraphPrinter(writer, scope, new ScalarDialect(context));
        foreach (KeyValuePair<Node, Code> prepared in Prepared)
        {
            printer.Give(prepared.Key, prepared.Value);
        }

        printer.Print(plan.Graph, plan.Roots(job), Load);
        Store(scope, value => printer.Text(value), printer.Text, null);
    }

    /// <summary>
    /// Writes a single call in vector registers. The given statement takes angles that are too large for that.
    /// </summary>
    public void WriteLanes(Scope scope, VectorDialect dialect, string fallBack)
    {
        var printer = new LanePrinter(writer, scope, dialect, plan.Lanes);
        foreach (Binding input in plan.Inputs.Concat(plan.Settings).Where(input => ArrivesInRegister(input.Port)))
        {
            string holder = input.Port.Holder!;
            IEnumerable<Node> lanes = input.Port.Slots.Select(slot => input[slot].Node!);
            Code vector = input.Port.Count == 3 ? dialect.FromVector3(holder) : $"{holder}.AsVector128()";
            printer.GivePacked(holder.TrimStart('@') + "Lanes", vector, lanes);
        }

        printer.PackProductOfInputs(plan.Graph, plan.Roots(job));
        printer.Print(plan.Graph, plan.Roots(job), node => dialect.Create(Load(node)));
        if (printer.Guard is null)
        {
            Store(scope, printer.Scalar, printer.Scalar, printer);
            return;
        }

        writer.Open($"if ({printer.Guard})");
        if (!Store(scope, printer.Scalar, printer.Scalar, printer))
        {
            writer.Line("return;");
        }

        writer.Close();
        writer.Paragraph("An angle is huge, or is not a number.");
        writer.Line(fallBack);
    }

    // These types live in a vector register, so their lanes need not be taken apart.
    private bool IsRegister(Port port)
    {
        string? members = port.Type switch
        {
            "global::System.Numerics.Vector3" => ".X.Y.Z",
            "global::System.Numerics.Quaternion" => ".X.Y.Z.W",
            _ => null,
        };
        return !context.IsDouble && !port.LayoutNeedsProbe
            && string.Concat(port.Indexed.Select(slot => slot.Path)) == members;
    }

    // A quaternion in memory is cheaper to broadcast from there, member by member.
    private bool ArrivesInRegister(Port port) =>
        context.Host.Estimates && IsRegister(port) && (port.Count == 3 || context.IsPassedByValue(port));

    private bool LeavesInRegister(Port port) => IsRegister(port) && (port.Count == 3 || context.Host.Estimates);

    private Code Load(Node input) => PortAccess.Read(context, sources[input].Port, sources[input].Slot, Index);

    /// <summary>Writes every result, and says whether that ended in a return.</summary>
    private bool Store(Scope scope, Func<Value, Code> number, Func<Mask, Code> condition, LanePrinter? lanes)
    {
        string? StoreMembers(Binding output) =>
            PortAccess.Write(
                context, writer, scope, output.Port, Index, slot => number(output[slot]), () => condition(plan.Solved));

        string? result = null;
        foreach (Binding output in plan.Outputs)
        {
            bool staysInRegister = lanes is not null && LeavesInRegister(output.Port);
            result = (staysInRegister ? StoreRegister(lanes!, output) : StoreMembers(output)) ?? result;
        }

        StoreExtras(number, condition);
        if (job.Batch?.Flags is { } flags)
        {
            writer.Line($"{flags.Name}[{Index}] = {condition(plan.Solved)};");
            return false;
        }

        string? returned = Returned(result, condition);
        if (returned is not null)
        {
            writer.Line($"return {returned};");
        }

        return returned is not null;
    }

    private string? Returned(string? result, Func<Mask, Code> condition)
    {
        Code Count() => plan.HasSecond.IsFalse ? "1" : Code.Conditional(condition(plan.HasSecond), "2", "1");
        return job.Status switch
        {
            Status.Optional => Code.Conditional(condition(plan.Solved), result!, $"default({context.ReturnType})").Text,
            Status.Checked => condition(plan.Solved).Text,
            Status.Counted => Code.Conditional(condition(plan.Solved), Count(), "0").Text,
            _ => result,
        };
    }

    private string? StoreRegister(LanePrinter lanes, Binding output)
    {
        Code vector = lanes.Pack([.. output.Port.Slots.Select(slot => output[slot])]);
        Code value = vector.Member(output.Port.Count == 3 ? "AsVector3()" : "AsQuaternion()");
        if (output.Port.Holder is null)
        {
            return value.Text;
        }

        writer.Line($"{PortAccess.Whole(output.Port, Index)} = {value};");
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
            string Arm(Order order, int i) => $"{(i == job.Orders.Count - 1 ? "_" : Literal.Of(i))} => {order.Member}";
            string index = $"((int){number(plan.OrderIndex).AtLeast(Precedence.Primary)})";
            writer.Line(
                $"{job.OrderParameter!.Name} = {index} switch {{ {string.Join(", ", job.Orders.Select(Arm))} }};");
        }

        if (plan.Carried.Length > 0)
        {
            // Carry the angles as they were stored, so that a stream in chunks gives the same bits.
            Binding output = plan.Outputs[0];
            Code[] angles =
                [.. output.Port.Indexed.Select(slot => PortAccess.Stored(context, slot, number(output[slot])))];
            IEnumerable<string> carries = angles.Select((angle, i) => $"{Prepared[plan.Carried[i].Node!]} = {angle};");
            writer.Block($"if (!double.IsNaN({angles[0]}))", [.. carries]);
        }
    }
}
