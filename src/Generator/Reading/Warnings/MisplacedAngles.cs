using EulerGen.Generator.Diagnostics;
using EulerGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EulerGen.Generator.Reading;

/// <summary>Warns where an angle's name belongs to another axis than the one that it holds.</summary>
internal static class MisplacedAngles
{
    /// <summary>The axes of yaw, pitch and roll in each field, the commonest first.</summary>
    private static readonly string[] AircraftAxes = ["ZYX", "YXZ", "ZXY", "YZX"];

    public static Finding? Warning(ReaderContext context, MadePort[] ports)
    {
        Misplaced[] found = [.. ports.Select(Check).OfType<Misplaced>()];
        if (found.Length == 0)
        {
            return null;
        }

        (MadePort first, _, int angle) = found[0];
        Order order = OrderOf(first);
        string name = NamesOf(first)[first.Port.Places[0][angle]];
        string cause = first.Operand.Subject.Convention.Preset is { } preset
            ? $"the preset holds its angles as ({preset.Held.Replace(" ", ", ")})"
            : $"the angles follow the order {order.Text}";
        return new Finding(
            Rules.MisleadingNames,
            first.Operand.Item.Place,
            $"{Wording.Quote(name)} holds the angle about {Letters(order)[angle]}, because {cause}.")
            .With(
                context.Editor.Offer("Reorder the names", found.SelectMany(each => Reordering(context.Editor, each))),
                OtherLayout(ports, found, "ByAxis"),
                OtherLayout(ports, found, "Sequence"));
    }

    private static Order OrderOf(MadePort made) => made.Operand.Subject.Convention.Orders[0];

    private static string Letters(Order order) => string.Concat(order.Axes.Select(axis => "XYZ"[axis.Coordinate]));

    private static string[] NamesOf(MadePort made) => [.. made.Port.Indexed.Select(slot => slot.Name)];

    private static Misplaced? Check(MadePort made)
    {
        AngleConvention convention = made.Operand.Subject.Convention;
        if (convention.Orders.Length > 1 || !OrderOf(made).HasDistinctCoordinates)
        {
            return null;
        }

        string letters = Letters(OrderOf(made));
        int AngleHeldBy(int member) => made.Port.Places[0].ToList().IndexOf(member);
        if (AngleNames.Find(NamesOf(made), AngleNames.Aircraft) is { } aircraft)
        {
            string product = convention.Settings.Options.Extrinsic ? string.Concat(letters.Reverse()) : letters;
            (int yaw, int pitch) = (AngleHeldBy(aircraft[0]), AngleHeldBy(aircraft[1]));

            // Fields disagree on which axis is up or forward, but in none is it X that points up.
            bool yawIsWrong = convention.Preset is { } preset ? letters[yaw] != preset.Up : letters[yaw] == 'X';
            bool pitchIsWrong = letters[pitch] == 'Z' && letters != "YZX" && product != "YZX";
            string likeliest = LikeliestAxes(product, convention.Preset);
            int[] named = [.. letters.Select(axis => aircraft[likeliest.IndexOf(axis)])];
            return yawIsWrong || pitchIsWrong ? new Misplaced(made, named, yawIsWrong ? yaw : pitch) : null;
        }

        // Bare X, Y and Z may be a vector's slots, and a stated layout is the user's word.
        bool namesSayAxes = !convention.Settings.States("Layout") && NamesOf(made).All(name => name.Length > 1);
        string[] axes = [.. letters.ToLowerInvariant().Select(axis => axis.ToString())];
        if (namesSayAxes && AngleNames.Find(NamesOf(made), axes) is { } meant)
        {
            return Enumerable.Range(0, 3)
                .Where(i => meant[i] != made.Port.Places[0][i])
                .Select(i => new Misplaced(made, meant, i))
                .FirstOrDefault();
        }

        return null;
    }

    /// <summary>The axes of yaw, pitch and roll. Yaw is usually the outermost turn, and pitch the middle one.</summary>
    private static string LikeliestAxes(string product, Preset? preset) => AircraftAxes
        .Where(axes => (preset is null || axes[0] == preset.Up) && (axes[1] != 'Z' || product == axes))
        .OrderByDescending(axes => axes == product)
        .ThenByDescending(axes => axes[1] == product[1])
        .First();

    /// <summary>
    /// Moves each name to the place that holds its angle: in the declaration where it stands there, and else by an
    /// attribute.
    /// </summary>
    private static IEnumerable<TextEdit> Reordering(DeclarationEditor editor, Misplaced misplaced)
    {
        (Operand operand, EquatableArray<int> places) = (misplaced.Made.Operand, misplaced.Made.Port.Places[0]);
        int[] order =
            [.. Enumerable.Range(0, 3).OrderBy(angle => places[angle]).Select(angle => misplaced.Meant[angle])];
        SyntaxToken[] names = NameTokens(operand);
        return names.Length == 3
            ? names.Select((name, place) => DeclarationEditor.Replace(name.Span, names[order[place]].Text))
            : [MembersAdvice.Edit(editor, operand.Item, order.Select(index => operand.Reading.Members[index]))];
    }

    private static SyntaxToken[] NameTokens(Operand operand)
    {
        if (operand.Subject.Items.Count > 1)
        {
            return [.. operand.Subject.Items.Select(item => item.Node!.Identifier)];
        }

        TupleTypeSyntax? tuple =
            operand.Item.TypeNode.DescendantNodesAndSelf().OfType<TupleTypeSyntax>().FirstOrDefault();
        bool isTheValue =
            tuple is not null && operand.Item.ValueType.IsTupleType && operand.Item.Markers.Members is null;
        return isTheValue ? [.. tuple!.Elements.Select(element => element.Identifier)] : [];
    }

    /// <summary>The correction that states a layout, if that puts every name right and moves no other angle.</summary>
    private static Correction? OtherLayout(MadePort[] ports, Misplaced[] found, string layout)
    {
        Settings settings = found[0].Made.Operand.Subject.Convention.Settings;
        bool IsRight(MadePort made)
        {
            IEnumerable<int> meant = found.FirstOrDefault(each => each.Made == made)?.Meant ?? [.. made.Port.Places[0]];
            bool isAffected = made.Operand.Subject.Convention.Settings == settings;
            IEnumerable<int> places = isAffected
                ? AngleLayouts.Places(made.Port, made.Operand, OrderOf(made), layout == "ByAxis")
                : made.Port.Places[0];
            return meant.SequenceEqual(places);
        }

        return ports.All(IsRight)
            ? settings.Offer("Keep the names, and change the layout", "Layout", "AngleLayout." + layout)
            : null;
    }

    /// <summary>A port, the member that each angle's name asks for, and one angle that is held elsewhere.</summary>
    private sealed record Misplaced(MadePort Made, int[] Meant, int Angle);
}
